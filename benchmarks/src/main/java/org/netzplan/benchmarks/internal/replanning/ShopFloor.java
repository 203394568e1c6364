package org.netzplan.benchmarks.internal.replanning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/**
 * Follows a plan minute by minute. Work starts when it is planned, or as soon after as its parts, material, crew and
 * machine are ready, and never overtakes on a machine. Work on a transfer lot may start once the step before it has, and
 * waits for that to finish. The floor does not mind the longest waits.
 */
final class ShopFloor {
    /** Work that has started. */
    private static final class Work {
        final ScheduledActivity plan;
        final long start;
        long left;

        @Nullable
        Long finish;

        Work(ScheduledActivity plan, long start, long left) {
            this.plan = plan;
            this.start = start;
            this.left = left;
        }
    }

    private final Scenario scenario;
    private final Map<String, Activity> operations = new HashMap<>();
    private final Map<String, List<Lag>> lagsInto;
    private final Map<String, Resource> resources = new HashMap<>();
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<String, Work> started = new LinkedHashMap<>();
    private final List<Work> running = new ArrayList<>();
    private final Map<String, Work> lastOn = new HashMap<>();
    private final Map<String, Integer> held = new HashMap<>();
    private final Map<String, Double> consumed = new HashMap<>();

    ShopFloor(Scenario scenario) throws InvalidRequestException {
        this.scenario = scenario;
        ScheduleRequest expanded = Requests.expand(scenario.plant());
        expanded.getActivities().forEach(activity -> operations.put(activity.getId(), activity));
        lagsInto = expanded.getLags().stream().collect(Collectors.groupingBy(Lag::getTo));
        scenario.plant().getResources().forEach(resource -> resources.put(resource.getId(), resource));
        scenario.plant().getMaterials().forEach(material -> materials.put(material.getId(), material));
    }

    /** Works through the hour from {@code now}. */
    void follow(List<ScheduledActivity> plan, long now) {
        List<ScheduledActivity> due = plan.stream()
                .filter(step -> step.getStart() < now + Scenario.HOUR)
                .sorted(Comparator.comparingLong(ScheduledActivity::getStart))
                .toList();
        for (long minute = now; minute < now + Scenario.HOUR; minute++) {
            Set<String> awaited = new HashSet<>();
            for (ScheduledActivity step : due) {
                if (!hasStarted(step.getId()) && step.getStart() <= minute) {
                    startIfReady(step, minute, awaited);
                }
            }
            for (Work work : List.copyOf(running)) {
                advance(work, minute);
            }
        }
    }

    boolean hasStarted(String operation) {
        return started.containsKey(operation);
    }

    /** The orders that have work left, or whose work tells what a machine is set up for. */
    Set<String> ordersOfInterest() {
        Stream<String> unfinished = operations.keySet().stream().filter(id -> finish(id) == null);
        return Stream.concat(unfinished, lastOn.values().stream().map(work -> work.plan.getId()))
                .map(id -> operation(id).getOrder())
                .collect(Collectors.toSet());
    }

    /** Nobody knows how long running work will take, so that is left to the planner. */
    List<Actual> actuals(Set<String> orders) {
        return started.values().stream()
                .filter(work -> orders.contains(work.plan.getOrder()))
                .map(work -> Actual.newBuilder()
                        .setActivity(work.plan.getId())
                        .setStart(work.start)
                        .setFinish(work.finish)
                        .setAlternative(work.plan.getAlternative())
                        .setDemands(work.plan.getDemands())
                        .build())
                .toList();
    }

    /** The amounts are quarters, which doubles hold exactly. */
    double onHand(Material material, long now) {
        double received = scenario.receiptsKnownAt(material, now).stream()
                .filter(receipt -> (Long) receipt.getAt() <= now)
                .mapToDouble(Receipt::getAmount)
                .sum();
        return material.getStock() + received - consumed.getOrDefault(material.getId(), 0.0);
    }

    private void startIfReady(ScheduledActivity step, long minute, Set<String> awaited) {
        Map<String, Double> consumes = Fields.map(operation(step.getId()).getConsumes());
        boolean ready = Fields.list(lagsInto.get(step.getId())).stream().allMatch(lag -> partsAreThere(lag, minute))
                && step.getDemands().keySet().stream().allMatch(id -> !awaited.contains(id) && isFree(id, step, minute))
                && consumes.entrySet().stream()
                        .allMatch(need -> need.getValue()
                                <= onHand(Objects.requireNonNull(materials.get(need.getKey())), minute));
        List<String> machines =
                Figures.where(step.getDemands().keySet(), id -> resource(id).getCapacity() == 1);
        if (!ready) {
            awaited.addAll(machines);
            return;
        }
        Work work = new Work(step, minute, scenario.realDuration(step.getId(), plannedDuration(step)));
        started.put(step.getId(), work);
        running.add(work);
        machines.forEach(id -> lastOn.put(id, work));
        step.getDemands().forEach((id, amount) -> held.merge(id, amount, Integer::sum));
        consumes.forEach((id, amount) -> consumed.merge(id, amount, Double::sum));
    }

    private boolean partsAreThere(Lag lag, long minute) {
        if (lag.getType() != LagType.FINISH_START || lag.getFromProgress() != null || lag.getToProgress() != null) {
            return hasStarted(lag.getFrom());
        }
        Long finish = finish(lag.getFrom());
        return finish != null && finish + Fields.time(lag.getMin(), 0) <= minute;
    }

    private boolean isFree(String id, ScheduledActivity step, long minute) {
        if (!scenario.works(id, minute)
                || held.getOrDefault(id, 0) >= resource(id).getCapacity()) {
            return false;
        }
        Work last = lastOn.get(id);
        if (last == null) {
            return true;
        }
        String from = operation(last.plan.getId()).getFamily();
        String to = operation(step.getId()).getFamily();
        return Fields.list(resource(id).getChangeovers()).stream()
                .filter(changeover ->
                        changeover.getFrom().equals(from) && changeover.getTo().equals(to))
                .allMatch(changeover -> Fields.time(last.finish, minute) + changeover.getDuration() <= minute);
    }

    private void advance(Work work, long minute) {
        if (work.plan.getDemands().keySet().stream().allMatch(id -> scenario.works(id, minute))) {
            work.left--;
        }
        if (work.left <= 0
                && Fields.list(lagsInto.get(work.plan.getId())).stream()
                        .allMatch(lag -> finish(lag.getFrom()) != null)) {
            work.finish = minute + 1;
            running.remove(work);
            work.plan.getDemands().forEach((id, amount) -> held.merge(id, -amount, Integer::sum));
        }
    }

    private long plannedDuration(ScheduledActivity step) {
        Activity operation = operation(step.getId());
        return Fields.list(operation.getAlternatives()).stream()
                .filter(way -> way.getId().equals(step.getAlternative()))
                .map(way -> Fields.time(way.getDuration(), operation.getDuration()))
                .findAny()
                .orElse(operation.getDuration());
    }

    private @Nullable Long finish(String operation) {
        Work work = started.get(operation);
        return work == null ? null : work.finish;
    }

    private Activity operation(String id) {
        return Objects.requireNonNull(operations.get(id));
    }

    private Resource resource(String id) {
        return Objects.requireNonNull(resources.get(id));
    }
}
