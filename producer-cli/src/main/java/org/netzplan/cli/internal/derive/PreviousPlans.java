package org.netzplan.cli.internal.derive;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** The plans in a file of events, to be given to later requests as their {@code previous}. */
public final class PreviousPlans {
    private final Map<String, Schedule> byRequest = new HashMap<>();

    /** Of several plans for one request id, the last counts. */
    public PreviousPlans(List<ScheduleEvent> events) {
        for (ScheduleEvent event : events) {
            Schedule plan = Plans.of(event);
            if (plan != null) {
                byRequest.put(event.getRequestId(), plan);
            }
        }
    }

    public boolean isEmpty() {
        return byRequest.isEmpty();
    }

    /**
     * Gives a request the plan of its id, or the only one there is, since ids often hold the day or the hour.
     *
     * @return false if there is no such plan, or it shares no activity and no order with the request
     */
    public boolean addTo(ScheduleRequest request) {
        Schedule plan =
                byRequest.size() == 1 ? byRequest.values().iterator().next() : byRequest.get(request.getRequestId());
        if (plan == null) {
            return false;
        }
        Set<String> activities =
                request.getActivities().stream().map(Activity::getId).collect(Collectors.toSet());
        Set<String> orders = request.getOrders().stream().map(Order::getId).collect(Collectors.toSet());
        List<PreviousActivity> previous = new ArrayList<>();
        for (ScheduledActivity activity : plan.getActivities()) {
            if (activities.contains(activity.getId()) || orders.contains(activity.getOrder())) {
                previous.add(new PreviousActivity(
                        activity.getId(),
                        Plans.point(activity.getStart(), activity.getStartAt(), request),
                        activity.getAlternative(),
                        activity.getDemands().isEmpty() ? null : activity.getDemands()));
            }
        }
        request.setPrevious(previous);
        return !previous.isEmpty();
    }
}
