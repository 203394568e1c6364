package org.netzplan.benchmarks.internal.rules;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;

/** Turns an order into activities and lags. It takes products without components, and no wait after the last step. */
public final class Routings {
    /** The times of one way to do an operation. Its own way has the empty id, as in a lag. */
    private record Pace(String id, BigDecimal setup, BigDecimal perUnit) {
        BigDecimal work(long units) {
            return setup.add(perUnit.multiply(BigDecimal.valueOf(units)));
        }
    }

    private final Order order;
    private final ScheduleRequest target;

    private Routings(Order order, ScheduleRequest target) {
        this.order = order;
        this.target = target;
    }

    /** A copy of the request with activities and lags in place of its orders. */
    public static ScheduleRequest expanded(ScheduleRequest request) {
        ScheduleRequest copy = ScheduleRequest.newBuilder(request)
                .setActivities(new ArrayList<>(request.getActivities()))
                .setLags(new ArrayList<>(request.getLags()))
                .setOrders(List.of())
                .setProducts(List.of())
                .build();
        for (Order order : request.getOrders()) {
            request.getProducts().stream()
                    .filter(product -> product.getId().equals(order.getProduct()))
                    .forEach(new Routings(order, copy)::add);
        }
        return copy;
    }

    private void add(Product product) {
        List<Operation> routing = product.getRouting();
        if (!product.getComponents().isEmpty() || !order.getDone().isEmpty()) {
            throw new IllegalArgumentException(order.getId() + " has components or done work, which are not restated");
        }
        for (int i = 0; i < routing.size(); i++) {
            Activity activity = activity(routing.get(i));
            target.getActivities().add(activity);
            if (i + 1 < routing.size()) {
                for (Pace maker : paces(routing.get(i))) {
                    for (Pace taker : paces(routing.get(i + 1))) {
                        join(routing.get(i), maker, routing.get(i + 1), taker);
                    }
                }
            } else {
                activity.setDue(order.getDue());
                activity.setWeight(order.getWeight());
                activity.setDeadline(order.getDeadline());
            }
        }
    }

    private Activity activity(Operation operation) {
        Activity activity = Activity.newBuilder()
                .setId(id(operation))
                .setDuration(duration(paces(operation).get(0)))
                .setDemands(operation.getDemands())
                .setPausable(operation.getPausable())
                .setRelease(order.getRelease())
                .setProduct(order.getProduct())
                .setFamily(operation.getFamily())
                .setConsumes(forBatch(operation.getConsumes()))
                .setAlternatives(Fields.list(operation.getAlternatives()).stream()
                        .map(way -> new Alternative(
                                way.getId(),
                                duration(pace(operation, way)),
                                null,
                                null,
                                way.getDemands(),
                                forBatch(way.getConsumes())))
                        .toList())
                .build();
        order.getPins().stream()
                .filter(pin -> pin.getOperation().equals(activity.getId()))
                .forEach(pin -> activity.setFixedStart(pin.getFixedStart()));
        return activity;
    }

    private void join(Operation first, Pace maker, Operation second, Pace taker) {
        Lag.Builder lag = Lag.newBuilder()
                .setFrom(id(first))
                .setTo(id(second))
                .setFromAlternative(maker.id())
                .setToAlternative(taker.id());
        Long lot = first.getTransferLot();
        if (lot == null || taker.perUnit().signum() == 0) {
            target.getLags().add(lag.build());
            target.getLags().add(waiting(lag.setCalendar(first.getWaitCalendar()), first, 0));
            return;
        }
        if (first.getWaitCalendar() != null) {
            throw new IllegalArgumentException(id(first) + " has lots and a waitCalendar, which are not restated");
        }
        long size = maker.perUnit().signum() == 0 ? order.getQuantity() : lot;
        for (long before = 0; before < order.getQuantity(); before += size) {
            BigDecimal ready = maker.work(Math.min(order.getQuantity(), before + size));
            BigDecimal needed = taker.work(before);
            BigDecimal tail = ready.setScale(0, RoundingMode.CEILING);
            BigDecimal head = needed.setScale(0, RoundingMode.FLOOR);
            // The lag joins whole units of work. The two fractions that it leaves out can add up to one unit of
            // waiting.
            long hidden = tail.subtract(ready).add(needed.subtract(head)).longValue();
            target.getLags()
                    .add(waiting(lag.setFromProgress(tail.longValue()).setToProgress(head.longValue()), first, hidden));
        }
    }

    private static Lag waiting(Lag.Builder lag, Operation operation, long hidden) {
        Long longest = operation.getMaxWait();
        return lag.setMin(operation.getMinWait() - hidden)
                .setMax(longest == null ? null : longest - hidden)
                .build();
    }

    private static List<Pace> paces(Operation operation) {
        List<Pace> paces = new ArrayList<>(List.of(pace(operation, new Alternative("", null, null, null, null, null))));
        Fields.list(operation.getAlternatives()).forEach(way -> paces.add(pace(operation, way)));
        return paces;
    }

    private static Pace pace(Operation operation, Alternative way) {
        return new Pace(
                way.getId(),
                BigDecimal.valueOf(Objects.requireNonNullElse(way.getSetup(), operation.getSetup())),
                BigDecimal.valueOf(Objects.requireNonNullElse(way.getPerUnit(), operation.getPerUnit())));
    }

    private long duration(Pace pace) {
        return pace.work(order.getQuantity()).setScale(0, RoundingMode.CEILING).longValueExact();
    }

    private @Nullable Map<String, Double> forBatch(@Nullable Map<String, Double> perUnit) {
        if (perUnit == null) {
            return null;
        }
        Map<String, Double> batch = new TreeMap<>(perUnit);
        batch.replaceAll((material, amount) -> BigDecimal.valueOf(amount)
                .multiply(BigDecimal.valueOf(order.getQuantity()))
                .doubleValue());
        return batch;
    }

    private String id(Operation operation) {
        return order.getId() + "/" + order.getProduct() + "/" + operation.getId();
    }
}
