package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.support.Budget;

/** The activities that are placed on one machine with changeovers, in order of time. */
final class Lineup {
    private final ChangeoverClock clock;
    private final Changeovers changeovers;
    private final Budget budget;
    private long[] starts = new long[8];
    private long[] finishes = new long[8];
    private int[] families = new int[8];
    private int count;

    Lineup(ChangeoverClock clock, Budget budget) {
        this.clock = clock;
        this.changeovers = clock.changeovers;
        this.budget = budget;
    }

    /** The first time from {@code time} on in a gap with room for the work and for the changeovers on both sides. */
    long earliestFit(int family, Pace pace, long time) {
        int first = placeAt(time);
        long work = 30;
        for (int place = first; ; place++) {
            long free = place == 0 ? -NEVER : finishes[place - 1];
            work += 2;
            if (place == count || Math.max(time, free) + pace.duration() <= starts[place]) {
                long start = Math.max(time, clock.ready(free, before(place, family)));
                work += 50;
                if (place == count || leavesRoom(family, pace, start, place)) {
                    budget.spend(work);
                    return start;
                }
            }
        }
    }

    private boolean leavesRoom(int family, Pace pace, long start, int place) {
        long after = changeovers.between(family, families[place]);
        return start + pace.duration() + after <= starts[place]
                && clock.ready(pace.finish(start), after) <= starts[place];
    }

    private long before(int place, int family) {
        return place == 0 ? changeovers.first(family) : changeovers.between(families[place - 1], family);
    }

    /** How much more changing over there is with the family at this time. */
    long added(int family, long start) {
        int place = placeAt(start);
        return before(place, family)
                + (place == count ? 0 : changeovers.between(family, families[place]) - before(place, families[place]));
    }

    /** The number of activities that start before the time. */
    private int placeAt(long time) {
        int found = Arrays.binarySearch(starts, 0, count, time);
        return found >= 0 ? found : -found - 1;
    }

    void insert(int family, long start, long finish) {
        if (count == starts.length) {
            starts = Arrays.copyOf(starts, 2 * count);
            finishes = Arrays.copyOf(finishes, 2 * count);
            families = Arrays.copyOf(families, 2 * count);
        }
        int place = placeAt(start);
        shift(place, place + 1);
        starts[place] = start;
        finishes[place] = finish;
        families[place] = family;
    }

    void remove(long start) {
        int place = placeAt(start);
        shift(place + 1, place);
    }

    private void shift(int from, int to) {
        System.arraycopy(starts, from, starts, to, count - from);
        System.arraycopy(finishes, from, finishes, to, count - from);
        System.arraycopy(families, from, families, to, count - from);
        budget.spend(30 + (count - from) / 2);
        count += to - from;
    }
}
