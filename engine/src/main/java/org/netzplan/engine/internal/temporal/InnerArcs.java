package org.netzplan.engine.internal.temporal;

import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;

/**
 * The arcs among some activities that hold wherever the breaks fall, by places in the list of members. Those of member i
 * are the entries {@code begin[i] .. begin[i + 1]}.
 */
final class InnerArcs {
    final int[] begin;
    final int[] head;
    final long[] weight;

    /** @param place each member's index in {@code members}; anything for other activities */
    InnerArcs(Graph graph, int[] members, int[] place) {
        Adjacency out = graph.out;
        int most = 0;
        for (int member : members) {
            most += out.degree(member);
        }
        begin = new int[members.length + 1];
        head = new int[most];
        weight = new long[most];
        int count = 0;
        for (int i = 0; i < members.length; i++) {
            for (int entry = out.begin[members[i]]; entry < out.begin[members[i] + 1]; entry++) {
                // Written before it is known to be wanted, which saves a branch that is hard to guess.
                head[count] = Math.min(place[out.other[entry]], members.length - 1);
                weight[count] = graph.plain ? out.weight[entry] : graph.sureWeight(out.arc[entry]);
                count += weight[count] != Graph.NO_BOUND && members[head[count]] == out.other[entry] ? 1 : 0;
            }
            begin[i + 1] = count;
        }
    }
}
