package org.netzplan.planner.internal.request;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleRequest;

/** The checks that concern a request as a whole. */
final class RequestChecks {
    private static final double MAX_TARDINESS = 0x1p61;
    /** Backward scheduling leaves gaps, so a schedule can be longer than all its work and lags in a row. */
    private static final int ROOM_FOR_GAPS = 4;

    private RequestChecks() {}

    static void sizes(ScheduleRequest request, Errors errors) {
        size("activities", request.getActivities().size(), Limits.ACTIVITIES, errors);
        size("lags", request.getLags().size(), Limits.LAGS, errors);
        size("resources", request.getResources().size(), Limits.RESOURCES, errors);
        size("orders", request.getOrders().size(), Limits.ACTIVITIES, errors);
    }

    private static void size(String field, int size, int limit, Errors errors) {
        if (size > limit) {
            errors.add(field, size + " " + field + " are above the limit of " + limit + ": split the request");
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
        if (options.getEffort() != null) {
            errors.within("effort", options.getEffort(), 0, Limits.EFFORT);
        }
        if (options.getTimeLimitMs() != null) {
            errors.within("timeLimitMs", options.getTimeLimitMs(), 0, Limits.TIME_LIMIT_MS);
        }
    }

    /** Whether calendars can be followed, and tardiness counted, as far as a schedule may reach. */
    static void reach(Problem problem, Errors errors) {
        if (problem.calendars().inUse()) {
            long first = problem.firstTime();
            long last = problem.calendars().lastTime(first);
            problem.calendars().check(first, errors);
            if (errors.count() == 0) {
                withinCalendars(problem, first, last, errors);
            }
            weights(problem, (double) last, errors);
        } else if (!problem.dueDates().isEmpty()) {
            weights(problem, ROOM_FOR_GAPS * allInARow(problem), errors);
        }
    }

    private static void withinCalendars(Problem problem, long first, long last, Errors errors) {
        Activities activities = problem.activities();
        for (int i = 0; i < activities.count; i++) {
            long finish = activities.release[i] + activities.duration[i];
            if (finish > last) {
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
        long begin = 0;
        for (Resources.Booking booking : problem.resources().bookings) {
            begin = Math.max(begin, booking.to());
        }
        long length = 0;
        for (int i = 0; i < activities.count; i++) {
            begin = Math.max(begin, activities.release[i]);
            length += activities.duration[i] + longestLag[i];
        }
        return (double) (begin + length);
    }

    private static void weights(Problem problem, double latestFinish, Errors errors) {
        double total = 0;
        Goal heaviest = null;
        for (Goal goal : problem.dueDates()) {
            total += (double) goal.weight() * (latestFinish - (double) Math.min(0, goal.due()));
            heaviest = heaviest == null || goal.weight() > heaviest.weight() ? goal : heaviest;
        }
        if (heaviest != null && total >= MAX_TARDINESS) {
            int order = problem.orders().indexOf(heaviest);
            errors.at(order < 0 ? "activities" : "orders", order < 0 ? heaviest.first() : order);
            errors.add(
                    "weight",
                    "with weights up to " + heaviest.weight()
                            + " the weighted tardiness could overflow: use smaller weights, or a coarser time unit");
        }
    }
}
