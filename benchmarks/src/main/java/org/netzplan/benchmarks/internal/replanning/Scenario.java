package org.netzplan.benchmarks.internal.replanning;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.benchmarks.internal.projects.PlantGenerator;
import org.netzplan.benchmarks.internal.report.Figures;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.ScheduleRequest;

/** What befalls a seeded plant in the coming weeks, whoever plans it, and what its ERP knows of that at any time. */
public final class Scenario {
    static final int HOUR = 60;

    private static final int DAY = 24 * HOUR;
    private static final int SHIFT_HOURS = 16;
    private static final int OPEN_ORDERS = 50;

    /** A factory takes this many working minutes for an order. */
    private static final int ORDER_MINUTES = 288;

    /** Something that the ERP learns at a time. */
    private record News<T>(long known, T item) {}

    private final long seed;
    private final SplittableRandom random;
    private final ScheduleRequest plant;
    private final BitSet closed = new BitSet();
    private final List<Long> hours;
    private final int plannedHours;
    private final List<News<Order>> orders = new ArrayList<>();
    private final Map<String, List<Interval>> breakdowns = new HashMap<>();
    private final Map<String, Map<Long, Long>> delays = new HashMap<>();

    /** About one breakdown a day, a rush order every other day, and a third of the deliveries a day or two late. */
    public Scenario(long seed, int days) throws InvalidRequestException {
        this.seed = seed;
        random = new SplittableRandom(seed);
        plannedHours = days * SHIFT_HOURS;
        int needed = OPEN_ORDERS + plannedHours * HOUR / ORDER_MINUTES;
        plant = PlantGenerator.generate(seed, 2 * needed, 2 * needed);
        long end = (2L * days + 14) * DAY;
        for (long[] breaks : Requests.breaks(plant, 0, end).values()) {
            for (int i = 0; i < breaks.length; i += 2) {
                closed.set((int) breaks[i], (int) breaks[i + 1]);
            }
        }
        hours = LongStream.iterate(0, time -> time < end, time -> time + HOUR)
                .filter(this::isOpen)
                .boxed()
                .toList();
        // A fifth of a factory's orders wait at the start. Of those, only a fifth of the open orders are kept.
        int first = (2 * needed - OPEN_ORDERS) / 5;
        for (int i = 0; i < needed; i++) {
            long known = hours.get(Math.max(0, i - OPEN_ORDERS + 1) * ORDER_MINUTES / HOUR);
            orders.add(new News<>(known, plant.getOrders().get(first + i)));
        }
        IntStream.range(0, (days + 1) / 2).forEach(this::addRushOrder);
        plant.setOrders(orders.stream().map(News::item).toList());
        plant.getResources().forEach(resource -> breakdowns.put(resource.getId(), new ArrayList<>()));
        IntStream.range(0, days).forEach(day -> addBreakdown());
        plant.getMaterials().forEach(this::delayDeliveries);
    }

    /** The start of each working hour. */
    List<Long> replans() {
        return hours.subList(0, plannedHours);
    }

    /** The plant with all orders that will come. */
    ScheduleRequest plant() {
        return plant;
    }

    List<Order> ordersKnownAt(long now) {
        return orders.stream()
                .filter(news -> news.known() <= now)
                .map(News::item)
                .toList();
    }

    /** A breakdown is known from its start, with its end. */
    List<Interval> downtimesKnownAt(String resource, long now) {
        return Figures.where(Fields.list(breakdowns.get(resource)), down -> (Long) down.getFrom() <= now);
    }

    boolean works(String resource, long time) {
        return downtimesKnownAt(resource, time).stream().allMatch(down -> (Long) down.getTo() <= time);
    }

    /** A delivery is known to be late a day before it is due. */
    List<Receipt> receiptsKnownAt(Material material, long now) {
        Map<Long, Long> late = Objects.requireNonNull(delays.get(material.getId()));
        return material.getReceipts().stream()
                .map(receipt -> {
                    long due = (Long) receipt.getAt();
                    return new Receipt(due + (now >= due - DAY ? late.getOrDefault(due, 0L) : 0), receipt.getAmount());
                })
                .toList();
    }

    /** Up to 30% off, and the same whoever plans. */
    long realDuration(String operation, long planned) {
        double factor = new SplittableRandom(31 * seed + operation.hashCode()).nextDouble(0.7, 1.3);
        return Math.max(1, Math.round(factor * (double) planned));
    }

    private boolean isOpen(long time) {
        return !closed.get((int) time);
    }

    /** It is due in two working days, and every other one must be complete in three. */
    private void addRushOrder(int number) {
        int hour = random.nextInt(1, plannedHours);
        Order order = Order.newBuilder()
                .setId("RUSH-" + (number + 1))
                .setProduct(orders.get(random.nextInt(OPEN_ORDERS)).item().getProduct())
                .setQuantity(random.nextInt(5, 16))
                .setWeight(8)
                .setDue(hours.get(hour + 2 * SHIFT_HOURS))
                .setDeadline(number % 2 == 0 ? null : hours.get(hour + 3 * SHIFT_HOURS))
                .build();
        orders.add(new News<>(hours.get(hour), order));
    }

    private void addBreakdown() {
        List<String> machines = plant.getPools().stream()
                .flatMap(pool -> pool.getMembers().stream())
                .toList();
        long from = hours.get(random.nextInt(plannedHours)) + random.nextInt(HOUR);
        Objects.requireNonNull(breakdowns.get(machines.get(random.nextInt(machines.size()))))
                .add(new Interval(from, from + random.nextInt(HOUR, 6 * HOUR)));
    }

    private void delayDeliveries(Material material) {
        Map<Long, Long> late = new HashMap<>();
        for (Receipt receipt : material.getReceipts()) {
            if (random.nextInt(3) == 0) {
                late.put((Long) receipt.getAt(), random.nextLong(DAY, 2 * DAY));
            }
        }
        delays.put(material.getId(), late);
    }
}
