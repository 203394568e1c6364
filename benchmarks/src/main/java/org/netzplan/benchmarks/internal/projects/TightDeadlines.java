package org.netzplan.benchmarks.internal.projects;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** A request that is known to have a schedule, and has hardly any other. */
public final class TightDeadlines {
    private TightDeadlines() {}

    /** From the schedule that the request gets by default. */
    public static ScheduleRequest of(ScheduleRequest original) {
        return of(original, 100, 0);
    }

    /** A copy in which each order must be complete when it is in a schedule found with this effort and seed. */
    public static ScheduleRequest of(ScheduleRequest original, long effort, int seed) {
        ScheduleRequest request = ScheduleRequest.newBuilder(original).build();
        Objective objective = request.getOptions().getObjective();
        request.setOptions(Options.newBuilder()
                .setObjective(objective)
                .setSeed(seed)
                .setEffort(effort)
                .build());
        Schedule schedule = Objects.requireNonNull(
                new Planner().plan(request).getSchedule(),
                () -> request.getRequestId() + " got no schedule to begin with");
        request.setOptions(Options.newBuilder().setObjective(objective).build());

        Map<String, Long> completions = new HashMap<>();
        schedule.getOrders().forEach(order -> completions.put(order.getId(), order.getCompletion()));
        request.getOrders().forEach(order -> order.setDeadline(completions.get(order.getId())));

        // A job shop's orders are only labels on activities.
        Map<String, ScheduledActivity> last = new HashMap<>();
        schedule.getActivities().stream()
                .filter(activity -> activity.getOrder() != null)
                .sorted(Comparator.comparingLong(ScheduledActivity::getFinish))
                .forEachOrdered(activity -> last.put(activity.getOrder(), activity));
        for (Activity activity : request.getActivities()) {
            ScheduledActivity end = last.get(activity.getOrder());
            if (end != null && end.getId().equals(activity.getId())) {
                activity.setDeadline(end.getFinish());
            }
        }
        return request;
    }
}
