package org.netzplan.benchmarks.internal.projects;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.TreeMap;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Scheme;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

/**
 * Makes a seeded pump factory. A pump has two assemblies of two machined parts each, about 20 operations in all, and
 * its primer must be painted over within four hours. Orders arrive over three weeks for each 50 of them. Each work
 * centre has the least capacity that gets its work done in that time, and due dates leave little room for queues.
 */
public final class FactoryGenerator {
    private static final List<String> PARTS = List.of(
            "shaft",
            "impeller",
            "casing",
            "cover",
            "flange",
            "sleeve",
            "hub",
            "gear",
            "bracket",
            "piston",
            "seat",
            "ring");
    private static final List<String> ASSEMBLIES = List.of("rotor", "housing", "gearbox", "valve", "coupling", "frame");
    private static final List<String> PUMPS = List.of("P100", "P150", "P200", "P320", "P450", "P600");

    private static final LocalDateTime START = LocalDateTime.of(2027, 3, 1, 6, 0);
    private static final int MINUTES_A_DAY = 16 * 60;
    private static final int WORKING_DAYS = 5;
    private static final int ARRIVAL_MINUTES_PER_ORDER = 3 * WORKING_DAYS * MINUTES_A_DAY / 50;
    private static final long SHELF_LIFE = 240;

    private final Random random;
    private final boolean calendars;
    private final Map<String, Product> products = new LinkedHashMap<>();
    private final Map<String, Double> load = new TreeMap<>();

    private FactoryGenerator(long seed, boolean calendars) {
        // Random's first draws are alike for neighbouring seeds, so the seed is spread out first.
        this.random = new Random(seed * 0x9E3779B97F4A7C15L);
        this.calendars = calendars;
    }

    /**
     * With calendars the shop works two shifts from Monday to Friday, and without them round the clock. A seed gives
     * the same products and orders in both, with releases and due dates at the same working time.
     */
    public static ScheduleRequest generate(long seed, int orders, boolean calendars) {
        return new FactoryGenerator(seed, calendars).request("factory-" + seed, orders, orders);
    }

    /** With calendars, and as many orders in the time that {@code pace} orders would take, so on more machines. */
    static ScheduleRequest crowded(long seed, int orders, int pace) {
        return new FactoryGenerator(seed, true).request("factory-" + seed, orders, pace);
    }

