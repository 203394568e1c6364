package org.netzplan.planner.internal.solve;

import java.util.BitSet;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Problem;

/** Makes a bound on the weighted tardiness that holds up to a horizon hold for schedules that end later too. */
final class TardinessBound {
    private TardinessBound() {}

    /** Whether some activity could be put off without any cost. */
    private static boolean hasFreeActivity(Problem problem, long horizon) {
        BitSet held = new BitSet();
        for (Goal goal : problem.dueDates()) {
            if (goal.weight() > 0) {
                goal.members().forEach(held::set);
            }
        }
        for (int i = held.nextClearBit(0); i < problem.activities().count; i = held.nextClearBit(i + 1)) {
            if (problem.activities().deadline[i] > horizon) {
                return true;
            }
        }
        return false;
    }

    /** No schedule that ends after the horizon costs less. */
    static long beyond(Problem problem, Translation translation, Timetable timetable) {
        long horizon = translation.project.horizon();
        long atEarliestStarts = 0;
        long oneFarTooLate = Long.MAX_VALUE;
        for (Goal goal : problem.dueDates()) {
            long completion = Long.MIN_VALUE;
            for (Goal.End end : goal.ends()) {
                completion = Math.max(
                        completion, earliestFinish(problem, translation, timetable, end.activity()) + end.rest());
            }
            atEarliestStarts += goal.weight() * Math.max(0, completion - goal.due());
            if (goal.weight() > 0) {
                oneFarTooLate = Math.min(oneFarTooLate, goal.weight() * Math.max(0, horizon + 1 - goal.due()));
            }
        }
        return hasFreeActivity(problem, horizon) ? atEarliestStarts : Math.max(atEarliestStarts, oneFarTooLate);
    }

    private static long earliestFinish(Problem problem, Translation translation, Timetable timetable, int activity) {
        if (!translation.leavesNoChoice) {
            // The timetable's earliest starts hold only for the choices that were made.
            return problem.activities().release[activity] + problem.activities().leastDuration(activity);
        }
        long start = timetable.earliestStart(activity);
        WorkCalendar calendar = translation.project.activities().get(activity).calendar();
        long duration = problem.activities().leastDuration(activity);
        return calendar == null || duration == 0
                ? start + duration
                : calendar.firstTimeWith(calendar.workBefore(start) + duration);
    }
}
