package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;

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
     * @param consumer the operation that takes it, if any
     * @param ratio how many go into each unit of the consumer, or of the order
     */
    private record Batch(
            Catalogue.Item item,
            List<Task> tasks,
            @Nullable Task consumer,
            BigDecimal ratio,
            Iterator<Catalogue.Line> lines) {}

    private final Order order;
    private final int position;
    private final OrderProgress progress;
    private final Errors errors;
    private final Cancellation cancellation;
    private final @Nullable Long release;
    private final @Nullable Long deadline;
    private final long due;
    private final Map<String, Integer> occurrences = new HashMap<>();
    private final List<Integer> members = new ArrayList<>();
    private final List<Goal.End> ends = new ArrayList<>();

    /** Checks the order's own fields. */
    OrderExpander(
            Order order, int position, OrderProgress progress, Site site, Errors errors, Cancellation cancellation) {
        this.order = order;
        this.position = position;
        this.progress = progress;
        this.errors = errors;
        this.cancellation = cancellation;
        errors.at("orders", position);
        errors.within("quantity", order.getQuantity(), 1, Limits.TIME);
        errors.within("weight", order.getWeight(), 0, Limits.TIME);
        release = optional(site.time(order.getRelease(), Clock.Use.EARLIEST, "release", errors));
        deadline = optional(site.time(order.getDeadline(), Clock.Use.LATEST, "deadline", errors));
        due = site.time(order.getDue(), Clock.Use.LATEST, "due", errors);
        cancellation.spend(1);
    }

    private static @Nullable Long optional(long time) {
        return time == Clock.NONE ? null : time;
    }

    /** Adds the order to the expansion. Returns false if that has run into the limit on lags. */
    boolean expand(Catalogue catalogue, int product, Expansion into) {
        errors.at("orders", position);
        int before = errors.count();
        Deque<Batch> open = new ArrayDeque<>();
        open.push(batch(catalogue.items.get(product), null, BigDecimal.ONE));
        while (!open.isEmpty() && errors.count() == before) {
            Batch batch = open.element();
            if (batch.lines().hasNext()) {
                Catalogue.Line line = batch.lines().next();
                boolean passesOn = batch.tasks().isEmpty();
                open.push(batch(
                        catalogue.items.get(line.product()),
                        passesOn ? batch.consumer() : batch.tasks().get(0),
                        passesOn ? batch.ratio().multiply(line.quantity(), RATIO_DIGITS) : line.quantity()));
            } else if (!emit(open.pop(), into)) {
                return false;
            }
            cancellation.spend(1);
        }
        if (errors.count() == before) {
            progress.close(errors, into.warnings());
            if (!ends.isEmpty()) {
                into.orders().add(new Goal(order.getId(), members, ends, due, order.getWeight(), true, position));
            }
        }
        return true;
    }

    private Batch batch(Catalogue.Item item, @Nullable Task consumer, BigDecimal ratio) {
        BigDecimal needed =
                ratio.multiply(BigDecimal.valueOf(consumer == null ? order.getQuantity() : consumer.quantity));
        if (needed.compareTo(LIMIT) > 0 || ratio.compareTo(LEAST_RATIO) < 0) {
            errors.add(
                    "quantity",
                    order.getQuantity() + " of order " + quote(order.getId()) + " need " + needed.doubleValue() + " of "
                            + quote(item.id()) + ", outside the limits of 1e-24 and 1e12: check the bill of materials");
        }
        long quantity = needed.min(LIMIT).setScale(0, RoundingMode.CEILING).longValueExact();
        int occurrence = occurrences.merge(item.id(), 1, Integer::sum);
        List<Task> tasks = new ArrayList<>();
        // From the last operation back, since how far one has come depends on those after it.
        Task taker = consumer;
        for (int i = item.routing().size() - 1; i >= 0; i--) {
            Catalogue.Step step = item.routing().get(i);
            String id = order.getId() + "/" + item.id() + (occurrence > 1 ? "#" + occurrence : "") + "/"
                    + step.source().getId();
            if (id.length() > Limits.OPERATION_ID_LENGTH) {
                errors.add(
                        "",
                        "the operation id " + quote(id) + " is longer than " + Limits.OPERATION_ID_LENGTH
                                + " characters: use shorter ids");
                break;
            }
            taker = new Task(id, step, quantity, progress.enter(id, taker));
            tasks.add(taker);
            cancellation.spend(1);
        }
        Collections.reverse(tasks);
        return new Batch(item, tasks, consumer, ratio, item.bill().iterator());
    }

    private boolean emit(Batch batch, Expansion into) {
        for (int i = 0; i < batch.tasks().size(); i++) {
            Task task = batch.tasks().get(i);
            boolean lastOfBatch = i + 1 == batch.tasks().size();
            Task next = lastOfBatch ? batch.consumer() : batch.tasks().get(i + 1);
            if (task.isLeftOut()) {
                into.leftOut().add(task.id);
                progress.leaveOut(task, next, into.warnings());
                continue;
            }
            if (task.mostWork().compareTo(LIMIT) > 0) {
                errors.add(
                        "quantity",
                        "for " + order.getQuantity() + " units " + quote(task.id) + " takes "
                                + task.mostWork().toBigInteger() + ", above the limit of " + Limits.TIME
                                + ": split the order, or use a coarser time unit");
                return true;
            }
            add(task, next, batch.item(), into);
            BigDecimal ratio = lastOfBatch ? batch.ratio() : BigDecimal.ONE;
            if (next != null
                    && !next.isLeftOut()
                    && next.mostWork().compareTo(LIMIT) <= 0
                    && !Handover.addLags(task, next, ratio, into.lags(), cancellation)) {
                errors.add(
                        "",
                        "at " + quote(task.id) + " order " + quote(order.getId()) + " expands past the limit of "
                                + Limits.LAGS + " lags: use larger transfer lots, or split the request");
                return false;
            }
            cancellation.spend(4L * task.step.ways().size());
        }
        return true;
    }

    private void add(Task task, @Nullable Task next, Catalogue.Item item, Expansion into) {
        Operation operation = task.step.source();
        int activity = into.activities().size();
        // Work that has started waits for nothing, so what was overtaken may be the last of the order to finish.
        boolean overtaken =
                next != null && next.standing != Task.Standing.OPEN && task.standing != Task.Standing.FINISHED;
        if (next == null || overtaken) {
            long rest = overtaken ? 0 : operation.getMinWait();
            ends.add(new Goal.End(activity, rest, rest == 0 ? Calendars.ALWAYS : task.step.waitCalendar()));
        }
        members.add(activity);
        into.tasks().add(task);
        Activity labels = new Activity(
                task.id,
                0L,
                operation.getDemands(),
                release,
                next == null || overtaken ? deadline : null,
                progress.pin(task.id),
                operation.getPausable(),
                null,
                1L,
                order.getId(),
                item.id());
        labels.setFamily(operation.getFamily());
        into.activities().add(labels);
    }
}
