package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A piece of work, which is done in exactly one of its ways. Way 0 is its own, and the alternatives follow.
 *
 * @param family a number from 0, or {@link Changeovers#NO_FAMILY}
 * @param release the earliest start, which may be negative
 * @param latestStart {@link #UNBOUNDED} or the latest start; a pin sets it and the release to the same time
 * @param deadline {@link #UNBOUNDED} or the latest finish
 * @param pausable whether it may pause over a break, or needs one unbroken stretch
 */
public record Activity(
        Way own, List<Way> alternatives, int family, long release, long latestStart, long deadline, boolean pausable) {
    public static final long UNBOUNDED = Long.MAX_VALUE;

    /** With one way, and no pools, materials or family. */
    public Activity(
            long duration,
            List<Demand> demands,
            long release,
            long latestStart,
            long deadline,
            @Nullable WorkCalendar calendar,
            boolean pausable) {
        this(
                new Way(duration, demands, calendar),
                List.of(),
                Changeovers.NO_FAMILY,
                release,
                latestStart,
                deadline,
                pausable);
    }

    public int ways() {
        return 1 + alternatives.size();
    }

    public Way way(int number) {
        return number == 0 ? own : alternatives.get(number - 1);
    }

    public long longestDuration() {
        return alternatives.stream().mapToLong(Way::duration).reduce(own.duration(), Math::max);
    }

    public Activity withWays(List<Way> ways) {
        return new Activity(
                ways.get(0), ways.subList(1, ways.size()), family, release, latestStart, deadline, pausable);
    }

    public Activity withWindow(long earliestStart, long lastStart, long lastFinish) {
        return new Activity(own, alternatives, family, earliestStart, lastStart, lastFinish, pausable);
    }

    /** Of its own way. */
    public long duration() {
        return own.duration();
    }

    /** Of its own way. */
    public Demands demands() {
        return own.demands();
    }

    /** Of its own way. */
    public @Nullable WorkCalendar calendar() {
        return own.calendar();
    }
}
