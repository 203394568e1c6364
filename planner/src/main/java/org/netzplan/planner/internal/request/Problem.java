package org.netzplan.planner.internal.request;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.ScheduleRequest;

/**
 * A valid request with its orders expanded, its ids resolved and its points in time in units.
 *
 * @param orders in the order of the request
 * @param dueDates the activities and orders that have one
 */
public record Problem(
        ScheduleRequest request, Site site, Activities activities, Lags lags, List<Goal> orders, List<Goal> dueDates) {

    /** Checks and expands a request. */
    public static Problem read(ScheduleRequest request, Cancellation cancellation) throws InvalidRequestException {
        return expand(CheckedRequest.of(request, cancellation), cancellation);
    }

    public static Problem expand(CheckedRequest checked, Cancellation cancellation) throws InvalidRequestException {
        ScheduleRequest request = checked.request();
        Site site = checked.site();
        Errors errors = checked.errors();
        Expansion expansion = Expansion.of(request, site, errors, cancellation);
        Activities activities =
                new Activities(expansion.activities(), request.getActivities().size(), site, errors, cancellation);
        Lags lags =
                new Lags(expansion.lags(), activities, expansion.complete(), site.calendars(), errors, cancellation);
        errors.throwIfAny();

        List<Goal> dueDates = new ArrayList<>(activities.goals);
        for (Goal order : expansion.orders()) {
            if (order.due() != Clock.NONE) {
                dueDates.add(order);
            }
        }
        Problem problem = new Problem(request, site, activities, lags, expansion.orders(), dueDates);
        RequestChecks.reach(problem, errors);
        errors.throwIfAny();
        return problem;
    }

    public Clock clock() {
        return site.clock();
    }

    public Calendars calendars() {
        return site.calendars();
    }

    public Resources resources() {
        return site.resources();
    }

    public boolean minimisesTardiness() {
        return request.getOptions().getObjective() == Objective.WEIGHTED_TARDINESS;
    }

    /** The time before which nothing starts. */
    public long firstTime() {
        long first = activities.count == 0 ? site.now() : Long.MAX_VALUE;
        for (int i = 0; i < activities.count; i++) {
            first = Math.min(first, Math.min(activities.release[i], activities.pin[i]));
        }
        return first;
    }
}
