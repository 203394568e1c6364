package org.netzplan.engine.internal.move;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.place.Occupancy;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Finds starts for which an {@link Occupancy} has room, looking either way in time. */
public final class Room {
    /** No start was found. */
    public static final long NOWHERE = NEVER;

    /** A lag from an activity to itself may never hold, so only this many starts are tried against it. */
    private static final int MOST_TRIES = 64;

    public final Occupancy taken;

    private final Plant plant;

    public Room(Plant plant, Budget budget) {
        this.plant = plant;
        taken = new Occupancy(plant, budget);
    }

    public boolean fits(int activity, Mode mode, long start) {
        return first(activity, mode, start, start) == start;
    }

    /** The first start in {@code [from, to]}, or {@link #NOWHERE}. */
    public long first(int activity, Mode mode, long from, long to) {
        long time = from;
        for (int tries = 0; tries < MOST_TRIES && time <= to; tries++) {
            long start = taken.earliestFit(activity, mode, time, to);
            if (start > to || start >= NEVER) {
                break;
            }
            time = afterOwnLags(activity, mode, start);
            if (time == start) {
                return start;
            }
        }
        return NOWHERE;
    }

    private long afterOwnLags(int activity, Mode mode, long start) {
        long least = start;
        for (Lag lag : plant.lagsFrom[activity]) {
            if (lag.to() == activity && lag.holdsFor(mode.way, mode.way)) {
                least = Math.max(least, mode.pace.earliestAfter(lag, mode.pace, start));
            }
        }
        return least;
    }

    /** The last start in {@code [from, to]}, or {@link #NOWHERE}. It bisects, so no rule needs a mirror image. */
    public long last(int activity, Mode mode, long from, long to) {
        long found = first(activity, mode, from, to);
        long most = found == NOWHERE ? NOWHERE : mode.pace.previousStart(to);
        for (long probe = most; found < most; probe = most - (most - found - 1) / 2) {
            long later = first(activity, mode, probe, most);
            if (later == NOWHERE) {
                most = mode.pace.previousStart(probe - 1);
            } else {
                found = later;
            }
        }
        return found;
    }

    /** The start in {@code [from, to]} that is nearest to the target, the earlier of two, or {@link #NOWHERE}. */
    public long nearest(int activity, Mode mode, long target, long from, long to) {
        long later = first(activity, mode, Math.max(from, target), to);
        if (later == target || from >= target) {
            return later;
        }
        long least = later == NOWHERE ? from : Math.max(from, 2 * target - later);
        long earlier = last(activity, mode, least, Math.min(to, target - 1));
        return earlier == NOWHERE ? later : earlier;
    }
}
