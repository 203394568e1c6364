package org.netzplan.planner.internal.remainder;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Warning;

/** Warns of wishes that will not have the effect that their sender may expect. */
final class PlanWarnings {
    private PlanWarnings() {}

    static List<Warning> of(Remainder remainder, Timesheet timesheet) {
        Problem whole = remainder.whole();
        List<Warning> warnings = new ArrayList<>();
        if (!whole.minimisesTardiness() && !remainder.open().dueDates().isEmpty()) {
            warnings.add(new Warning(
                    "options.objective",
                    "the objective MAKESPAN ignores the due dates: use WEIGHTED_TARDINESS to plan for them"));
        }
        if (whole.request().getNow() == null) {
            return warnings;
        }
        Clock clock = whole.clock();
        long now = whole.site().now();
        Activities activities = whole.activities();
        for (int i = 0; i < activities.count; i++) {
            if (activities.pin[i] < now && whole.facts().of(i) == null) {
                Recipe own = activities.ways(i).get(0);
                int calendar = own.needs().hours == Pools.VARYING_HOURS ? own.needs().calendar : own.needs().hours;
                long finish = timesheet.after(calendar, activities.pin[i], own.duration());
                if (finish < now) {
                    warnings.add(new Warning(
                            pinPath(whole, i),
                            quote(activities.id(i)) + " is pinned so that it ends at " + clock.show(finish)
                                    + ", before now, and is taken as finished: send an actual if it is not"));
                }
            }
        }
        for (Goal goal : whole.dueDates()) {
            if (goal.due() < now && goal.members().stream().anyMatch(i -> isUnfinished(whole, i))) {
                warnings.add(new Warning(
                        goal.path() + ".due",
                        (goal.isOrder() ? "order " : "") + quote(goal.id()) + " is overdue: it was due at "
                                + clock.show(goal.due())));
            }
        }
        return warnings;
    }

    private static boolean isUnfinished(Problem whole, int activity) {
        Fact fact = whole.facts().of(activity);
        return fact == null || !fact.finished();
    }

    private static String pinPath(Problem whole, int activity) {
        if (activity < whole.request().getActivities().size()) {
            return "activities[" + activity + "].fixedStart";
        }
        Goal order = whole.orderOf(activity);
        if (order == null) {
            return "orders";
        }
        List<String> pinned = whole.request().getOrders().get(order.place()).getPins().stream()
                .map(Pin::getOperation)
                .toList();
        return order.path() + ".pins[" + pinned.indexOf(whole.activities().id(activity)) + "].fixedStart";
    }
}
