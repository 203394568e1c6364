package org.netzplan.benchmarks.internal.dispatch;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongPredicate;
import java.util.stream.Collectors;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

/**
 * Loads the orders into the shop by rising due date. Each operation goes into the earliest gap that its predecessors,
 * calendars and resources allow, so later orders fill what earlier ones leave. If a greatest wait is broken, the
 * operation before it is held back just enough and the order is loaded again.
 *
 * <p>The operations of an order must be listed after their predecessors. Pins and deadlines are not planned for.
 */
public final class DueDateDispatcher {
    private final ScheduleRequest request;
    private final ShiftClock hours;
    private final Map<String, Load> loads = new HashMap<>();
    private final Map<String, Activity> activities = new HashMap<>();
    private final Map<String, List<Lag>> lagsInto;
    private final Map<String, Long> heldUntil = new HashMap<>();
    private final Map<String, Long> starts = new HashMap<>();

    private DueDateDispatcher(ScheduleRequest request) throws InvalidRequestException {
        this.request = request;
        hours = new ShiftClock(request);
        request.getResources().forEach(resource -> loads.put(resource.getId(), new Load(resource)));
        request.getActivities().forEach(activity -> activities.put(activity.getId(), activity));
        lagsInto = request.getLags().stream().collect(Collectors.groupingBy(Lag::getTo));
    }

    /** Returns a schedule that has passed the planner's verifier, or throws IllegalStateException. */
    public static ScheduleEvent dispatch(ScheduleRequest orders) throws InvalidRequestException {
        long begin = System.nanoTime();
        ScheduleRequest expanded = Requests.expand(orders);
        ScheduleEvent event = ScheduleEvent.newBuilder()
                .setRequestId(expanded.getRequestId())
                .setStatus(Status.SCHEDULED)
                .setMethod(Method.UNKNOWN)
                .setEngineVersion("earliest due date")
                .setSchedule(new DueDateDispatcher(expanded).schedule())
                .setSolveMicros((System.nanoTime() - begin) / 1_000)
                .build();
        List<String> violations = Requests.violations(expanded, event);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("dispatching " + orders.getRequestId() + " failed: " + violations);
        }
        return event;
    }

    private Schedule schedule() {
        request.getActivities().stream()
                .collect(Collectors.groupingBy(
                        a -> Objects.requireNonNullElse(a.getOrder(), a.getId()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingLong(DueDateDispatcher::due))
                .forEachOrdered(this::load);
        List<ScheduledActivity> times = new ArrayList<>();
        long makespan = 0;
        long tardiness = 0;
        for (Activity activity : request.getActivities()) {
            long start = start(activity.getId());
            long finish = hours.finish(activity, start);
            times.add(ScheduledActivity.newBuilder()
                    .setId(activity.getId())
                    .setStart(start)
                    .setFinish(finish)
                    .build());
            makespan = Math.max(makespan, finish);
            tardiness += activity.getWeight() * Math.max(0, finish - Fields.time(activity.getDue(), finish));
        }
        return Schedule.newBuilder()
                .setMakespan(makespan)
                .setLowerBound(0)
                .setOptimal(false)
                .setObjective(Objective.WEIGHTED_TARDINESS)
                .setWeightedTardiness(tardiness)
                .setActivities(times)
                .build();
    }

    private static long due(List<Activity> order) {
        return order.stream()
                .mapToLong(a -> Fields.time(a.getDue(), Long.MAX_VALUE))
                .min()
                .orElseThrow();
    }

    private void load(List<Activity> order) {
        int next = 0;
        while (next < order.size()) {
            Activity operation = order.get(next++);
            starts.put(operation.getId(), earliestStart(operation));
            book(operation, 1);
            if (holdBackPredecessors(operation)) {
                order.subList(0, next).forEach(loaded -> book(loaded, -1));
                next = 0;
            }
        }
    }

    private long earliestStart(Activity operation) {
        long time = Math.max(Fields.time(request.getNow(), 0), Fields.time(operation.getRelease(), 0));
        time = Math.max(time, heldUntil.getOrDefault(operation.getId(), 0L));
        for (Lag lag : lagsInto.getOrDefault(operation.getId(), List.of())) {
            if (lag.getMin() != null) {
                long least = hours.tail(lag, activity(lag.getFrom()), start(lag.getFrom())) + lag.getMin();
                time = first(time, start -> hours.head(lag, operation, start) >= least);
            }
        }
        while (time < hours.horizon()) {
            long start = hours.nextStart(operation, time);
            long finish = hours.finish(operation, start);
            if (finish > hours.horizon()) {
                break;
            }
            time = start;
            for (Map.Entry<String, Integer> demand : operation.getDemands().entrySet()) {
                time = Math.max(time, loadOf(demand.getKey()).clearFrom(start, finish, demand.getValue()));
            }
            if (time == start) {
                return start;
            }
        }
        throw new IllegalStateException("dispatching finds no room for " + operation.getId());
    }

    /** Returns whether any had waited too long. */
    private boolean holdBackPredecessors(Activity operation) {
        boolean any = false;
        for (Lag lag : lagsInto.getOrDefault(operation.getId(), List.of())) {
            if (lag.getMax() != null) {
                long least = hours.head(lag, operation, start(operation.getId())) - lag.getMax();
                long needed =
                        first(start(lag.getFrom()), start -> hours.tail(lag, activity(lag.getFrom()), start) >= least);
                if (needed > start(lag.getFrom())) {
                    heldUntil.merge(lag.getFrom(), needed, Math::max);
                    any = true;
                }
            }
        }
        return any;
    }

    /** The first time from {@code from} on that passes a test which all later times pass too. */
    private long first(long from, LongPredicate test) {
        if (test.test(from)) {
            return from;
        }
        long failing = from;
        long passing = hours.horizon();
        while (passing - failing > 1) {
            long middle = failing + (passing - failing) / 2;
            if (test.test(middle)) {
                passing = middle;
            } else {
                failing = middle;
            }
        }
        return passing;
    }

    private void book(Activity operation, int sign) {
        long start = start(operation.getId());
        long finish = hours.finish(operation, start);
        operation.getDemands().forEach((resource, amount) -> loadOf(resource).add(start, finish, sign * amount));
    }

    private long start(String id) {
        return Objects.requireNonNull(starts.get(id), () -> id + " is listed after an operation that follows it");
    }

    private Activity activity(String id) {
        return Objects.requireNonNull(activities.get(id));
    }

    private Load loadOf(String resource) {
        return Objects.requireNonNull(loads.get(resource));
    }
}
