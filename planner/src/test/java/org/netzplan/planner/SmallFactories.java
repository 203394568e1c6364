package org.netzplan.planner;

import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.running;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** Seeded factories of a few orders, with no deadline, pin or maximal lag, and all the material that they need. */
public final class SmallFactories {
    private static final List<String> MACHINES = List.of("m1", "m2", "m10");
    private static final List<String> FAMILIES = Arrays.asList("red", "blue", null);

    private final Random random;

    private SmallFactories(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
    }

    public static ScheduleRequest of(long seed) {
        return new SmallFactories(seed).make();
    }

    /** Any work may have started at any time on any machine, and be finished, running or stopped. */
    public static ScheduleRequest withDisorderlyPast(long seed) {
        ScheduleRequest request = of(seed);
        Random random = new Random(seed);
        long now = random.nextInt(4_000);
        List<Actual> actuals = new ArrayList<>();
        for (ScheduledActivity entry : schedule(request).getActivities()) {
            if (random.nextInt(5) < 2) {
                long start = now - random.nextInt(random.nextBoolean() ? 100 : 9_000);
                Actual actual = running(entry.getId(), start);
                actual.setAlternative(entry.getAlternative());
                actual.setDemands(
                        random.nextBoolean() ? null : random.nextBoolean() ? entry.getDemands() : Map.of("m1", 1));
                switch (random.nextInt(4)) {
                    case 0 -> actual.setFinish(random.nextLong(start, now + 1));
                    case 1 -> actual.setRemaining(random.nextLong(500));
                    case 2 -> actual.setDoneQuantity(entry.getOrder() == null ? null : random.nextLong(10));
                    default -> actual.setRemaining(null);
                }
                actual.setStopped(actual.getFinish() == null && random.nextBoolean());
                actuals.add(actual);
            } else if (entry.getOrder() != null && random.nextInt(10) == 0) {
                request.getOrders().stream()
                        .filter(order -> order.getId().equals(entry.getOrder()))
                        .forEach(order -> order.getDone().add(entry.getId()));
            }
        }
        return asOf(now, request, actuals.toArray(new Actual[0]));
    }

    /** With deadlines, pins, maximal waits and shortages that often cannot be met, and at times a plan before. */
    public static ScheduleRequest strained(long seed, boolean past) {
        ScheduleRequest request = past ? withDisorderlyPast(seed) : of(seed);
        new SmallFactories(~seed).strain(request, schedule(of(seed)));
        return request;
    }

    private void strain(ScheduleRequest request, Schedule before) {
        long now = request.getNow() instanceof Long given ? given : 0;
        for (Order order : request.getOrders()) {
            order.setDeadline(random.nextBoolean() ? Long.valueOf(now + random.nextInt(-100, 2_000)) : null);
            if (random.nextInt(4) == 0) {
                String operation = order.getId() + "/part/" + any(List.of("cut", "bore"));
                order.getPins().add(new Pin(operation, now + random.nextInt(-50, 2_000)));
            }
        }
        for (Product product : request.getProducts()) {
            for (Operation step : product.getRouting()) {
                step.setMaxWait(random.nextInt(8) == 0 ? Long.valueOf(step.getMinWait() + random.nextInt(60)) : null);
            }
        }
        switch (random.nextInt(8)) {
            case 0 -> request.getMaterials().get(0).setReceipts(List.of(new Receipt(600L, 4.5)));
            case 1 ->
                any(request.getProducts()).getRouting().get(0).getDemands().put("people", 3);
            default -> request.getOptions().setAlign(any(List.of(Align.EARLY, Align.LATE)));
        }
        if (random.nextBoolean()) {
            request.setPrevious(Samples.previous(before));
            request.getOptions().setReplan(any(List.of(Replan.REPAIR, Replan.IMPROVE)));
        }
    }

    private ScheduleRequest make() {
        ScheduleRequest request = inMarch(
                calendar("long", Samples.EVERY_DAY, "06:00", "22:00"),
                pool("machines", "m1", "m2", "m10"),
                pool("people", "ann", "bob"),
                resource("ann", 1, "day"),
                resource("bob", 2, "long"),
                material("bar", 10, new Receipt(600L, 20.5), new Receipt(2_000L, 1e4)),
                material("oil", 1e3),
                product("part", someOperation("cut"), someOperation("bore")),
                product("cap", someOperation("press")),
                product(
                        "unit",
                        new Component("part", 2.0),
                        new Component("cap", 0.5),
                        someOperation("join"),
                        someOperation("pack")),
                activity("audit", 30, "people"));
        boolean changeovers = random.nextBoolean();
        MACHINES.forEach(id -> request.getResources().add(someMachine(id, changeovers)));
        for (int i = random.nextInt(2, 4); i > 0; i--) {
            Order order = order("o" + i, i == 1 ? "part" : any(List.of("part", "unit")), random.nextInt(1, 9));
            order.setDue(random.nextLong(3_000));
            request.getOrders().add(order);
        }
        LagType type =
                any(List.of(LagType.FINISH_START, LagType.START_START, LagType.FINISH_FINISH, LagType.START_FINISH));
        request.getLags()
                .add(new Lag(
                        "o1/part/cut",
                        "audit",
                        type,
                        random.nextLong(-20, 200),
                        null,
                        any(Arrays.asList("day", null)),
                        null,
                        null));
        request.getLags().add(new Lag("audit", "o1/part/bore", LagType.START_START, -10_000L, null, null, 10L, null));
        request.getOptions().setObjective(any(List.of(Objective.MAKESPAN, Objective.WEIGHTED_TARDINESS)));
        request.getOptions().setEffort(0L);
        return request;
    }

    private Resource someMachine(String id, boolean changeovers) {
        Resource machine = resource(id, 1, any(Arrays.asList("day", "long", null)));
        long from = random.nextInt(2_000);
        machine.setDowntimes(List.of(new Interval(from, from + 90), new Interval(from + 500, from + 520)));
        machine.getReservations().add(new Reservation(from / 2, from / 2 + 40, null));
        machine.getReservations().add(new Reservation(from + 100, from + 130, null));
        if (changeovers) {
            machine.setChangeovers(List.of(new Changeover(null, null, 15L), new Changeover("red", "blue", 50L)));
            machine.setInitialFamily(any(FAMILIES));
        }
        return machine;
    }

    private Operation someOperation(String id) {
        Operation operation =
                operation(id, random.nextInt(20), random.nextInt(40) / 2.0, any(List.of("machines", "m1", "m2")));
        if (random.nextBoolean()) {
            operation.getDemands().put("people", 1);
        }
        operation.setFamily(any(FAMILIES));
        operation.setConsumes(random.nextBoolean() ? Map.of("bar", 1.5, "oil", 0.1) : null);
        operation.setTransferLot(any(Arrays.asList(null, 2L, 3L)));
        operation.setMinWait(any(List.of(0L, 0L, 45L, 600L)));
        operation.setWaitCalendar(any(Arrays.asList("day", null, null)));
        if (random.nextBoolean()) {
            operation.setAlternatives(List.of(
                    new Alternative("slow", null, null, 25.0, Map.of(any(MACHINES), 1), null),
                    new Alternative("bought", null, 300.0, 0.0, Map.of(), Map.of())));
        }
        return operation;
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
