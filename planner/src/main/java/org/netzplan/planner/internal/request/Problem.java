package org.netzplan.planner.internal.request;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Warning;

/**
 * A valid request with its orders expanded, its ids resolved and its points in time in units.
 *
 * @param orders those of which anything is left, or known to have finished
 * @param dueDates the activities and orders that have one
 * @param warnings those that reading it gave
 */
public record Problem(
        ScheduleRequest request,
        Site site,
        Activities activities,
        Lags lags,
        List<Goal> orders,
        List<Goal> dueDates,
        Facts facts,
        PreviousPlan previous,
        MaterialUnits units,
        List<Warning> warnings) {

    /** Checks and expands a request. */
    public static Problem read(ScheduleRequest request, Cancellation cancellation) throws InvalidRequestException {
        return expand(CheckedRequest.of(request, cancellation), cancellation);
    }

    public static Problem expand(CheckedRequest checked, Cancellation cancellation) throws InvalidRequestException {
        ScheduleRequest request = checked.request();
        Site site = checked.site();
        Errors errors = checked.errors();
        Expansion expansion = Expansion.of(request, site, errors, cancellation);
        Activities activities = Activities.read(expansion, site, errors, cancellation);
        Lags lags = Lags.read(expansion, activities, site.calendars(), errors, cancellation);
        Facts facts = Facts.read(checked, expansion, activities, cancellation);
        PreviousPlan previous = PreviousPlan.read(checked, activities, cancellation);
        errors.throwIfAny();

        List<Goal> dueDates = new ArrayList<>(activities.goals);
        for (Goal order : expansion.orders()) {
            if (order.due() != Clock.NONE) {
                dueDates.add(order);
            }
        }
        Problem problem = new Problem(
                request,
                site,
                activities,
                lags,
                expansion.orders(),
                dueDates,
                facts,
                previous,
                new MaterialUnits(site.materials(), activities),
                expansion.warnings());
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

    public Pools pools() {
        return site.pools();
    }

    public Materials materials() {
        return site.materials();
    }

    /** In a whole problem, the order that an activity is an operation of, if it is among {@link #orders}. */
    public @Nullable Goal orderOf(int activity) {
        int low = 0;
        int high = orders.size();
        while (low < high) {
            int middle = (low + high) >>> 1;
            List<Integer> members = orders.get(middle).members();
            if (activity < members.get(0)) {
                high = middle;
            } else if (activity > members.get(members.size() - 1)) {
                low = middle + 1;
            } else {
                return orders.get(middle);
            }
        }
        return null;
    }

    public boolean minimisesTardiness() {
        return request.getOptions().getObjective() == Objective.WEIGHTED_TARDINESS;
    }

    /** The time before which nothing is planned, changeovers included. */
    public long firstTime() {
        boolean fromNow = activities.count == 0
                || resources().anyChangesOver()
                || !facts.all().isEmpty();
        long first = fromNow ? site.now() : Long.MAX_VALUE;
        for (int i = 0; i < activities.count; i++) {
            first = Math.min(first, Math.min(activities.release[i], activities.pin[i]));
        }
        return first;
    }

    /** A time that no schedule reaches. */
    public double farthest() {
        return RequestChecks.farthest(this);
    }

    /** The time from which working time is counted, which is earlier for work that has started. */
    public long firstRecalled() {
        long first = firstTime();
        long started = facts.all().stream().mapToLong(Fact::start).min().orElse(first);
        return Math.max(calendars().recalledFrom(first), Math.min(first, started));
    }
}
