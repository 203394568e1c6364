package org.netzplan.engine.internal.improve;

import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;

/**
 * Puts one component after another at the earliest place where it fits among those before it. The members of a cycle
 * structure keep the order that they have in a feasible schedule: when one breaks a maximal lag, the member at its
 * other end may no longer start so early, and the structure is taken back to there.
 */
final class ComponentPlacer {
    static final long FAILED = -1;

    private static final int STEPS = 500;
    private static final int STEPS_PER_MEMBER = 50;

    private final Analysis analysis;
    private final Network network;
    private final Graph graph;
    private final Components components;
    private final Budget budget;
    /** Like {@link Components#members}, in the order of placing. */
    private final int[] members;

    private final int[] position;
    private final long[] floor;

    ComponentPlacer(Analysis analysis, long[] feasible, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.graph = network.graph;
        this.components = analysis.components;
        this.budget = budget;
        members = new int[network.size];
        position = new int[network.size];
        floor = new long[network.size];
        for (int component = 0; component < components.count; component++) {
            int[] own = components.membersOf(component);
            Indices.sort(own, feasible);
            System.arraycopy(own, 0, members, components.begin[component], own.length);
        }
        for (int at = 0; at < members.length; at++) {
            position[members[at]] = at;
        }
    }

    /** What is free before anything is placed: activities that cannot move hold their capacity from the outset. */
    Profile emptyPlan() {
        Profile free = network.available.fork();
        for (int activity = 0; activity < network.size; activity++) {
            if (analysis.isImmovable(activity)) {
                free.place(network, activity, analysis.earliest[activity]);
            }
        }
        return free;
    }

    /** Takes the capacity for a component whose starts are known, or gives it back. */
    void hold(int component, long[] starts, Profile free, boolean taking) {
        for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
            hold(members[at], starts[members[at]], free, taking);
        }
    }

    private void hold(int activity, long start, Profile free, boolean taking) {
        if (!analysis.isImmovable(activity)) {
            if (taking) {
                free.place(network, activity, start);
            } else {
                free.remove(network, activity, start);
            }
        }
        budget.spend(graph.plain ? 70 : 130);
    }

    /** Returns by how much the members miss their pins and deadlines, or {@link #FAILED}. */
    long place(int component, long[] starts, Profile free) {
        int first = components.begin[component];
        int end = components.begin[component + 1];
        for (int at = first; at < end; at++) {
            floor[members[at]] = analysis.earliest[members[at]];
            starts[members[at]] = floor[members[at]];
        }
        long steps = STEPS + (long) STEPS_PER_MEMBER * (end - first);
        for (int at = first; at < end; ) {
            int activity = members[at];
            long time = Math.max(floor[activity], graph.earliestAfter(activity, starts));
            time = analysis.isImmovable(activity) ? time : free.earliestFit(network, activity, time, budget);
            if (--steps < 0
                    || (time > analysis.latest[activity] && !analysis.anchored[activity])
                    || network.timing.finish(activity, time) > network.horizon) {
                return FAILED;
            }
            int back = raiseBrokenLags(activity, time, starts);
            if (back == at) {
                starts[activity] = time;
                hold(activity, time, free, true);
                back = ++at;
            }
            for (; at > back; at--) {
                int undone = members[at - 1];
                hold(undone, starts[undone], free, false);
                starts[undone] = floor[undone];
            }
            budget.spend(20 + (graph.plain ? 3L : 40L) * (graph.in.degree(activity) + graph.out.degree(activity)));
        }
        long missed = 0;
        for (int at = first; at < end; at++) {
            missed += Math.max(0, starts[members[at]] - analysis.latest[members[at]]);
        }
        return missed;
    }

    /** Returns the position to go back to, which is the activity's own if it breaks no lag. */
    private int raiseBrokenLags(int activity, long time, long[] starts) {
        Adjacency out = graph.out;
        int back = position[activity];
        for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
            int head = out.other[entry];
            if (position[head] < position[activity]) {
                long least = graph.earliestAlong(entry, time);
                if (least > starts[head]) {
                    floor[head] = Math.max(floor[head], least);
                    back = Math.min(back, position[head]);
                }
            }
        }
        return back;
    }
}
