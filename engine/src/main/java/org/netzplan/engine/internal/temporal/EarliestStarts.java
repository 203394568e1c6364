package org.netzplan.engine.internal.temporal;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/**
 * Longest paths from the releases: Bellman-Ford on one component after the other, sweeping its members forth and back.
 * A cycle among the arcs that last raised each start is a positive cycle, unless breaks have stretched it.
 */
public final class EarliestStarts {
    private final Network network;
    private final Graph graph;
    private final Components components;
    private final Budget budget;
    private final long[] earliest;
    private final int[] raisedBy;
    private final boolean[] pending;
    private final long[] walk;
    private long walks;

    private EarliestStarts(Network network, Components components, Budget budget) {
        this.network = network;
        this.graph = network.graph;
        this.components = components;
        this.budget = budget;
        earliest = network.release.clone();
        raisedBy = new int[network.size];
        pending = new boolean[network.size];
        walk = new long[network.size];
        Arrays.fill(raisedBy, -1);
        Arrays.fill(pending, true);
    }

    public static long[] of(Network network, Components components, Budget budget) throws Contradiction {
        EarliestStarts paths = new EarliestStarts(network, components, budget);
        for (int component = 0; component < components.count; component++) {
            paths.settle(component);
        }
        return paths.earliest;
    }

    private void settle(int component) throws Contradiction {
        int first = components.begin[component];
        int last = components.begin[component + 1] - 1;
        boolean again = true;
        for (long sweep = 0; again; sweep++) {
            again = false;
            for (int i = 0; i <= last - first; i++) {
                int activity = components.members[sweep % 2 == 0 ? first + i : last - i];
                if (pending[activity]) {
                    again |= scan(activity);
                }
            }
            if (again && sweep % 4 == 3) {
                long before = walks;
                for (int i = first; i <= last; i++) {
                    refuteCycleBehind(components.members[i], before, true);
                }
            }
            budget.spend(2L * (last - first));
        }
    }

    /** Returns whether a member of the same component was raised. */
    private boolean scan(int activity) throws Contradiction {
        pending[activity] = false;
        long start = graph.timing.nextStart(activity, earliest[activity]);
        earliest[activity] = start;
        if (start > network.lastStart[activity] || graph.timing.finish(activity, start) > network.horizon) {
            throw tooLate(activity);
        }
        boolean raised = false;
        Adjacency out = graph.out;
        for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
            int head = out.other[entry];
            long least = graph.earliestAlong(entry, start);
            if (least > earliest[head]) {
                earliest[head] = least;
                raisedBy[head] = out.arc[entry];
                pending[head] = true;
                raised |= components.of[head] == components.of[activity];
            }
        }
        budget.spend(10 + (graph.plain ? 3L : 60L) * out.degree(activity));
        return raised;
    }

    /** Follows the raising arcs back until it meets a walk made since {@code before}; true if that is its own. */
    private boolean refuteCycleBehind(int activity, long before, boolean withinComponent) throws Contradiction {
        long own = ++walks;
        int at = activity;
        while (walk[at] <= before) {
            walk[at] = own;
            if (raisedBy[at] < 0 || (withinComponent && components.of[at] != components.of[activity])) {
                return false;
            }
            at = graph.arcs.from[raisedBy[at]];
        }
        if (walk[at] != own) {
            return false;
        }
        int[] cycle = arcsLeadingTo(at);
        long overshoot = Overshoot.ofCycle(graph, cycle);
        if (overshoot > 0) {
            throw new Contradiction(Conflict.Kind.POSITIVE_CYCLE, tails(cycle, 0), cycle, -1, overshoot);
        }
        return true;
    }

    private Contradiction tooLate(int activity) throws Contradiction {
        if (!refuteCycleBehind(activity, walks, false)) {
            int[] path = arcsLeadingTo(activity);
            int[] activities = tails(path, 1);
            activities[path.length] = activity;
            if (graph.plain && earliest[activity] > network.lastStart[activity]) {
                long reached = network.release[activities[0]] + Overshoot.length(graph, path);
                return new Contradiction(
                        Conflict.Kind.POSITIVE_CYCLE,
                        activities,
                        path,
                        activity,
                        reached - network.lastStart[activity]);
            }
        }
        boolean[] involved = new boolean[network.size];
        involved[activity] = true;
        Ancestors.mark(graph, involved);
        return new Contradiction(Conflict.Kind.CALENDAR, Indices.where(network.size, i -> involved[i]));
    }

    /** The raising arcs in their order, from a release or round a cycle. */
    private int[] arcsLeadingTo(int activity) {
        IntList backwards = new IntList();
        for (int at = activity; raisedBy[at] >= 0 && (backwards.isEmpty() || at != activity); ) {
            backwards.add(raisedBy[at]);
            at = graph.arcs.from[raisedBy[at]];
        }
        int[] arcs = new int[backwards.size()];
        Arrays.setAll(arcs, i -> backwards.get(arcs.length - 1 - i));
        return arcs;
    }

    private int[] tails(int[] arcs, int spare) {
        int[] tails = new int[arcs.length + spare];
        for (int i = 0; i < arcs.length; i++) {
            tails[i] = graph.arcs.from[arcs[i]];
        }
        return tails;
    }
}
