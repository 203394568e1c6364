package org.netzplan.planner.internal.request;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Writes a model as a request of activities and lags alone. */
public final class PlainRequest {
    private PlainRequest() {}

    public static ScheduleRequest of(Model model) {
        List<Activity> activities = new ArrayList<>();
        for (int i = 0; i < model.activities().count; i++) {
            activities.add(inUnits(model.activities().get(i), model));
        }
        List<Lag> lags = new ArrayList<>(model.lags().source);
        for (Goal order : model.orders()) {
            if (order.due() != Activities.NONE) {
                Activity last = order.finals().size() == 1
                        ? activities.get(order.finals().get(0))
                        : addMilestone(order, model, activities, lags);
                last.setDue(order.due());
                last.setWeight(order.weight());
            }
        }
        ScheduleRequest request = model.request();
        List<Resource> resources = new ArrayList<>();
        for (Resource resource : request.getResources()) {
            List<Reservation> reservations = new ArrayList<>();
            for (Reservation reservation : resource.getReservations()) {
                reservations.add(new Reservation(
                        inUnits(reservation.getFrom(), Clock.Use.BUSY_FROM, model),
                        inUnits(reservation.getTo(), Clock.Use.BUSY_TO, model),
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
                inUnits(request.getNow(), Clock.Use.EARLIEST, model),
                request.getCalendars(),
                new ArrayList<>(),
                new ArrayList<>(),
                request.getOptions());
    }

    /** An order that ends in several operations has none that could carry its due date. */
    private static Activity addMilestone(Goal order, Model model, List<Activity> activities, List<Lag> lags) {
        String id = order.id() + "/completed";
        while (model.activities().find(id) >= 0) {
            id += "'";
        }
        Activity milestone = new Activity(id, 0L, Map.of(), null, null, null, true, null, 1L, order.id(), null);
        activities.add(milestone);
        for (int last : order.finals()) {
            lags.add(new Lag(model.activities().id(last), id, LagType.FINISH_START, 0L, null, null, null, null));
        }
        return milestone;
    }

    private static Activity inUnits(Activity activity, Model model) {
        return new Activity(
                activity.getId(),
                activity.getDuration(),
                activity.getDemands(),
                inUnits(activity.getRelease(), Clock.Use.EARLIEST, model),
                inUnits(activity.getDeadline(), Clock.Use.LATEST, model),
                inUnits(activity.getFixedStart(), Clock.Use.PIN, model),
                activity.getPausable(),
                inUnits(activity.getDue(), Clock.Use.LATEST, model),
                activity.getWeight(),
                activity.getOrder(),
                activity.getProduct());
    }

    private static @Nullable Long inUnits(@Nullable Object point, Clock.Use use, Model model) {
        return point == null ? null : model.clock().time(point, use, "", new Errors());
    }
}
