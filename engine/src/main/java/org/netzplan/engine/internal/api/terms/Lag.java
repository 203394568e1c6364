package org.netzplan.engine.internal.api.terms;

import org.jspecify.annotations.Nullable;

/**
 * One inequality: {@code clock(to at toMoment) - clock(from at fromMoment) >= minimum}. A maximal lag is the reverse
 * lag with a negated minimum.
 *
 * @param calendar makes the clock {@link WorkCalendar#workBefore}; without one the clock is elapsed time
 * @param fromWay the lag holds only if {@code from} is done in this way, or {@link #ANY_WAY}
 * @param toWay the same for {@code to}
 */
public record Lag(
        int from,
        Moment fromMoment,
        int to,
        Moment toMoment,
        long minimum,
        @Nullable WorkCalendar calendar,
        int fromWay,
        int toWay) {
    public static final int ANY_WAY = -1;

    /** Holds whatever the ways. */
    public Lag(int from, Moment fromMoment, int to, Moment toMoment, long minimum, @Nullable WorkCalendar calendar) {
        this(from, fromMoment, to, toMoment, minimum, calendar, ANY_WAY, ANY_WAY);
    }

    public boolean isConditional() {
        return fromWay != ANY_WAY || toWay != ANY_WAY;
    }

    public boolean holdsFor(int wayOfFrom, int wayOfTo) {
        return (fromWay == ANY_WAY || fromWay == wayOfFrom) && (toWay == ANY_WAY || toWay == wayOfTo);
    }

    /** The same between other activities. */
    public Lag between(int tail, int head) {
        return new Lag(tail, fromMoment, head, toMoment, minimum, calendar, fromWay, toWay);
    }
}
