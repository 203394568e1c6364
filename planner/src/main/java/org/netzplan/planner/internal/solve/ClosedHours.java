package org.netzplan.planner.internal.solve;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;

/** Finds an activity whose resources are never open together, or never for as long as it needs without a pause. */
final class ClosedHours {
    /** Up to so many resources, those that take no part in the clash are left out one by one. */
    private static final int SHRUNK = 16;

    private ClosedHours() {}

    static Result.@Nullable NeverOpen find(Problem problem, Horizon horizon, Cancellation cancellation) {
        // Before a zone is settled its clocks may change at other hours than in the sample.
        if (problem.calendars().zoneSettled() > horizon.first) {
            return null;
        }
        Activities activities = problem.activities();
        long week = problem.clock().week();
        for (int i = 0; i < activities.count; i++) {
            long length = activities.get(i).getPausable() ? 1 : Math.max(1, activities.duration[i]);
            if (activities.calendar[i] != Calendars.ALWAYS
                    && horizon.rhythm(activities.calendar[i]).neverHolds(length, week)) {
                long longest = horizon.rhythm(activities.calendar[i]).longest();
                List<Integer> resources = activities.resourcesWithCalendar(i, problem.resources());
                if (longest == 0 && resources.size() <= SHRUNK) {
                    shrink(resources, problem, horizon, cancellation);
                }
                return new Result.NeverOpen(i, resources, longest, new Statistics(0, 0, 0, 0, 0));
            }
        }
        return null;
    }

    private static void shrink(List<Integer> resources, Problem problem, Horizon horizon, Cancellation cancellation) {
        Stretches[] sample = horizon.sample(cancellation);
        for (int candidate = resources.size() - 1; candidate >= 0; candidate--) {
            Stretches others = null;
            for (int i = 0; i < resources.size(); i++) {
                Stretches own = sample[problem.resources().calendar[resources.get(i)]];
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
