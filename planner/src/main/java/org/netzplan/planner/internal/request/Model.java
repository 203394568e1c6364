package org.netzplan.planner.internal.request;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.Cancellation;
import org.netzplan.planner.internal.Errors;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.orders.Expansion;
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
public record Model(
        ScheduleRequest request,
        Setting setting,
        Activities activities,
        Lags lags,
        List<Goal> orders,
        List<Goal> dueDates) {

    /** Finds all errors at once, except that a request past a size limit is not read further. */
    public static Model read(ScheduleRequest request, Cancellation cancellation) throws InvalidRequestException {
        Errors errors = new Errors();
        RequestChecks.sizes(request, errors);
        errors.throwIfAny();
        RequestChecks.idAndOptions(request, errors);
        Setting setting = Setting.read(request, errors, cancellation);
        Expansion expansion = Expansion.of(request, setting, errors, cancellation);
        Activities activities =
                new Activities(expansion.activities(), request.getActivities().size(), setting, errors, cancellation);
        Lags lags =
                new Lags(expansion.lags(), activities, expansion.complete(), setting.calendars(), errors, cancellation);
        errors.throwIfAny();

        List<Goal> dueDates = new ArrayList<>(activities.goals);
        for (Goal order : expansion.orders()) {
            if (order.due() != Activities.NONE) {
                dueDates.add(order);
            }
        }
        Model model = new Model(request, setting, activities, lags, expansion.orders(), dueDates);
        RequestChecks.reach(model, errors);
        errors.throwIfAny();
        return model;
    }

    public Clock clock() {
        return setting.clock();
    }

    public Calendars calendars() {
        return setting.calendars();
    }

    public Resources resources() {
        return setting.resources();
    }

    public boolean minimisesTardiness() {
        return request.getOptions().getObjective() == Objective.WEIGHTED_TARDINESS;
    }

    /** The time before which nothing starts. */
    public long firstTime() {
        long first = activities.count == 0 ? setting.now() : Long.MAX_VALUE;
        for (int i = 0; i < activities.count; i++) {
            first = Math.min(first, Math.min(activities.release[i], activities.pin[i]));
        }
        return first;
    }
}
