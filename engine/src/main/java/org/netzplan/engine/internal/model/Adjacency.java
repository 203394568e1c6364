package org.netzplan.engine.internal.model;

import org.netzplan.engine.internal.support.Groups;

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

    public int degree(int activity) {
        return begin[activity + 1] - begin[activity];
    }
}
