package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Distances;

/** Measures of what follows each activity in the strict order. */
final class Successors {
    private Successors() {}

    /** How many activities follow. Finds the paths to 64 activities at a time, so that memory stays linear. */
    static long[] count(Analysis analysis, Budget budget) {
        Components components = analysis.components;
        Adjacency out = analysis.network.graph.out;
        int size = analysis.network.size;
        long[] beyond = new long[components.count];
        for (int block = 0; block < size; block += Long.SIZE) {
            long[] reached = new long[components.count];
            for (int at = Math.min(size, block + Long.SIZE) - 1; at >= 0; at--) {
                int activity = components.members[at];
                int component = components.of[activity];
                for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
                    reached[component] |= reached[components.of[out.other[entry]]];
                }
                reached[component] |= at >= block ? 1L << (at - block) : 0;
                beyond[component] += at == components.begin[component] ? Long.bitCount(reached[component]) : 0;
                budget.spend(3 + out.degree(activity));
            }
        }
        long[] count = new long[size];
        for (int activity = 0; activity < size; activity++) {
            int component = components.of[activity];
            count[activity] = beyond[component] - components.size(component) + withinStructure(analysis, activity);
        }
        return count;
    }

    /** Without a matrix only the immediate successors are counted. */
    private static long withinStructure(Analysis analysis, int activity) {
        Components components = analysis.components;
        Distances distances = analysis.distances(components.of[activity]);
        long count = 0;
        if (distances != null) {
            for (long distance : distances.row(components.rank[activity])) {
                count += distance > 0 ? 1 : 0;
            }
        } else {
            Adjacency out = analysis.network.graph.out;
            for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
                count += out.weight[entry] > 0 && components.of[out.other[entry]] == components.of[activity] ? 1 : 0;
            }
        }
        return count;
    }

    /** The number of activities on the longest chain of arcs that lead forward. */
    static long[] longestChain(Analysis analysis) {
        Components components = analysis.components;
        Adjacency out = analysis.network.graph.out;
        long[] chain = new long[analysis.network.size];
        for (int component = components.count - 1; component >= 0; component--) {
            int[] members = components.membersOf(component);
            Indices.sort(members, analysis.earliest);
            for (int i = members.length - 1; i >= 0; i--) {
                int activity = members[i];
                for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
                    int head = out.other[entry];
                    if (out.weight[entry] > 0 || components.of[head] != component) {
                        chain[activity] = Math.max(chain[activity], 1 + chain[head]);
                    }
                }
            }
        }
        return chain;
    }
}