    private ScheduleRequest request(String id, int count, int pace) {
        PARTS.forEach(part -> add(part, List.of(), machining()));
        ASSEMBLIES.forEach(assembly -> add(assembly, twoOf(PARTS, 2), joining()));
        PUMPS.forEach(pump -> add(pump, twoOf(ASSEMBLIES, 1), finishing()));
        long arrivals = (long) pace * ARRIVAL_MINUTES_PER_ORDER;
        List<Order> orders = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            // A fifth of the orders are waiting at the start.
            orders.add(order("SO-" + (1001 + i), Math.max(0, arrivals * i / count - arrivals / 5)));
        }
        for (Product product : products.values()) {
            // A product that nobody ordered still names its work centres.
            product.getRouting()
                    .forEach(step -> step.getDemands().keySet().forEach(centre -> load.putIfAbsent(centre, 1.0)));
        }
        List<Resource> resources = new ArrayList<>();
        load.forEach((centre, work) -> resources.add(new Resource(
                centre, (int) Math.ceil(work / (double) arrivals), calendars ? "two-shifts" : null, List.of())));
        List<Weekday> days = List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI);
        Calendar shifts = new Calendar(
                "two-shifts",
                List.of(new Shift(days, "06:00", "14:00"), new Shift(days, "14:00", "22:00")),
                List.of("2027-03-26", "2027-03-29"));
        return new ScheduleRequest(
                id,
                resources,
                List.of(),
                List.of(),
                calendars ? new Timeline(START.toString(), "Europe/Berlin", TimelineUnit.MINUTES) : null,
                null,
                calendars ? List.of(shifts) : List.of(),
                new ArrayList<>(products.values()),
                orders,
                new Options(
                        Method.AUTO,
                        Scheme.SERIAL,
                        Scheme.SERIAL,
                        Rule.LST,
                        0L,
                        null,
                        null,
                        Objective.WEIGHTED_TARDINESS));
    }

    private void add(String id, List<Component> components, List<Operation> routing) {
        products.put(id, new Product(id, components, routing));
    }

    private List<Component> twoOf(List<String> choices, int mostPerUnit) {
        int first = random.nextInt(choices.size());
        int second = (first + 1 + random.nextInt(choices.size() - 1)) % choices.size();
        return List.of(
                new Component(choices.get(first), 1.0),
                new Component(choices.get(second), 1.0 + random.nextInt(mostPerUnit)));
    }

    private List<Operation> machining() {
        List<Operation> routing = new ArrayList<>();
        routing.add(operation("cut", "saw", 10, 2, false));
        routing.add(
                random.nextBoolean()
                        ? operation("turn", "lathe", 40, 8, true)
                        : operation("mill", "mill", 50, 9, true));
        if (random.nextBoolean()) {
            routing.get(1).setTransferLot(5L);
        }
        routing.add(operation("drill", "drill", 20, 3, true));
        if (random.nextBoolean()) {
            routing.add(operation("grind", "grinder", 30, 5, true));
        }
        return routing;
    }

    private List<Operation> joining() {
        Operation fit = operation("fit", "bench", 15, 7, false);
        return random.nextBoolean() ? List.of(operation("weld", "welder", 25, 6, false), fit) : List.of(fit);
    }

    private List<Operation> finishing() {
        Operation prime = operation("prime", "booth", 15, 2, false);
        prime.setMinWait(30);
        prime.setMaxWait(SHELF_LIFE);
        Operation paint = operation("paint", "booth", 20, 3, false);
        paint.setPausable(false);
        return List.of(
                operation("assemble", "bench", 30, 12, false),
                operation("test", "test-rig", 20, 6, false),
                prime,
                paint);
    }

    /** Times lie between half and one and a half of the typical ones. */
    private Operation operation(String id, String centre, int setup, int perUnit, boolean needsMachinist) {
        Map<String, Integer> demands = new HashMap<>(Map.of(centre, 1));
        if (needsMachinist) {
            demands.put("machinists", 1);
        }
        double ownSetup = Math.rint(setup * (0.5 + random.nextDouble()));
        double ownPerUnit = Math.rint(perUnit * (0.5 + random.nextDouble()) * 10) / 10;
        return new Operation(id, ownSetup, ownPerUnit, demands, null, 0L, null, null, true);
    }

    private Order order(String id, long release) {
        String pump = PUMPS.get(random.nextInt(PUMPS.size()));
        long quantity = 5L + random.nextInt(26);
        long due = release + (long) (book(pump, (double) quantity) * (1.1 + 0.9 * random.nextDouble()));
        long weight = 1L << random.nextInt(3);
        return new Order(id, pump, quantity, time(release), time(due), weight, null, List.of(), List.of());
    }

    /** Adds a batch to the load of the work centres, and returns how long it takes in an empty shop. */
    private double book(String id, double quantity) {
        Product product = Objects.requireNonNull(products.get(id));
        double leadTime = 0;
        for (Component component : product.getComponents()) {
            leadTime = Math.max(leadTime, book(component.getProduct(), quantity * component.getQuantity()));
        }
        for (Operation operation : product.getRouting()) {
            double work = operation.getSetup() + quantity * operation.getPerUnit();
            operation.getDemands().keySet().forEach(centre -> load.merge(centre, work, Double::sum));
            leadTime += work + (double) operation.getMinWait();
        }
        return leadTime;
    }

    /** The point in time by which the shop has worked so many minutes, holidays aside. */
    private Object time(long minutes) {
        if (!calendars) {
            return minutes;
        }
        long days = minutes / MINUTES_A_DAY;
        return START.plusWeeks(days / WORKING_DAYS)
                .plusDays(days % WORKING_DAYS)
                .plusMinutes(minutes % MINUTES_A_DAY)
                .toString();
    }
}
