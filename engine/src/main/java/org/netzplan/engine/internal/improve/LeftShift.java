package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * Moves the activities of a feasible schedule forward, and none back, in two ways. Sliding keeps who follows whom on
 * each resource and so moves whole cycle structures at once. Jumping lets one activity at a time pass others into a gap.
 */
final class LeftShift {
    /** Sliding gives up after this many rounds over the maximal lags. */
    private static final int MAX_ROUNDS = 64;

    private final Network network;
    private final Graph graph;
    private final Budget budget;
    private final Profile free;
    private final @Nullable Handovers handovers;

    private final int[] order;
    private final int[] position;

    LeftShift(Network network, Budget budget) {
        this.network = network;
        this.graph = network.graph;
        this.budget = budget;
        free = network.available.fork();
        handovers = network.available.end() == -NEVER ? new Handovers(network) : null;

        order = Indices.upTo(network.size);
        position = new int[network.size];
        budget.spend(100L * network.size + 10L * graph.arcs.count);
    }

    /** No activity moves before its floor. */
    long[] apply(long[] schedule, long[] floor) {
        budget.passes++;
        long[] starts = handovers == null ? schedule.clone() : slide(handovers, schedule, floor);
        jump(starts, floor);
        return starts;
    }

    private void sortBy(long[] starts) {
        Indices.sort(order, starts);
        budget.spend(30L * order.length);
    }

    /** Longest paths over lags and handovers; each round begins where a maximal lag last raised something. */
    private long[] slide(Handovers flow, long[] schedule, long[] floor) {
        sortBy(schedule);
        flow.find(schedule, order, budget);
        for (int at = 0; at < order.length; at++) {
            position[order[at]] = at;
        }
        long[] starts = floor.clone();
        long[] pushedFrom = Indices.filled(order.length, -NEVER);
        for (int round = 0, from = 0; from < order.length; round++) {
            if (round == MAX_ROUNDS) {
                return schedule.clone();
            }
            int again = order.length;
            long work = 0;
            for (int at = from; at < order.length; at++) {
                int activity = order[at];
                long start = starts[activity];
                for (int i = flow.begin[at]; i < flow.begin[at + 1]; i++) {
                    int giver = flow.givers.get(i);
                    start = Math.max(start, network.timing.finish(giver, starts[giver]));
                }
                start = network.timing.nextStart(activity, start);
                starts[activity] = start;
                work += graph.plain ? 10 : 100;
                if (start > pushedFrom[activity]) {
                    pushedFrom[activity] = start;
                    again = Math.min(again, pushSuccessors(activity, starts));
                    work += (graph.plain ? 2L : 40L) * graph.out.degree(activity);
                }
            }
            budget.spend(work);
            from = again;
        }
        return starts;
    }

    /** Returns the first place in the order that was raised and is already passed. */
    private int pushSuccessors(int activity, long[] starts) {
        Adjacency out = graph.out;
        int passed = order.length;
        long start = starts[activity];
        for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
            int head = out.other[entry];
            long least = graph.earliestAlong(entry, start);
            if (least > starts[head]) {
                starts[head] = least;
                passed = position[head] <= position[activity] ? Math.min(passed, position[head]) : passed;
            }
        }
        return passed;
    }

    /** In order of starts. Those before an activity have only moved out of its way, so it still fits where it was. */
    private void jump(long[] starts, long[] floor) {
        sortBy(starts);
        free.reset();
        for (int activity : order) {
            long earliest = Math.max(floor[activity], graph.earliestAfter(activity, starts));
            if (earliest < starts[activity]) {
                starts[activity] = free.earliestFit(network, activity, earliest, budget);
            }
            free.place(network, activity, starts[activity]);
            budget.spend(50 + (graph.plain ? 2L : 40L) * graph.in.degree(activity));
        }
    }
}
