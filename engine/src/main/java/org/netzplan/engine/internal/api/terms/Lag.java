package org.netzplan.engine.internal.api.terms;

import org.jspecify.annotations.Nullable;

/**
 * One inequality: {@code clock(to at toMoment) - clock(from at fromMoment) >= minimum}. A maximal lag is the reverse
 * lag with a negated minimum.
 *
 * @param calendar makes the clock {@link WorkCalendar#workBefore}; without one the clock is elapsed time
 */
public record Lag(
        int from,
        Moment fromMoment,
        int to,
        Moment toMoment,
        long minimum,
        @Nullable WorkCalendar calendar) {}
