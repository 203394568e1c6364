package org.netzplan.engine.internal.model;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Indices;

/** The {@link Pace} of each activity of a network, with short cuts for one that has no calendar. */
public final class Timing {
    public final long[] duration;
    /** Whether no activity has a calendar. */
    public final boolean plain;

    /** Empty while {@link #plain}. */
    private final Pace[] paces;

    private Timing(long[] duration, Pace[] paces) {
        this.duration = duration;
        this.paces = paces;
        plain = paces.length == 0;
    }

    public static Timing withoutCalendars(long[] duration) {
        return new Timing(duration, new Pace[0]);
    }

    public static Timing of(int size, IntFunction<Pace> paceOf) {
        Pace[] paces = new Pace[size];
        long[] duration = new long[size];
        boolean plain = true;
        for (int activity = 0; activity < size; activity++) {
            paces[activity] = paceOf.apply(activity);
            duration[activity] = paces[activity].duration();
            plain &= paces[activity].calendar() == null;
        }
        return plain ? withoutCalendars(duration) : new Timing(duration, paces);
    }

    public Pace pace(int activity) {
        return plain ? new Pace(duration[activity], null, false) : paces[activity];
    }

    public Timing pick(int[] activities) {
        return plain
                ? withoutCalendars(Indices.pick(duration, activities))
                : of(activities.length, i -> paces[activities[i]]);
    }

    /** With more activities after these, which take no time. */
    public Timing withMilestones(int count) {
        int size = duration.length + count;
        return plain
                ? withoutCalendars(Arrays.copyOf(duration, size))
                : of(size, i -> i < paces.length ? paces[i] : Pace.INSTANT);
    }

    public @Nullable WorkCalendar calendar(int activity) {
        return plain ? null : paces[activity].calendar();
    }

    public long nextStart(int activity, long time) {
        return plain ? time : paces[activity].nextStart(time);
    }

    public long previousStart(int activity, long time) {
        return plain ? time : paces[activity].previousStart(time);
    }

    public long finish(int activity, long start) {
        return plain ? start + duration[activity] : paces[activity].finish(start);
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
        return plain ? time - duration[activity] : paces[activity].lastStartToFinishBy(time);
    }

    public long workUntil(int activity, Moment moment) {
        return Math.min(moment.work(), duration[activity]);
    }

    public boolean stretches(int activity, Moment moment) {
        return !plain && paces[activity].stretches(moment);
    }
}
