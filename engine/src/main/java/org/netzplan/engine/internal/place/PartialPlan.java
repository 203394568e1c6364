package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * A plan in the making, and what its lags ask of the next activity. One that came too late for a lag keeps that mode
 * and start as a promise, so that the activities that are placed again make way for it.
 */
final class PartialPlan {
    final @Nullable Mode[] modes;
    final long[] starts;
    final boolean[] placed;

    private final Plant plant;
    private final long[] floors;
    private final Budget budget;
    private long notBefore = -NEVER;

    PartialPlan(Plant plant, long[] floors, Budget budget) {
        this.plant = plant;
        this.floors = floors;
        this.budget = budget;
        modes = new Mode[plant.size];
        starts = new long[plant.size];
        placed = new boolean[plant.size];
    }

    /** Drops the promises of these activities, and keeps all that are placed from here on behind the time. */
    void beginAgainAfter(long time, int[] activities) {
        notBefore = time;
        for (int activity : activities) {
            modes[activity] = null;
        }
    }

    /** The least start that its floor and the lags from placed and promised activities allow. */
    long earliest(int activity, Mode mode) {
        long earliest = Math.max(floors[activity], notBefore);
        for (Lag lag : plant.lagsInto[activity]) {
            Mode tail = modes[lag.from()];
            if (tail != null && lag.holdsFor(tail.way, mode.way)) {
                earliest = Math.max(earliest, mode.pace.earliestAfter(lag, tail.pace, starts[lag.from()]));
            }
        }
        spendOn(plant.lagsInto[activity], mode);
        return earliest;
    }

    /** How much later its head would have to start, if that is placed or is the tail itself. Otherwise 0. */
    long breach(Lag lag, Mode mode, long start) {
        boolean own = lag.to() == lag.from();
        Mode head = own ? mode : placed[lag.to()] ? modes[lag.to()] : null;
        return head == null || !lag.holdsFor(mode.way, head.way)
                ? 0
                : Math.max(0, head.pace.earliestAfter(lag, mode.pace, start) - (own ? start : starts[lag.to()]));
    }

    /** The worst {@link #breach}. */
    long breach(int activity, Mode mode, long start) {
        long worst = 0;
        for (Lag lag : plant.lagsFrom[activity]) {
            worst = Math.max(worst, breach(lag, mode, start));
        }
        spendOn(plant.lagsFrom[activity], mode);
        return worst;
    }

    private void spendOn(Lag[] lags, Mode mode) {
        budget.spend(10 + (mode.pace.calendar() == null ? 6L : 40L) * lags.length);
    }
}
