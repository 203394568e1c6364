package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A neighbourhood as a network of its own. Some activities are free, the head before them stays, and the tail after
 * them moves as one rigid piece. Whatever the tail moves forward, the makespan gains.
 *
 * <p>The network holds the free activities, those of the tail that can meet anything else, and last the tail's end.
 */
final class Window {
    private static final int HEAD = -1;

    final Network network;
    /** The given schedule in the terms of {@link #network}. */
    final long[] current;

    private final Network whole;
    private final long[] schedule;
    private final long makespan;
    private final int tailEnd;
    /** The node that each activity moves with, or {@link #HEAD}. */
    private final int[] node;

    private final long[] release;
    private final long[] lastStart;

    /**
     * @param order all activities by start: the head, from {@code first} the free ones, and from {@code firstOfTail} the tail
     * @param reach how far the tail may move
     */
    Window(Analysis analysis, long[] schedule, int[] order, int first, int firstOfTail, long reach, Budget budget) {
        this.whole = analysis.network;
        this.schedule = schedule;
        makespan = whole.end(schedule);
        long[] finish = whole.timing.finishes(schedule);
        long closing = -NEVER;
        for (int at = 0; at < firstOfTail; at++) {
            closing = Math.max(closing, finish[order[at]]);
        }
        long lastObstacle = Math.max(closing, whole.available.end());
        IntList members = new IntList();
        long opening = first == 0 ? -NEVER : schedule[order[first - 1]] - reach;
        for (int at = first; at < whole.size; at++) {
            if (at < firstOfTail || schedule[order[at]] < lastObstacle + reach) {
                members.add(order[at]);
            }
        }
        tailEnd = members.size();
        node = new int[whole.size];
        current = Arrays.copyOf(Indices.pick(schedule, members.toArray()), tailEnd + 1);
        current[tailEnd] = makespan;
        release = Indices.filled(tailEnd + 1, opening);
        release[tailEnd] = makespan - reach;
        lastStart = Indices.filled(tailEnd + 1, makespan);
        Profile available = whole.available.fork();
        for (int at = 0; at < whole.size; at++) {
            int activity = order[at];
            node[activity] = at < first ? HEAD : at < firstOfTail ? at - first : tailEnd;
            if (at >= first) {
                bound(
                        node[activity],
                        analysis.earliest[activity] - offset(activity),
                        analysis.latest[activity] - offset(activity));
            } else if (finish[activity] > opening) {
                available.place(whole, activity, schedule[activity]);
                bound(tailEnd, finish[activity], NEVER);
            }
        }
        Timing timing = whole.timing.pick(members.toArray()).withMilestones(1);
        Usage.Builder usage = new Usage.Builder(whole.usage.lanes, members.size() + 1);
        Arcs arcs = arcsBetweenNodes();
        for (int member = 0; member < tailEnd; member++) {
            usage.copyActivity(whole.usage, members.get(member));
            if (member < firstOfTail - first) {
                bound(member, -NEVER, closing - timing.duration[member]);
            } else {
                arcs.add(member, tailEnd, makespan - current[member], null);
                arcs.add(tailEnd, member, current[member] - makespan, null);
            }
        }
        usage.endActivity();
        network = new Network(new Graph(timing, arcs), usage.build(), available, release, lastStart, NEVER);
        budget.spend(2000 + 20L * whole.size + 5L * whole.graph.arcs.count + 100L * tailEnd);
    }

    private void bound(int local, long earliest, long latest) {
        release[local] = Math.max(release[local], earliest);
        lastStart[local] = Math.min(lastStart[local], latest);
    }

    /** Arcs to and from the head become bounds, and of those to and from the tail only the longest stay. */
    private Arcs arcsBetweenNodes() {
        Arcs all = whole.graph.arcs;
        Arcs arcs = new Arcs(4 * tailEnd);
        long[] toTail = Indices.filled(tailEnd, Graph.NO_BOUND);
        long[] fromTail = Indices.filled(tailEnd, Graph.NO_BOUND);
        for (int arc = 0; arc < all.count; arc++) {
            int from = node[all.from[arc]];
            int to = node[all.to[arc]];
            if (from == to) {
                continue;
            }
            long weight = all.weight[arc] + offset(all.from[arc]) - offset(all.to[arc]);
            if (from == HEAD) {
                bound(to, weight, NEVER);
            } else if (to == HEAD) {
                bound(from, -NEVER, -weight);
            } else if (to == tailEnd) {
                toTail[from] = Math.max(toTail[from], weight);
            } else if (from == tailEnd) {
                fromTail[to] = Math.max(fromTail[to], weight);
            } else {
                arcs.add(from, to, weight, null);
            }
        }
        for (int member = 0; member < tailEnd; member++) {
            if (toTail[member] != Graph.NO_BOUND) {
                arcs.add(member, tailEnd, toTail[member], null);
            }
            if (fromTail[member] != Graph.NO_BOUND) {
                arcs.add(tailEnd, member, fromTail[member], null);
            }
        }
        return arcs;
    }

    /** An activity's start, counted from that of its node. */
    private long offset(int activity) {
        return node[activity] == HEAD
                ? schedule[activity]
                : node[activity] == tailEnd ? schedule[activity] - makespan : 0;
    }

    /** The whole schedule for a schedule of {@link #network}. */
    long[] expand(long[] starts) {
        long[] expanded = new long[whole.size];
        for (int activity = 0; activity < whole.size; activity++) {
            expanded[activity] = offset(activity) + (node[activity] == HEAD ? 0 : starts[node[activity]]);
        }
        return expanded;
    }
}
