package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;

/**
 * Expands one order. Every line of a bill of materials is a batch of its own, made before the first operation of the
 * product it goes into. A product without a routing passes its components straight on.
 */
final class OrderExpander {
    private static final BigDecimal LIMIT = BigDecimal.valueOf(Limits.TIME);
    private static final BigDecimal LEAST_RATIO = new BigDecimal("1e-24");
    private static final MathContext RATIO_DIGITS = new MathContext(45, RoundingMode.DOWN);

    /**
     * A product at its place in the tree.
     *
     * @param tasks its operations that are not done
     * @param consumer the operation that takes it, if any
     * @param ratio how many go into each unit of the consumer, or of the order
     * @param partsDone whether its components are left out
     */
    private record Batch(
            Catalogue.Item item,
            List<Task> tasks,
            @Nullable Task consumer,
            BigDecimal ratio,
            boolean partsDone,
            Iterator<Catalogue.Line> lines) {}

    private final Order order;
    private final String path;
    private final Errors errors;
    private final Cancellation cancellation;
    private final @Nullable Long release;
    private final @Nullable Long deadline;
    private final long due;
    private final Map<String, Long> pins = new HashMap<>();
    private final Set<String> done;
    private final Set<String> operations = new HashSet<>();
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final List<Integer> finals = new ArrayList<>();

    /** Checks the order's own fields. */
    OrderExpander(Order order, int position, Site site, Errors errors, Cancellation cancellation) {
        this.order = order;
        this.path = "orders[" + position + "]";
        this.errors = errors;
        this.cancellation = cancellation;
        errors.within("quantity", order.getQuantity(), 1, Limits.TIME);
        errors.within("weight", order.getWeight(), 0, Limits.TIME);
        release = optional(site.time(order.getRelease(), Clock.Use.EARLIEST, "release", errors));
        deadline = optional(site.time(order.getDeadline(), Clock.Use.LATEST, "deadline", errors));
        due = site.time(order.getDue(), Clock.Use.LATEST, "due", errors);
        done = new HashSet<>(order.getDone());
        for (int i = 0; i < order.getPins().size(); i++) {
            Pin pin = order.getPins().get(i);
            errors.at(path + ".pins", i);
            long start = site.time(pin.getFixedStart(), Clock.Use.PIN, "fixedStart", errors);
            if (pins.put(pin.getOperation(), start) != null) {
                errors.add("operation", quote(pin.getOperation()) + " is pinned twice: keep one pin");
            }
            cancellation.spend(1);
        }
        cancellation.spend(1);
    }

    private static @Nullable Long optional(long time) {
        return time == Clock.NONE ? null : time;
    }

    /** Adds the order to the expansion. Returns false if that has run into the limit on lags. */
    boolean expand(Catalogue catalogue, int product, Expansion into) {
        errors.at(path);
        int before = errors.count();
        int first = into.activities().size();
        Deque<Batch> open = new ArrayDeque<>();
        open.push(batch(catalogue.items.get(product), null, BigDecimal.ONE, false));
        while (!open.isEmpty() && errors.count() == before) {
            Batch batch = open.element();
            if (batch.lines().hasNext()) {
                Catalogue.Line line = batch.lines().next();
                boolean passesOn = batch.tasks().isEmpty();
                open.push(batch(
                        catalogue.items.get(line.product()),
                        passesOn ? batch.consumer() : batch.tasks().get(0),
                        passesOn ? batch.ratio().multiply(line.quantity(), RATIO_DIGITS) : line.quantity(),
                        batch.partsDone()));
            } else if (!emit(open.pop(), into)) {
                return false;
            }
            cancellation.spend(1);
        }
        if (errors.count() == before) {
            checkNames();
            into.orders().add(new Goal(order.getId(), first, into.activities().size(), finals, due, order.getWeight()));
        }
        return true;
    }

