package org.netzplan.planner.internal.request;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** The checks that concern a request as a whole. */
final class RequestChecks {
    private static final double MAX_TARDINESS = 0x1p61;
    /** Backward scheduling leaves gaps, so a schedule can be longer than all its work and lags in a row. */
    private static final int ROOM_FOR_GAPS = 4;

    private RequestChecks() {}

    static void sizes(ScheduleRequest request, Errors errors) {
        String split = "split the request";
        errors.fits("activities", request.getActivities().size(), Limits.ACTIVITIES, split);
        errors.fits("lags", request.getLags().size(), Limits.LAGS, split);
        errors.fits("resources", request.getResources().size(), Limits.RESOURCES, split);
        errors.fits("orders", request.getOrders().size(), Limits.ACTIVITIES, split);
        errors.fits("pools", Absent.asEmpty(request.getPools()).size(), Limits.POOLS, split);
        errors.fits("materials", Absent.asEmpty(request.getMaterials()).size(), Limits.MATERIALS, split);
        errors.fits("actuals", Absent.asEmpty(request.getActuals()).size(), Limits.ACTIVITIES, split);
        long ways = 0;
        for (Activity activity : request.getActivities()) {
            ways += 1 + Absent.asEmpty(activity.getAlternatives()).size();
        }
        if (ways > Limits.WAYS) {
            errors.add(
                    "activities",
                    ways + " ways are above the limit of " + Limits.WAYS + ": use pools for machines that are alike");
        }
        long changeovers = 0;
        for (Resource resource : request.getResources()) {
            changeovers += Absent.asEmpty(resource.getChangeovers()).size();
        }
        if (changeovers > Limits.CHANGEOVERS) {
            errors.add(
                    "resources",
                    changeovers + " changeovers are above the limit of " + Limits.CHANGEOVERS
                            + ": use fewer families, or entries without from or to");
        }
    }

    static void idAndOptions(ScheduleRequest request, Errors errors) {
        if (request.getRequestId().isBlank()) {
            errors.add("requestId", quote(request.getRequestId()) + " is blank: give the request an id");
        }
        Options options = request.getOptions();
        errors.at("options");
        errors.known("method", options.getMethod());
        errors.known("scheme", options.getScheme());
        errors.known("cycleScheme", options.getCycleScheme());
        errors.known("rule", options.getRule());
        errors.known("objective", options.getObjective());
        if (options.getReplan() != null) {
            errors.known("replan", options.getReplan());
        }
        if (options.getAlign() != null) {
            errors.known("align", options.getAlign());
        }
        if (options.getEffort() != null) {
            errors.within("effort", options.getEffort(), 0, Limits.EFFORT);
        }
        if (options.getTimeLimitMs() != null) {
            errors.within("timeLimitMs", options.getTimeLimitMs(), 0, Limits.TIME_LIMIT_MS);
        }
    }

    /** Whether calendars can be followed, and tardiness counted, as far as a schedule may reach. */
    static void reach(Problem problem, Errors errors) {
        if (problem.calendars().hasShifts()) {
            long first = problem.firstTime();
            long last = problem.calendars().lastTime(first);
            problem.calendars().check(first, errors);
            if (errors.count() == 0) {
                withinCalendars(problem, first, last, errors);
            }
        }
        if (!problem.dueDates().isEmpty()) {
            weights(problem, farthest(problem), errors);
        }
    }

    static double farthest(Problem problem) {
        return problem.calendars().hasShifts()
                ? (double) problem.calendars().lastTime(problem.firstTime())
                : ROOM_FOR_GAPS * allInARow(problem);
    }

    private static void withinCalendars(Problem problem, long first, long last, Errors errors) {
        Activities activities = problem.activities();
        for (int i = 0; i < activities.count; i++) {
            long finish = activities.release[i] + activities.leastDuration(i);
            if (finish > last && problem.facts().of(i) == null) {
                errors.at(i < problem.request().getActivities().size() ? "activities[" + i + "]" : "orders");
                errors.add(
                        "",
                        quote(activities.id(i)) + " cannot finish before " + finish
                                + ", but calendars are only followed from "
                                + problem.clock().show(first) + " to "
                                + problem.clock().show(last) + ": check its duration and release, and the time unit");
            }
        }
    }

    private static double allInARow(Problem problem) {
        Activities activities = problem.activities();
        long[] longestLag = new long[activities.count];
        Lags lags = problem.lags();
        for (int bound : lags.bounds()) {
            longestLag[lags.tail(bound)] = Math.max(longestLag[lags.tail(bound)], lags.least(bound));
        }
        long begin =
                problem.calendars().inUse() ? Math.max(0, problem.calendars().settled()) : 0;
        for (Resources.Booking booking : problem.resources().bookings) {
            begin = Math.max(begin, booking.to());
        }
        begin = Math.max(
                begin,
                Math.max(problem.materials().lastDelivery(), problem.previous().lastStart()));
        long changeover = problem.resources().longestChangeover();
        long length = 0;
        for (int i = 0; i < activities.count; i++) {
            begin = Math.max(begin, activities.release[i]);
            long longest = 0;
            for (Recipe way : activities.ways(i)) {
                longest = Math.max(longest, way.duration());
            }
            length += changeover + longest + longestLag[i];
        }
        for (Fact fact : problem.facts().all()) {
            length += Math.max(0, fact.remaining());
        }
        return (double) (begin + length);
    }

    private static void weights(Problem problem, double latestFinish, Errors errors) {
        double total = 0;
        Goal heaviest = null;
        for (Goal goal : problem.dueDates()) {
            long rest = goal.ends().stream().mapToLong(Goal.End::rest).max().orElse(0);
            total += (double) goal.weight() * (latestFinish + (double) rest - (double) Math.min(0, goal.due()));
            heaviest = heaviest == null || goal.weight() > heaviest.weight() ? goal : heaviest;
        }
        if (heaviest != null && total >= MAX_TARDINESS) {
            errors.at(heaviest.path());
            errors.add(
                    "weight",
                    "with weights up to " + heaviest.weight()
                            + " the weighted tardiness could overflow: use smaller weights, or a coarser time unit");
        }
    }
}
