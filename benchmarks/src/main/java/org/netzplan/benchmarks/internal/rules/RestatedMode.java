package org.netzplan.benchmarks.internal.rules;

import java.math.BigDecimal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One way to do a task, with a member chosen for each of its pools.
 *
 * @param alternative null for the task's own way
 * @param demands the positive amounts, by real resource
 * @param hours when all of those are open
 */
public record RestatedMode(
        @Nullable String alternative,
        long duration,
        boolean pausable,
        Map<String, Integer> demands,
        Map<String, BigDecimal> consumes,
        OpenTime hours) {

    public boolean canStart(long start) {
        long unbroken = pausable ? 1 : Math.max(1, duration);
        return hours.between(start, start + unbroken) == unbroken && finish(start) != OpenTime.NEVER;
    }

    public long finish(long start) {
        return hours.after(start, duration);
    }

    /** Work of no duration holds nothing. */
    public int holds(Station station) {
        return duration == 0 ? 0 : demands.getOrDefault(station.id(), 0);
    }

    public BigDecimal takes(RestatedSupply supply) {
        return consumes.getOrDefault(supply.id(), BigDecimal.ZERO);
    }

    /** When so much of the work is done. */
    long hasDone(long start, long work) {
        return hours.after(start, Math.min(work, duration));
    }

    /** When it goes on after so much work, which is after a break that falls there. */
    long goesOn(long start, long work) {
        return work >= duration ? finish(start) : hours.after(start, work + 1) - 1;
    }
}
