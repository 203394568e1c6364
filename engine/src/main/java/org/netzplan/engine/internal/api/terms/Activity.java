package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work. It holds its demands from its start to its finish, pauses included. One of no duration holds
 * nothing, whatever it demands.
 *
 * @param duration working time, 0 or more
 * @param demands at most one for each resource
 * @param release the earliest start, which may be negative
 * @param latestStart {@link #UNBOUNDED} or the latest start; a pin sets it and the release to the same time
 * @param deadline {@link #UNBOUNDED} or the latest finish
 * @param calendar the activity starts and works only in time units that are open; this holds for a start of no
 *     duration too
 * @param pausable whether it may pause over a break, or needs one unbroken stretch
 */
public record Activity(
        long duration,
        List<Demand> demands,
        long release,
        long latestStart,
        long deadline,
        @Nullable WorkCalendar calendar,
        boolean pausable) {
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** So much of a resource, 0 or more. */
    public record Demand(int resource, int amount) {}
}
