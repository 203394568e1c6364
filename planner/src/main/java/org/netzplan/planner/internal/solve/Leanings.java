package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.Replan;

/** What draws work away from its earliest start: the plan before, and the wish to be just in time. */
final class Leanings {
    private Leanings() {}

    static Preferences inEngineTerms(Problem problem, Translation translation, long settledMakespan) {
        return new Preferences(
                previous(problem),
                isLate(problem)
                        ? problem.dueDates().stream().map(translation::dueDate).toList()
                        : null,
                settledMakespan);
    }

    /** The last time that they draw any work to, or {@link Long#MIN_VALUE}. */
    static long reach(Problem problem) {
        long reach = problem.previous().lastStart();
        if (isLate(problem)) {
            for (Goal goal : problem.dueDates()) {
                reach = Math.max(reach, goal.due());
            }
            for (long deadline : problem.activities().deadline) {
                reach = deadline == Clock.NONE ? reach : Math.max(reach, deadline);
            }
        }
        return reach;
    }

    private static boolean isLate(Problem problem) {
        return problem.request().getOptions().getAlign() == Align.LATE;
    }

    private static @Nullable Previous previous(Problem problem) {
        List<Previous.Slot> slots = new ArrayList<>();
        for (int i = 0; problem.previous().isGiven() && i < problem.activities().count; i++) {
            PreviousPlan.Place place =
                    problem.previous().of(problem.activities().listed(i));
            if (place != null) {
                int way = place.way() < 0 ? Lag.ANY_WAY : place.way();
                slots.add(new Previous.Slot(i, place.start(), way, demands(problem, place)));
            }
        }
        // Without due dates every plan has the least tardiness, so there is nothing to improve.
        boolean improves = problem.request().getOptions().getReplan() == Replan.IMPROVE
                && !(problem.minimisesTardiness() && problem.dueDates().isEmpty());
        return slots.isEmpty() ? null : new Previous(improves ? Previous.Aim.IMPROVE : Previous.Aim.REPAIR, slots);
    }

    private static @Nullable List<Demand> demands(Problem problem, PreviousPlan.Place place) {
        if (place.machines().isEmpty()) {
            return null;
        }
        List<Demand> demands = new ArrayList<>();
        place.machines().forEach((id, amount) -> {
            int resource = problem.resources().find(id);
            if (resource >= 0) {
                demands.add(new Demand(resource, amount));
            }
        });
        demands.sort(Comparator.comparingInt(Demand::resource));
        return demands;
    }
}
