package org.netzplan.engine.internal.api.terms;

import java.util.List;

/**
 * An RCPSP/max instance. The caller has checked it: indices are in range, times are within 10^13 of zero, and the sum
 * of weights times the longest conceivable tardiness stays below 2^61.
 *
 * @param dueDates with any, the objective is weighted tardiness and then makespan; with none, makespan alone
 * @param horizon {@link Activity#UNBOUNDED}, or with calendars the time up to which they are known; everything
 *     finishes by then
 */
public record Project(
        List<Resource> resources, List<Activity> activities, List<Lag> lags, List<DueDate> dueDates, long horizon) {}
