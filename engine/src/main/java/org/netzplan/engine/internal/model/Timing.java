package org.netzplan.engine.internal.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Indices;

/**
 * Where in time an activity's work falls, given its start. Every function is monotone in its time argument, so the
 * algorithms can treat calendars by pushing bounds, just as they treat plain durations.
 */
public final class Timing {
    public final long[] duration;
    /** Whether no activity has a calendar. */
    public final boolean plain;

    private final @Nullable WorkCalendar[] calendar;
    private final boolean[] pauses;

    /** @param pauses true only for activities that have a calendar */
    public Timing(long[] duration, @Nullable WorkCalendar[] calendar, boolean[] pauses) {
        this.duration = duration;
        this.calendar = calendar;
        this.pauses = pauses;
        boolean none = true;
        for (WorkCalendar own : calendar) {
            none &= own == null;
        }
        plain = none;
    }

    public static Timing withoutCalendars(long[] duration) {
        return new Timing(duration, new WorkCalendar[duration.length], new boolean[duration.length]);
    }

    public Timing pick(int[] activities) {
        @Nullable WorkCalendar[] calendars = new WorkCalendar[activities.length];
        boolean[] pausing = new boolean[activities.length];
        for (int i = 0; i < activities.length; i++) {
            calendars[i] = calendar[activities[i]];
            pausing[i] = pauses[activities[i]];
        }
        return new Timing(Indices.pick(duration, activities), calendars, pausing);
    }

    /** With more activities after these, which take no time. */
    public Timing withMilestones(int count) {
        int size = duration.length + count;
        return new Timing(Arrays.copyOf(duration, size), Arrays.copyOf(calendar, size), Arrays.copyOf(pauses, size));
    }

    public @Nullable WorkCalendar calendar(int activity) {
        return calendar[activity];
    }

    /** The first time from {@code time} on at which the activity may start. */
    public long nextStart(int activity, long time) {
        WorkCalendar own = plain ? null : calendar[activity];
        return own == null ? time : own.nextStretch(time, unbroken(activity));
    }

    /** The last time up to {@code time} at which the activity may start. */
    public long previousStart(int activity, long time) {
        WorkCalendar own = plain ? null : calendar[activity];
        return own == null ? time : own.previousStretch(time, unbroken(activity));
    }

    private long unbroken(int activity) {
        return pauses[activity] ? 1 : Math.max(1, duration[activity]);
    }

    public long finish(int activity, long start) {
        return plain ? start + duration[activity] : timeOf(activity, Moment.FINISH, start);
    }

    public long[] finishes(long[] starts) {
        long[] finishes = new long[starts.length];
        for (int activity = 0; activity < starts.length; activity++) {
            finishes[activity] = finish(activity, starts[activity]);
        }
        return finishes;
    }

    /** The scale for steps and distances, so that no algorithm has a time unit of its own. */
    public long meanDuration() {
        long sum = 0;
        for (long length : duration) {
            sum += length;
        }
        return sum / Math.max(1, duration.length);
    }

    /** A gain in makespan that is worth a search of its own. */
    public long resolution() {
        return Math.max(1, meanDuration() / 12);
    }

    public long lastStartToFinishBy(int activity, long time) {
        return plain ? time - duration[activity] : firstStartToReach(activity, Moment.FINISH, time + 1) - 1;
    }

    /** The working time from the start to the moment. */
    public long workUntil(int activity, Moment moment) {
        return Math.min(moment.work(), duration[activity]);
    }

    /** Whether breaks can come between the start and the moment. */
    public boolean stretches(int activity, Moment moment) {
        return pauses[activity] && workUntil(activity, moment) > 0;
    }

    long timeOf(int activity, Moment moment, long start) {
        WorkCalendar own = calendar[activity];
        long work = workUntil(activity, moment);
        if (own == null || !stretches(activity, moment)) {
            return start + work;
        }
        long total = own.workBefore(start) + work;
        return resumes(activity, moment) ? own.lastTimeWith(total) : own.firstTimeWith(total);
    }

    /** The inverse of {@link #timeOf}: the least start that puts the moment at or after {@code time}. */
    long firstStartToReach(int activity, Moment moment, long time) {
        WorkCalendar own = calendar[activity];
        long work = workUntil(activity, moment);
        if (own == null || !stretches(activity, moment)) {
            return time - work;
        }
        long total = resumes(activity, moment) ? own.workBefore(time) : own.workBefore(time - 1) + 1;
        return own.firstTimeWith(total - work);
    }

    private boolean resumes(int activity, Moment moment) {
        return moment.resuming() && moment.work() < duration[activity];
    }
}
