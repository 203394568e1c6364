package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.plant.Plant;

/**
 * Answers as {@link Pace} does, but without a search: from one trial to the next an activity moves little, so it walks
 * on from the stretch of the calendar in which that activity lay last.
 */
final class Shifts {
    /** The hours that the most activities or resources have. */
    private final @Nullable WorkCalendar usual;
    /** By stretch of those, the closed time before it. */
    private final long[] closed;

    private final int[] ownStretch;
    private final int[] usualStretch;

    Shifts(Plant plant) {
        usual = mostCommon(plant);
        closed = new long[usual == null ? 0 : usual.stretches()];
        WorkCalendar hours = usual;
        if (hours != null) {
            Arrays.setAll(closed, stretch -> hours.open(stretch) - hours.workBefore(hours.open(stretch)));
        }
        ownStretch = new int[plant.size];
        usualStretch = new int[plant.size];
    }

    private static @Nullable WorkCalendar mostCommon(Plant plant) {
        IdentityHashMap<WorkCalendar, Integer> uses = new IdentityHashMap<>();
        WorkCalendar common = null;
        int most = 0;
        for (int i = 0; i < plant.size + plant.resources.length; i++) {
            WorkCalendar hours =
                    i < plant.size ? plant.activities[i].calendar() : plant.resources[i - plant.size].calendar();
            if (hours != null && hours.stretches() > 0 && uses.merge(hours, 1, Integer::sum) > most) {
                common = hours;
                most++;
            }
        }
        return common;
    }

    boolean exist() {
        return usual != null;
    }

    /** Sets the activity's first start from that time on, and its finish, which is {@code NEVER} if there is none. */
    void place(int activity, Pace pace, long time, long[] starts, long[] finishes) {
        WorkCalendar hours = pace.calendar();
        long start = time;
        long finish = time + pace.duration();
        if (hours != null) {
            int stretch = firstClosingAfter(hours, time, ownStretch[activity]);
            ownStretch[activity] = stretch;
            start = stretch == hours.stretches() ? NEVER : Math.max(time, hours.open(stretch));
            finish = start + pace.duration();
            if (start < NEVER && finish > hours.close(stretch)) {
                start = pace.pauses() ? start : pace.nextStart(start);
                finish = pace.pauses() ? afterPauses(hours, stretch, finish) : start + pace.duration();
            }
        }
        starts[activity] = start;
        finishes[activity] = finish;
    }

    private static long afterPauses(WorkCalendar hours, int first, long unbroken) {
        long finish = unbroken;
        for (int stretch = first; finish > hours.close(stretch); stretch++) {
            if (stretch + 1 == hours.stretches()) {
                return NEVER;
            }
            finish += hours.open(stretch + 1) - hours.close(stretch);
        }
        return finish;
    }

    /** A finish of the activity, in the usual working time. */
    long worked(int activity, long finish) {
        if (usual == null) {
            return finish;
        }
        int stretch = Math.min(closed.length - 1, firstClosingAfter(usual, finish, usualStretch[activity]));
        usualStretch[activity] = stretch;
        return Math.max(finish, usual.open(stretch)) - closed[stretch];
    }

    private static int firstClosingAfter(WorkCalendar hours, long time, int guess) {
        int stretch = Math.min(guess, hours.stretches());
        while (stretch > 0 && hours.close(stretch - 1) > time) {
            stretch--;
        }
        while (stretch < hours.stretches() && hours.close(stretch) <= time) {
            stretch++;
        }
        return stretch;
    }
}
