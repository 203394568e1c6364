package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;

/** Finds an activity whose resources are never open together, or never for as long as it needs without a pause. */
final class ClosedHours {
    /** Up to so many resources, those that take no part in the clash are left out one by one. */
    private static final int SHRUNK = 16;

    private ClosedHours() {}

    static Result.@Nullable NeverOpen find(Problem problem, Horizon horizon) {
        // Before a zone is settled its clocks may change at other hours than in the sample.
        if (problem.calendars().zoneSettled() > horizon.first) {
            return null;
        }
        Activities activities = problem.activities();
        long week = problem.clock().week();
        for (int i = 0; i < activities.count; i++) {
            // Where there is a choice of ways, or overtime, it takes the engine to tell.
            Recipe way = activities.ways(i).get(0);
            int calendar = way.needs().calendar;
            long length = activities.get(i).getPausable() ? 1 : Math.max(1, way.duration());
            if (calendar != Calendars.ALWAYS
                    && activities.ways(i).size() == 1
                    && horizon.rhythms.of(calendar).neverHolds(length, week)
                    && !problem.calendars().hasOvertime(calendar, horizon.first)) {
                long longest = horizon.rhythms.of(calendar).longest();
                List<Integer> resources = Arrays.stream(way.needs().resources)
                        .filter(resource -> problem.resources().get(resource).getCalendar() != null)
                        .boxed()
                        .collect(Collectors.toCollection(ArrayList::new));
                if (longest == 0 && resources.size() <= SHRUNK) {
                    shrink(resources, problem, horizon);
                }
                return new Result.NeverOpen(i, resources, longest, new Statistics(0, 0, 0, 0, 0, 0));
            }
        }
        return null;
    }

    private static void shrink(List<Integer> resources, Problem problem, Horizon horizon) {
        for (int candidate = resources.size() - 1; candidate >= 0; candidate--) {
            Stretches others = null;
            for (int i = 0; i < resources.size(); i++) {
                Stretches own = horizon.rhythms.sample(problem.resources().calendar[resources.get(i)]);
                if (i != candidate) {
                    others = others == null ? own : others.and(own);
                }
            }
            if (others != null && others.count() == 0) {
                resources.remove(candidate);
            }
        }
    }
}
