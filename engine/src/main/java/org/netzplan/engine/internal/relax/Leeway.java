package org.netzplan.engine.internal.relax;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.Plant;

/**
 * How far an activity's choices can change its course.
 *
 * @param ways the numbers of those that are possible
 * @param hours open wherever some choice is
 * @param mayPause whether some choice has breaks for it to pause over
 * @param certain whether every choice has the same duration and the same hours
 */
record Leeway(
        List<Integer> ways,
        long shortest,
        long longest,
        @Nullable WorkCalendar hours,
        boolean mayPause,
        boolean certain) {

    static Leeway of(Plant plant, int index, WidestHours widest) {
        Activity activity = plant.activities[index];
        List<Integer> ways = new ArrayList<>(activity.ways());
        long shortest = NEVER;
        long longest = 0;
        WorkCalendar hours = null;
        boolean sameHours = true;
        for (int number = 0; number < activity.ways(); number++) {
            Way way = activity.way(number);
            if (plant.isPossible(index, number)) {
                WorkCalendar own = widest.of(way);
                sameHours &= widest.isExact(way) && (ways.isEmpty() || own == hours);
                hours = ways.isEmpty() ? own : widest.either(hours, own);
                shortest = Math.min(shortest, way.duration());
                longest = Math.max(longest, way.duration());
                ways.add(number);
            }
        }
        boolean mayPause = activity.pausable() && (hours != null || !sameHours);
        return new Leeway(ways, shortest, longest, hours, mayPause, sameHours && shortest == longest);
    }
}