    private Batch batch(Catalogue.Item item, @Nullable Task consumer, BigDecimal ratio, boolean leftOut) {
        BigDecimal needed =
                ratio.multiply(BigDecimal.valueOf(consumer == null ? order.getQuantity() : consumer.quantity()));
        if (!leftOut && (needed.compareTo(LIMIT) > 0 || ratio.compareTo(LEAST_RATIO) < 0)) {
            errors.add(
                    "quantity",
                    order.getQuantity() + " of order " + quote(order.getId()) + " need " + needed.doubleValue() + " of "
                            + quote(item.id()) + ", outside the limits of 1e-24 and 1e12: check the bill of materials");
        }
        long quantity = leftOut
                ? 1
                : needed.min(LIMIT).setScale(0, RoundingMode.CEILING).longValueExact();
        int occurrence = occurrences.merge(item.id(), 1, Integer::sum);
        List<Task> tasks = new ArrayList<>();
        boolean partsDone = leftOut;
        for (Catalogue.Step step : item.routing()) {
            String id = order.getId() + "/" + item.id() + (occurrence > 1 ? "#" + occurrence : "") + "/"
                    + step.source().getId();
            if (id.length() > Limits.OPERATION_ID_LENGTH) {
                errors.add(
                        "",
                        "the operation id " + quote(id) + " is longer than " + Limits.OPERATION_ID_LENGTH
                                + " characters: use shorter ids");
                break;
            }
            operations.add(id);
            tasks.add(new Task(id, step, quantity));
            if (leftOut || done.contains(id)) {
                tasks.clear();
                partsDone = true;
            }
            cancellation.spend(1);
        }
        return new Batch(
                item,
                tasks,
                consumer,
                leftOut ? BigDecimal.ONE : ratio,
                partsDone,
                item.bill().iterator());
    }

    private boolean emit(Batch batch, Expansion into) {
        for (int i = 0; i < batch.tasks().size(); i++) {
            Task task = batch.tasks().get(i);
            boolean lastOfBatch = i + 1 == batch.tasks().size();
            Task next = lastOfBatch ? batch.consumer() : batch.tasks().get(i + 1);
            if (task.work().compareTo(LIMIT) > 0) {
                errors.add(
                        "quantity",
                        "for " + order.getQuantity() + " units " + quote(task.id()) + " takes "
                                + task.work().toBigInteger() + ", above the limit of " + Limits.TIME
                                + ": split the order, or use a coarser time unit");
                return true;
            }
            if (next == null) {
                finals.add(into.activities().size());
            }
            into.activities()
                    .add(new Activity(
                            task.id(),
                            task.work().setScale(0, RoundingMode.CEILING).longValueExact(),
                            task.step().source().getDemands(),
                            release,
                            next == null ? deadline : null,
                            pins.get(task.id()),
                            task.step().source().getPausable(),
                            null,
                            1L,
                            order.getId(),
                            batch.item().id()));
            BigDecimal ratio = lastOfBatch ? batch.ratio() : BigDecimal.ONE;
            if (next != null
                    && next.work().compareTo(LIMIT) <= 0
                    && !new Handover(task, next, ratio, into.lags(), cancellation).addLags()) {
                errors.add(
                        "",
                        "at " + quote(task.id()) + " order " + quote(order.getId()) + " expands past the limit of "
                                + Limits.LAGS + " lags: use larger transfer lots, or split the request");
                return false;
            }
            cancellation.spend(4);
        }
        return true;
    }

    private void checkNames() {
        if (finals.isEmpty()) {
            errors.add(
                    "",
                    "order " + quote(order.getId()) + " has no operation to do: give product "
                            + quote(order.getProduct()) + " a routing, or leave the order out if it is done");
        }
        for (int i = 0; i < order.getPins().size(); i++) {
            errors.at(path + ".pins", i);
            checkName("operation", order.getPins().get(i).getOperation());
        }
        for (int i = 0; i < order.getDone().size(); i++) {
            errors.at(path + ".done", i);
            checkName("", order.getDone().get(i));
        }
    }

    private void checkName(String field, String operation) {
        if (!operations.contains(operation)) {
            errors.add(
                    field,
                    "order " + quote(order.getId()) + " has no operation " + quote(operation)
                            + ": write order/product/operation, as an event does");
        }
        cancellation.spend(1);
    }
}
