package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

/** Activities and the lags between them, with no resources and no fixed times. */
public final class Graph {
    /** The weight of an arc that bounds nothing. */
    public static final long NO_BOUND = -NEVER;

    public final int size;
    public final Timing timing;
    public final Arcs arcs;
    public final Adjacency out;
    public final Adjacency in;
    /** Whether no calendar is involved, so that any schedule can be shifted in time. */
    public final boolean plain;

    /** Under calendars, a lag from an activity to itself holds at some starts and not at others. */
    private final boolean bentLoops;

    public Graph(Timing timing, Arcs arcs) {
        this.size = timing.duration.length;
        this.timing = timing;
        this.arcs = arcs;
        this.out = new Adjacency(size, arcs, arcs.from, arcs.to);
        this.in = new Adjacency(size, arcs, arcs.to, arcs.from);
        this.plain = timing.plain && arcs.plain();
        boolean loops = false;
        for (int arc = 0; arc < arcs.count && !plain; arc++) {
            loops |= arcs.from[arc] == arcs.to[arc];
        }
        this.bentLoops = loops;
    }

    /** The least start that the arc leaves its head, if its tail starts at {@code start}. */
    public long earliestHead(int arc, long start) {
        Lag rule = arcs.rule(arc);
        if (rule == null) {
            return start + arcs.weight[arc];
        }
        return timing.pace(arcs.to[arc]).earliestAfter(rule, timing.pace(arcs.from[arc]), start);
    }

    /** The greatest start that the arc leaves its tail, if its head starts at {@code start}. */
    public long latestTail(int arc, long start) {
        Lag rule = arcs.rule(arc);
        if (rule == null) {
            return start - arcs.weight[arc];
        }
        return timing.pace(arcs.from[arc]).latestBefore(rule, timing.pace(arcs.to[arc]), start);
    }

    /** {@link #earliestHead} for an entry of {@link #out}. */
    public long earliestAlong(int entry, long start) {
        return plain ? start + out.weight[entry] : earliestHead(out.arc[entry], start);
    }

    /** The start itself if it keeps the activity's lags to itself, and otherwise a later time to try. */
    long keepingOwnLags(int activity, long start) {
        long least = start;
        for (int entry = out.begin[activity]; bentLoops && entry < out.begin[activity + 1]; entry++) {
            least = out.other[entry] == activity ? Math.max(least, earliestAlong(entry, start)) : least;
        }
        return least;
    }

    /** The least start that the arcs into an activity leave it. */
    public long earliestAfter(int activity, long[] starts) {
        long earliest = -NEVER;
        for (int entry = in.begin[activity]; entry < in.begin[activity + 1]; entry++) {
            long tail = starts[in.other[entry]];
            earliest = Math.max(earliest, plain ? tail + in.weight[entry] : earliestHead(in.arc[entry], tail));
        }
        return earliest;
    }

    /** {@link #latestTail} for an entry of {@link #in}. */
    public long latestAgainst(int entry, long start) {
        return plain ? start - in.weight[entry] : latestTail(in.arc[entry], start);
    }

    /** The arcs that do not hold by themselves when every start lies within these bounds. */
    public Arcs arcsThatCanBind(long[] earliest, long[] latest) {
        Arcs binding = new Arcs(arcs.count);
        for (int arc = 0; arc < arcs.count; arc++) {
            if (earliestHead(arc, latest[arcs.from[arc]]) > earliest[arcs.to[arc]]) {
                binding.add(arcs.from[arc], arcs.to[arc], arcs.weight[arc], arcs.rule(arc));
            }
        }
        return binding;
    }

    /** The elapsed time that the arc puts between its starts wherever the breaks fall, or {@link #NO_BOUND}. */
    public long sureWeight(int arc) {
        Lag rule = arcs.rule(arc);
        boolean sure = rule == null
                || (!timing.stretches(arcs.to[arc], rule.toMoment())
                        && (rule.calendar() == null || rule.minimum() > 0));
        return sure ? arcs.weight[arc] : NO_BOUND;
    }

    /** Like {@link #sureWeight}, but in the working time of {@code clock}, which runs no faster than elapsed time. */
    public long sureWork(int arc, WorkCalendar clock) {
        Lag rule = arcs.rule(arc);
        if (rule == null) {
            return Math.min(0, arcs.weight[arc]);
        }
        int tail = arcs.from[arc];
        int head = arcs.to[arc];
        boolean foreignLag = rule.calendar() != null && rule.calendar() != clock;
        if ((foreignLag && rule.minimum() <= 0)
                || (timing.calendar(head) != clock && timing.stretches(head, rule.toMoment()))) {
            return NO_BOUND;
        }
        return (timing.calendar(tail) == clock ? timing.workUntil(tail, rule.fromMoment()) : 0)
                + (rule.calendar() == clock ? rule.minimum() : Math.min(0, rule.minimum()))
                - timing.workUntil(head, rule.toMoment());
    }
}
