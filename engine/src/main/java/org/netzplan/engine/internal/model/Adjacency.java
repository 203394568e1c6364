package org.netzplan.engine.internal.model;

import java.util.function.IntPredicate;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/** The arcs at each activity, side by side: those of activity i are the entries {@code begin[i] .. begin[i + 1]}. */
public final class Adjacency {
    public final int[] begin;
    public final int[] arc;
    /** The activity at the other end. */
    public final int[] other;

    public final long[] weight;

    Adjacency(int activities, Arcs arcs, int[] near, int[] far) {
        Groups groups = new Groups(activities, near, arcs.count);
        begin = groups.begin;
        arc = groups.items;
        other = new int[arcs.count];
        weight = new long[arcs.count];
        for (int entry = 0; entry < arcs.count; entry++) {
            other[entry] = far[arc[entry]];
            weight[entry] = arcs.weight[arc[entry]];
        }
    }

    private Adjacency(int[] begin, int[] entries, Adjacency all) {
        this.begin = begin;
        arc = new int[entries.length];
        other = new int[entries.length];
        weight = Indices.pick(all.weight, entries);
        for (int i = 0; i < entries.length; i++) {
            arc[i] = all.arc[entries[i]];
            other[i] = all.other[entries[i]];
        }
    }

    public Adjacency filtered(IntPredicate keepsArc) {
        int[] keptBegin = new int[begin.length];
        IntList entries = new IntList();
        for (int activity = 0; activity + 1 < begin.length; activity++) {
            for (int entry = begin[activity]; entry < begin[activity + 1]; entry++) {
                if (keepsArc.test(arc[entry])) {
                    entries.add(entry);
                }
            }
            keptBegin[activity + 1] = entries.size();
        }
        return new Adjacency(keptBegin, entries.toArray(), this);
    }

    public int degree(int activity) {
        return begin[activity + 1] - begin[activity];
    }
}
