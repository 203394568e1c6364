package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import org.netzplan.engine.internal.heuristic.Tune;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A neighbourhood as a network of its own: some activities that follow each other in a schedule are free, those before
 * them stay, and those after them move as one rigid tail. Whatever the tail moves forward, the makespan gains.
 *
 * <p>The network holds the free activities, those of the tail that they can meet, and last the end of the tail.
 */
final class Window {
    final Network network;
    /** The given schedule in the terms of {@link #network}. */
    final long[] current;

    private final Network whole;
    private final long[] schedule;
    private final int[] order;
    private final int[] position;
    private final int first;
    private final int firstOfTail;
    private final int tailEnd;
    private final long makespan;
    private final long[] release;
    private final long[] lastStart;

    /**
     * @param order all activities by start; those from {@code first} up to {@code firstOfTail} are free
     * @param reach how far the tail may move
     */
    Window(Analysis analysis, long[] schedule, int[] order, int first, int firstOfTail, long reach, Budget budget) {
        this.whole = analysis.network;
        this.schedule = schedule;
        this.order = order;
        this.first = first;
        this.firstOfTail = firstOfTail;
        long[] duration = whole.timing.duration;
        position = new int[whole.size];
        for (int at = 0; at < whole.size; at++) {
            position[order[at]] = at;
        }
        makespan = whole.end(schedule);
        long end = -NEVER;
        for (int at = 0; at < firstOfTail; at++) {
            end = Math.max(end, schedule[order[at]] + duration[order[at]]);
        }
        int beyond = firstOfTail;
        while (beyond < whole.size && schedule[order[beyond]] < end + reach) {
            beyond++;
        }
        tailEnd = beyond - first;
        current = new long[tailEnd + 1];
        release = new long[tailEnd + 1];
        lastStart = new long[tailEnd + 1];
        long[] durations = new long[tailEnd + 1];
        Usage.Builder usage = new Usage.Builder(whole.usage.lanes);
        Arcs arcs = new Arcs(4 * tailEnd);
        long opening = schedule[order[first]] - Tune.H * reach;
        for (int local = 0; local < tailEnd; local++) {
            int activity = order[first + local];
            current[local] = schedule[activity];
            durations[local] = duration[activity];
            release[local] = Math.max(analysis.earliest[activity], opening - reach);
            lastStart[local] = analysis.latest[activity];
            usage.copyActivity(whole.usage, activity);
            if (first + local < firstOfTail) {
                lastStart[local] = Math.min(lastStart[local], end - duration[activity]);
            } else {
                arcs.add(local, tailEnd, makespan - schedule[activity], null);
                arcs.add(tailEnd, local, schedule[activity] - makespan, null);
            }
        }
        usage.endActivity();
        current[tailEnd] = makespan;
        release[tailEnd] = makespan - reach;
        lastStart[tailEnd] = makespan;
        Profile available = whole.available.fork();
        for (int at = 0; at < first; at++) {
            int activity = order[at];
            long finish = schedule[activity] + duration[activity];
            release[tailEnd] = Math.max(release[tailEnd], finish);
            if (finish > opening - reach) {
                available.place(whole, activity, schedule[activity]);
            }
        }
        for (int at = firstOfTail; at < whole.size; at++) {
            release[tailEnd] =
                    Math.max(release[tailEnd], makespan - schedule[order[at]] + analysis.earliest[order[at]]);
        }
        addArcs(arcs);
        network = new Network(
                new Graph(Timing.withoutCalendars(durations), arcs),
                usage.build(),
                available,
                release,
                lastStart,
                NEVER);
        budget.spend(2000 + 15L * whole.size + 5L * whole.graph.arcs.count + 100L * tailEnd);
    }

    private void addArcs(Arcs into) {
        Arcs arcs = whole.graph.arcs;
        for (int arc = 0; arc < arcs.count; arc++) {
            int from = arcs.from[arc];
            int to = arcs.to[arc];
            int tail = node(from);
            int head = node(to);
            long weight = arcs.weight[arc] + offset(from) - offset(to);
            if (tail == head) {
                continue;
            }
            if (tail < 0) {
                release[head] = Math.max(release[head], weight);
            } else if (head < 0) {
                lastStart[tail] = Math.min(lastStart[tail], -weight);
            } else {
                into.add(tail, head, weight, null);
            }
        }
    }

    /** The node that an activity moves with, or -1 if it stays. */
    private int node(int activity) {
        int at = position[activity];
        return at < first ? -1 : at < firstOfTail ? at - first : tailEnd;
    }

    /** Its start, counted from that of its node. */
    private long offset(int activity) {
        int at = position[activity];
        return at < first ? schedule[activity] : at < firstOfTail ? 0 : schedule[activity] - makespan;
    }

    /** The whole schedule for a schedule of {@link #network}. */
    long[] expand(long[] starts) {
        long[] expanded = schedule.clone();
        for (int at = first; at < whole.size; at++) {
            expanded[order[at]] = starts[node(order[at])] + offset(order[at]);
        }
        return expanded;
    }
}
