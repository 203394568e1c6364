package org.netzplan.planner.internal.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Writes a problem as a request of activities and lags alone. */
public final class PlainRequest {
    private PlainRequest() {}

    public static ScheduleRequest of(Problem problem) {
        List<Activity> activities = new ArrayList<>();
        for (int i = 0; i < problem.activities().count; i++) {
            activities.add(inUnits(problem.activities().get(i), problem));
        }
        List<Lag> lags = new ArrayList<>(problem.lags().source);
        for (Goal order : problem.orders()) {
            if (order.due() != Clock.NONE) {
                Activity last = order.finals().size() == 1
                        ? activities.get(order.finals().get(0))
                        : addMilestone(order, problem, activities, lags);
                last.setDue(order.due());
                last.setWeight(order.weight());
            }
        }
        ScheduleRequest request = problem.request();
        List<Resource> resources = new ArrayList<>();
        for (Resource resource : request.getResources()) {
            List<Reservation> reservations = new ArrayList<>();
            for (Reservation reservation : resource.getReservations()) {
                reservations.add(new Reservation(
                        inUnits(reservation.getFrom(), Clock.Use.BUSY_FROM, problem),
                        inUnits(reservation.getTo(), Clock.Use.BUSY_TO, problem),
                        reservation.getAmount()));
            }
            resources.add(new Resource(resource.getId(), resource.getCapacity(), resource.getCalendar(), reservations));
        }
        return new ScheduleRequest(
                request.getRequestId(),
                resources,
                activities,
                lags,
                request.getTimeline(),
                inUnits(request.getNow(), Clock.Use.EARLIEST, problem),
                request.getCalendars(),
                new ArrayList<>(),
                new ArrayList<>(),
                request.getOptions());
    }

    /** An order that ends in several operations has none that could carry its due date. */
    private static Activity addMilestone(Goal order, Problem problem, List<Activity> activities, List<Lag> lags) {
        String id = order.id() + "/completed";
        while (problem.activities().find(id) >= 0) {
            id += "'";
        }
        Activity milestone = new Activity(id, 0L, Map.of(), null, null, null, true, null, 1L, order.id(), null);
        activities.add(milestone);
        for (int last : order.finals()) {
            lags.add(new Lag(problem.activities().id(last), id, LagType.FINISH_START, 0L, null, null, null, null));
        }
        return milestone;
    }

    private static Activity inUnits(Activity activity, Problem problem) {
        return new Activity(
                activity.getId(),
                activity.getDuration(),
                activity.getDemands(),
                inUnits(activity.getRelease(), Clock.Use.EARLIEST, problem),
                inUnits(activity.getDeadline(), Clock.Use.LATEST, problem),
                inUnits(activity.getFixedStart(), Clock.Use.PIN, problem),
                activity.getPausable(),
                inUnits(activity.getDue(), Clock.Use.LATEST, problem),
                activity.getWeight(),
                activity.getOrder(),
                activity.getProduct());
    }

    private static @Nullable Long inUnits(@Nullable Object point, Clock.Use use, Problem problem) {
        return point == null ? null : problem.clock().time(point, use, "", new Errors());
    }
}
