package org.netzplan.benchmarks.internal.replanning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

/** Plays a scenario with one way of replanning: each working hour a request, and an hour of work by its plan. */
public final class Playthrough {
    /**
     * One replan. It counts the operations that have not started.
     *
     * @param planned whether the event had a schedule or a fallback; if not, the floor keeps the plan before
     */
    public record Hour(Status status, boolean planned, double millis, int open, int moved, long displacement) {}

    private final Scenario scenario;
    private final ShopFloor floor;
    private final Options options;
    private final List<Hour> hours = new ArrayList<>();
    private final Map<String, Long> lateness = new HashMap<>();
    private List<ScheduledActivity> plan = List.of();
    private Set<String> openAnHourAgo = Set.of();

    /** Without {@code replan} among the options, each hour is planned afresh. */
    public Playthrough(Scenario scenario, Options options) throws InvalidRequestException {
        this.scenario = scenario;
        this.options = options;
        floor = new ShopFloor(scenario);
    }

    public void play(Function<ScheduleRequest, ScheduleEvent> planner) {
        for (long now : scenario.replans()) {
            take(planner.apply(request(now)));
            floor.follow(plan, now);
        }
    }

    public List<Hour> hours() {
        return hours;
    }

    /** Of the orders that are complete as it turned out, and of the others in the last plan. */
    public long weightedTardiness() {
        return scenario.plant().getOrders().stream()
                .mapToLong(order -> order.getWeight() * Math.max(0, lateness.getOrDefault(order.getId(), 0L)))
                .sum();
    }

    private ScheduleRequest request(long now) {
        // An order is sent once more after its last finish, so that the event tells its real lateness.
        Set<String> orders = new HashSet<>(openAnHourAgo);
        openAnHourAgo = floor.ordersOfInterest();
        orders.addAll(openAnHourAgo);
        ScheduleRequest request = ScheduleRequest.newBuilder(scenario.plant())
                .setRequestId(Objects.toString(options.getReplan(), "AFRESH") + "-hour-" + hours.size())
                .setNow(now)
                .setOrders(Figures.where(scenario.ordersKnownAt(now), order -> orders.contains(order.getId())))
                .setActuals(floor.actuals(orders))
                .setOptions(Options.newBuilder(options).build())
                .build();
        request.getResources()
                .forEach(resource -> resource.setDowntimes(scenario.downtimesKnownAt(resource.getId(), now)));
        request.setMaterials(scenario.plant().getMaterials().stream()
                .map(material -> new Material(
                        material.getId(),
                        floor.onHand(material, now),
                        Figures.where(
                                scenario.receiptsKnownAt(material, now), receipt -> (Long) receipt.getAt() > now)))
                .toList());
        if (options.getReplan() == null || plan.isEmpty()) {
            request.getOptions().setReplan(null);
        } else {
            request.setPrevious(plan.stream()
                    .map(step -> new PreviousActivity(
                            step.getId(), step.getStart(), step.getAlternative(), step.getDemands()))
                    .toList());
        }
        return request;
    }

    private void take(ScheduleEvent event) {
        Schedule schedule = event.getFallback() == null
                ? event.getSchedule()
                : event.getFallback().getSchedule();
        Map<String, ScheduledActivity> before = new HashMap<>();
        plan.forEach(step -> before.put(step.getId(), step));
        if (schedule != null) {
            plan = schedule.getActivities();
            schedule.getOrders().forEach(order -> lateness.put(order.getId(), order.getLateness()));
        }
        List<ScheduledActivity> open = Figures.where(plan, step -> !floor.hasStarted(step.getId()));
        int moved = 0;
        long displacement = 0;
        for (ScheduledActivity step : open) {
            ScheduledActivity old = before.getOrDefault(step.getId(), step);
            displacement += Math.abs(step.getStart() - old.getStart());
            moved += step.getStart() != old.getStart() || !step.getDemands().equals(old.getDemands()) ? 1 : 0;
        }
        hours.add(new Hour(
                event.getStatus(),
                schedule != null,
                event.getSolveMicros() / 1000.0,
                open.size(),
                moved,
                displacement));
    }
}
