package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** A network with time running backwards: an activity that finishes at t in the original starts at -t here. */
public final class Mirror {
    /** Has the lags, calendars and reservations of the original, but not its releases and deadlines. */
    public final Network network;

    private final Timing original;
    /** By the shift that they were mirrored with. */
    private final List<Map<WorkCalendar, WorkCalendar>> calendars = List.of(new HashMap<>(), new HashMap<>());

    public Mirror(Network whole, Budget budget) {
        original = whole.timing;
        long[] duration = original.duration;
        // An activity of no duration needs the unit after it open, which in the mirror is the unit before.
        Timing timing = original.plain
                ? original
                : Timing.of(
                        whole.size,
                        i -> new Pace(
                                duration[i],
                                mirrored(original.calendar(i), duration[i] == 0 ? 1 : 0),
                                original.stretches(i, Moment.FINISH)));
        Arcs arcs = whole.graph.arcs;
        Arcs reversed = new Arcs(arcs.count);
        for (int arc = 0; arc < arcs.count; arc++) {
            int tail = arcs.to[arc];
            int head = arcs.from[arc];
            budget.spend(original.plain ? 20 : 80);
            Lag rule = arcs.rule(arc);
            if (rule == null && original.plain) {
                reversed.add(tail, head, arcs.weight[arc] + duration[tail] - duration[head], null);
            } else {
                Lag lag = rule != null ? rule : new Lag(head, Moment.START, tail, Moment.START, arcs.weight[arc], null);
                reversed.add(
                        new Lag(
                                tail,
                                mirrored(lag.toMoment(), tail),
                                head,
                                mirrored(lag.fromMoment(), head),
                                lag.minimum(),
                                mirrored(lag.calendar(), 0)),
                        timing);
            }
        }
        network = new Network(
                new Graph(timing, reversed),
                whole.usage,
                whole.available.mirrored(),
                Indices.filled(whole.size, -NEVER),
                Indices.filled(whole.size, NEVER),
                NEVER);
    }

    private Moment mirrored(Moment moment, int activity) {
        long work = original.workUntil(activity, moment);
        return new Moment(original.duration[activity] - work, !moment.resuming());
    }

    private @Nullable WorkCalendar mirrored(@Nullable WorkCalendar calendar, int shift) {
        if (calendar == null) {
            return null;
        }
        return calendars.get(shift).computeIfAbsent(calendar, unused -> {
            int last = calendar.stretches() - 1;
            long[] opens = new long[last + 1];
            long[] closes = new long[last + 1];
            for (int stretch = 0; stretch <= last; stretch++) {
                opens[last - stretch] = shift - calendar.close(stretch);
                closes[last - stretch] = shift - calendar.open(stretch);
            }
            return new WorkCalendar(opens, closes);
        });
    }

    /** From starts in the original to starts here. */
    public long[] into(long[] starts) {
        return negated(original.finishes(starts));
    }

    /** From starts here to starts in the original. */
    public long[] back(long[] starts) {
        return negated(network.timing.finishes(starts));
    }

    private static long[] negated(long[] times) {
        for (int i = 0; i < times.length; i++) {
            times[i] = -times[i];
        }
        return times;
    }
}
