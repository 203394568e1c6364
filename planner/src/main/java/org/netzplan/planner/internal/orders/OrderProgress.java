package org.netzplan.planner.internal.orders;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Warning;

/** What an order says of its single operations: which are pinned, and which are done. */
final class OrderProgress {
    private static final int NAMED = 3;

    private final Order order;
    private final String path;
    private final Map<String, Task.Standing> started;
    private final Map<String, Long> pins = new HashMap<>();
    private final Set<String> done;
    private final Map<String, Task.Standing> operations = new HashMap<>();
    private final List<String> assumed = new ArrayList<>();

    /** {@code started} holds the operations that have an actual. */
    OrderProgress(
            Order order,
            int position,
            Map<String, Task.Standing> started,
            Site site,
            Errors errors,
            Cancellation cancellation) {
        this.order = order;
        this.path = "orders[" + position + "]";
        this.started = started;
        done = new HashSet<>(order.getDone());
        int place = 0;
        for (Pin pin : order.getPins()) {
            errors.at(path + ".pins", place++);
            long start = site.time(pin.getFixedStart(), Clock.Use.PIN, "fixedStart", errors);
            if (pins.put(pin.getOperation(), start) != null) {
                errors.add("operation", quote(pin.getOperation()) + " is pinned twice: keep one pin");
            }
            cancellation.spend(1);
        }
    }

    @Nullable
    Long pin(String operation) {
        return pins.get(operation);
    }

    /** Enters an operation of the order, given the one that takes its parts, and says how far it has come. */
    Task.Standing enter(String operation, @Nullable Task taker) {
        Task.Standing after = taker == null ? Task.Standing.OPEN : taker.standing;
        Task.Standing standing = started.get(operation);
        if (standing == null) {
            standing = done.contains(operation) || after == Task.Standing.DONE
                    ? Task.Standing.DONE
                    : after == Task.Standing.OPEN ? after : Task.Standing.ASSUMED_DONE;
        }
        if (standing == Task.Standing.ASSUMED_DONE) {
            assumed.add(operation);
        }
        operations.put(operation, standing);
        return standing;
    }

    /** Warns if an operation that is left out has a wait that would still count. */
    void leaveOut(Task task, @Nullable Task taker, List<Warning> warnings) {
        Operation operation = task.step.source();
        if (taker == null
                ? operation.getMinWait() > 0
                : taker.standing == Task.Standing.OPEN
                        && (operation.getMinWait() > 0 || operation.getMaxWait() != null)) {
            int place = order.getDone().indexOf(task.id);
            warnings.add(new Warning(
                    path + ".done[" + place + "]",
                    "the wait after " + quote(task.id)
                            + " is lost, since done gives no time: send an actual with its finish"));
        }
    }

    /** Once all operations are entered: checks the names in pins and done, and warns of what was assumed or lost. */
    void close(Errors errors, List<Warning> warnings) {
        if (operations.isEmpty()) {
            errors.add(
                    "",
                    "order " + quote(order.getId()) + " has no operation to do: give product "
                            + quote(order.getProduct()) + " a routing");
        }
        int place = 0;
        for (Pin pin : order.getPins()) {
            errors.at(path + ".pins", place++);
            Task.Standing standing = find("operation", pin.getOperation(), errors);
            if (standing == Task.Standing.DONE || standing == Task.Standing.ASSUMED_DONE) {
                warnings.add(new Warning(
                        errors.path(),
                        "the pin of " + quote(pin.getOperation()) + " is lost, since it counts as done"));
            }
        }
        place = 0;
        for (String operation : order.getDone()) {
            errors.at(path + ".done", place++);
            if (find("", operation, errors) == Task.Standing.STARTED) {
                warnings.add(new Warning(
                        errors.path(), quote(operation) + " is not taken as done, since its actual has no finish"));
            }
        }
        if (!assumed.isEmpty()) {
            String names = assumed.stream().limit(NAMED).map(SafeText::quote).collect(Collectors.joining(", "));
            warnings.add(new Warning(
                    path,
                    names + (assumed.size() > NAMED ? " and " + (assumed.size() - NAMED) + " more" : "")
                            + (assumed.size() > 1 ? " have no actual, and are" : " has no actual, and is")
                            + " assumed done, since a later operation has started"));
        }
    }

    private Task.@Nullable Standing find(String field, String operation, Errors errors) {
        Task.Standing standing = operations.get(operation);
        if (standing == null) {
            errors.add(
                    field,
                    "order " + quote(order.getId()) + " has no operation " + quote(operation)
                            + ": write order/product/operation, as an event does");
        }
        return standing;
    }
}
