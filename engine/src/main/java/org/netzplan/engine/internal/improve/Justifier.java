package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/** Pushes all activities as late as the makespan allows and then as early as they can go, which never lengthens it. */
public final class Justifier {
    /** Decoding gives up after this many placements for each activity. */
    private static final int PATIENCE = 20;

    private final Network network;
    private final Analysis analysis;
    private final ListDecoder forward;
    private final @Nullable ListDecoder backward;
    private final Budget budget;

    public Justifier(Analysis analysis, Budget budget) {
        this.network = analysis.network;
        this.analysis = analysis;
        this.budget = budget;
        forward = new ListDecoder(network, analysis.latest, budget);
        backward = network.graph.plain
                ? new ListDecoder(network.mirrored(), Indices.filled(network.size, NEVER), budget)
                : null;
        budget.spend(30L * network.graph.arcs.count);
    }

    /** No start gets later. */
    public long[] left(long[] schedule) {
        return decode(forward, schedule, analysis.earliest.clone());
    }

    /**
     * No start gets earlier, and the last finish stays. Does nothing under calendars.
     *
     * @param from activities that start before this time stay
     */
    public long[] right(long[] schedule, long from) {
        if (backward == null) {
            return schedule;
        }
        long end = network.end(schedule);
        long[] latest = new long[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            latest[activity] = schedule[activity] < from
                    ? schedule[activity]
                    : Math.min(analysis.latest[activity], end - network.timing.duration[activity]);
        }
        return network.mirror(decode(backward, network.mirror(schedule), network.mirror(latest)));
    }

    public long[] both(long[] schedule) {
        return left(right(schedule, -NEVER));
    }

    private long[] decode(ListDecoder decoder, long[] schedule, long[] floor) {
        int[] list = Indices.upTo(network.size);
        Indices.sort(list, schedule);
        budget.spend(50L * network.size);
        long[] starts = new long[network.size];
        if (decoder.decode(list, floor, starts, (long) PATIENCE * network.size)) {
            return starts;
        }

        return schedule;
    }

    ListDecoder forward() {
        return forward;
    }
}
