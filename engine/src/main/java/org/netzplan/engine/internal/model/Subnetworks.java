package org.netzplan.engine.internal.model;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Indices;

/** Cuts parts out of a network, each in time proportional to its own size. */
public final class Subnetworks {
    private final Network whole;
    /** For the members of the part being cut their index in it, otherwise -1. */
    private final int[] local;

    public Subnetworks(Network whole) {
        this.whole = whole;
        this.local = new int[whole.size];
        Arrays.fill(local, -1);
    }

    /** The members, renumbered in the given order, with the arcs among them and their own releases and deadlines. */
    public Network of(int[] members) {
        Usage.Builder usage = new Usage.Builder(whole.usage.lanes, members.length);
        for (int i = 0; i < members.length; i++) {
            local[members[i]] = i;
            usage.copyActivity(whole.usage, members[i]);
        }
        Adjacency out = whole.graph.out;
        Arcs arcs = new Arcs(2 * members.length);
        for (int member : members) {
            for (int entry = out.begin[member]; entry < out.begin[member + 1]; entry++) {
                int head = local[out.other[entry]];
                if (head >= 0) {
                    arcs.add(local[member], head, out.weight[entry], whole.graph.arcs.rule(out.arc[entry]));
                }
            }
        }
        for (int member : members) {
            local[member] = -1;
        }
        return new Network(
                new Graph(whole.timing.pick(members), arcs),
                usage.build(),
                whole.available,
                Indices.pick(whole.release, members),
                Indices.pick(whole.lastStart, members),
                whole.horizon);
    }
}
