package org.netzplan.engine.internal.explain;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import org.netzplan.engine.internal.decide.Part;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.Distances;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.PairRule;

/** Follows a proof by the pair rule back to the lags it uses, which is much quicker than leaving things out by trial. */
final class PairRuleTrace {
    private final Network network;
    /** The lags, then a release and a deadline arc for each activity through the project start, then derived arcs. */
    private final Arcs arcs;

    private final int origin;
    private final int firstDerived;
    private final BitSet used = new BitSet();
    private final Budget budget;

    private PairRuleTrace(Network network, Arcs derived, Budget budget) {
        this.network = network;
        this.budget = budget;
        origin = network.size;
        Graph graph = network.graph;
        arcs = new Arcs(graph.arcs.count + 2 * network.size + derived.count);
        for (int arc = 0; arc < graph.arcs.count; arc++) {
            arcs.add(graph.arcs.from[arc], graph.arcs.to[arc], graph.sureWeight(arc), null);
        }
        for (int activity = 0; activity < network.size; activity++) {
            arcs.add(origin, activity, network.release[activity], null);
            arcs.add(activity, origin, -network.lastStart[activity], null);
        }
        firstDerived = arcs.count;
        for (int arc = 0; arc < derived.count; arc++) {
            arcs.add(derived.from[arc], derived.to[arc], derived.weight[arc], null);
        }
    }

    /** A smaller part that is likely to be infeasible. The caller checks that. */
    static Part of(Part part, Budget budget) {
        if (part.activities().length > Distances.MAX_MEMBERS) {
            return part;
        }
        Network network = NetworkCompiler.compile(part.toProject(budget), budget);
        Arcs derived = new Arcs(0);
        try {
            long[] earliest = EarliestStarts.of(network, new Components(network.graph), budget);
            if (!network.graph.plain || PairRule.applyToAll(network, earliest, derived, budget)) {
                return part;
            }
        } catch (Contradiction withoutPairs) {
            return part;
        }
        return new PairRuleTrace(network, derived, budget).trace(part);
    }

    private Part trace(Part part) {
        int last = arcs.count - 1;
        Adjacency out = new Graph(network.timing.withMilestones(1), arcs).out;
        used.set(last);
        markLongestPath(out, arcs.to[last], arcs.from[last], last);
        for (int arc = last; arc >= firstDerived; arc = used.previousSetBit(arc - 1)) {
            markLongestPath(out, arcs.from[arc], arcs.to[arc], arc);
        }
        BitSet activities = new BitSet();
        used.stream().forEach(arc -> {
            activities.set(arcs.from[arc]);
            activities.set(arcs.to[arc]);
        });
        activities.clear(origin);
        int[] lags = used.stream()
                .filter(arc -> arc < network.graph.arcs.count)
                .map(arc -> part.lags()[arc])
                .toArray();
        return part.withLags(lags)
                .withActivities(activities.stream()
                        .map(place -> part.activities()[place])
                        .toArray());
    }

    /** Uses only arcs older than {@code before}, among which there is no positive cycle. */
    private void markLongestPath(Adjacency out, int from, int to, int before) {
        long[] distance = Indices.filled(origin + 1, -NEVER / 2);
        int[] via = new int[origin + 1];
        boolean[] queued = new boolean[origin + 1];
        Deque<Integer> queue = new ArrayDeque<>(List.of(from));
        distance[from] = 0;
        while (!queue.isEmpty()) {
            int node = queue.remove();
            queued[node] = false;
            for (int entry = out.begin[node]; entry < out.begin[node + 1] && out.arc[entry] < before; entry++) {
                int head = out.other[entry];
                if (distance[node] + out.weight[entry] > distance[head]) {
                    distance[head] = distance[node] + out.weight[entry];
                    via[head] = out.arc[entry];
                    if (!queued[head]) {
                        queued[head] = true;
                        queue.add(head);
                    }
                }
            }
            budget.spend(20 + 2L * out.degree(node));
        }
        for (int node = to; node != from && distance[node] > -NEVER / 2; node = arcs.from[via[node]]) {
            used.set(via[node]);
        }
    }
}
