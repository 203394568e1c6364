package org.netzplan.engine.internal.model;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.WorkCalendar;

/**
 * Where in time some work falls, given its start. Every function is monotone in its time argument, so the algorithms
 * can treat calendars by pushing bounds, just as they treat plain durations.
 *
 * @param pauses true only with a calendar
 */
public record Pace(long duration, @Nullable WorkCalendar calendar, boolean pauses) {
    public static final Pace INSTANT = new Pace(0, null, false);

    public static Pace of(long duration, @Nullable WorkCalendar calendar, boolean pausable) {
        return new Pace(duration, calendar, pausable && calendar != null);
    }

    /** The first time from {@code time} on at which it may start. */
    public long nextStart(long time) {
        return calendar == null ? time : calendar.nextStretch(time, unbroken());
    }

    /** The last time up to {@code time} at which it may start. */
    public long previousStart(long time) {
        return calendar == null ? time : calendar.previousStretch(time, unbroken());
    }

    private long unbroken() {
        return pauses ? 1 : Math.max(1, duration);
    }

    public long finish(long start) {
        return pauses && calendar != null && duration > 0
                ? calendar.firstTimeWith(calendar.workBefore(start) + duration)
                : start + duration;
    }

    public long lastStartToFinishBy(long time) {
        return firstStartToReach(Moment.FINISH, time + 1) - 1;
    }

    /** The working time from the start to the moment. */
    public long workUntil(Moment moment) {
        return Math.min(moment.work(), duration);
    }

    /** Whether breaks can come between the start and the moment. */
    public boolean stretches(Moment moment) {
        return pauses && workUntil(moment) > 0;
    }

    public long timeOf(Moment moment, long start) {
        long work = workUntil(moment);
        if (calendar == null || !stretches(moment)) {
            return start + work;
        }
        long total = calendar.workBefore(start) + work;
        return resumes(moment) ? calendar.lastTimeWith(total) : calendar.firstTimeWith(total);
    }

    /** The inverse of {@link #timeOf}: the least start that puts the moment at or after {@code time}. */
    public long firstStartToReach(Moment moment, long time) {
        long work = workUntil(moment);
        if (calendar == null || !stretches(moment)) {
            return time - work;
        }
        long total = resumes(moment) ? calendar.workBefore(time) : calendar.workBefore(time - 1) + 1;
        return calendar.firstTimeWith(total - work);
    }

    private boolean resumes(Moment moment) {
        return moment.resuming() && moment.work() < duration;
    }

    /** The least start that a lag leaves this work as its head, if its tail starts then at that pace. */
    public long earliestAfter(Lag lag, Pace tail, long tailStart) {
        long time = tail.timeOf(lag.fromMoment(), tailStart);
        WorkCalendar clock = lag.calendar();
        time = clock == null ? time + lag.minimum() : clock.firstTimeWith(clock.workBefore(time) + lag.minimum());
        return firstStartToReach(lag.toMoment(), time);
    }

    /** The greatest start that a lag leaves this work as its tail, if its head starts then at that pace. */
    public long latestBefore(Lag lag, Pace head, long headStart) {
        long time = head.timeOf(lag.toMoment(), headStart);
        WorkCalendar clock = lag.calendar();
        time = clock == null ? time - lag.minimum() : clock.lastTimeWith(clock.workBefore(time) - lag.minimum());
        return firstStartToReach(lag.fromMoment(), time + 1) - 1;
    }
}
