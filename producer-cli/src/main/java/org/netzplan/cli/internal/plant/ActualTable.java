package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.PRODUCT;
import static org.netzplan.cli.internal.plant.CommonColumns.STATUS;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.OrderTable.Entered;
import org.netzplan.cli.internal.plant.Step.Way;
import org.netzplan.cli.internal.plant.StepFinder.Found;
import org.netzplan.schemas.Actual;

/** Reads what has happened on the floor: a row for each step that has started. */
final class ActualTable {
    /** In Odoo a work order is a step, and in ERPNext an order. */
    private static final TableColumn ORDER = TableColumn.ofRecord(CommonColumns.ORDER_HEADINGS);

    private static final TableColumn STEP =
            TableColumn.of(CommonColumns.OPERATION_HEADINGS + ", activity, work order, step, op, name");
    private static final TableColumn REMAINING = TableColumn.of("remaining, remaining time, time left, left, restzeit");
    private static final TableColumn DONE = TableColumn.of("done quantity, quantity done, qty done, done qty,"
            + " total completed qty, completed qty, completed quantity, quantity produced, qty_produced, good quantity,"
            + " done, gutmenge");
    private static final TableColumn STOPPED = TableColumn.of("stopped, interrupted, paused, is paused");
    private static final TableColumn ALTERNATIVE = TableColumn.of("alternative");

    static final TableLayout LAYOUT = new TableLayout(
            "actuals, progress, job cards, confirmations, feedback, facts, mrp.workorder, ruckmeldungen",
            "",
            Stream.of(
                            List.of(ORDER, STEP, RoutingTable.SEQUENCE, PRODUCT, STATUS),
                            Period.COLUMNS,
                            List.of(REMAINING, DONE, STOPPED, ALTERNATIVE),
                            NamedDemands.COLUMNS)
                    .flatMap(List::stream)
                    .toList(),
            List.of(List.of(STEP, RoutingTable.SEQUENCE), List.of(Period.FROM, STATUS)));

    private static final Set<String> FINISHED = Set.of("done", "finished", "completed", "complete", "closed", "fertig");
    private static final Set<String> RUNNING =
            Set.of("running", "started", "progress", "inprogress", "inprocess", "workinprogress", "wip", "lauft");
    private static final Set<String> HALTED = Set.of("stopped", "onhold", "paused", "interrupted", "unterbrochen");
    private static final Set<String> NOT_BEGUN = Set.of(
            "open",
            "planned",
            "notstarted",
            "pending",
            "ready",
            "todo",
            "blocked",
            "waiting",
            "waitingforanotherwo",
            "waitingforcomponents",
            "materialtransferred",
            "draft",
            "cancel",
            "cancelled",
            "canceled",
            "offen");

    /** Every start and finish. */
    final List<Object> times = new ArrayList<>();

    private final PlantDraft plant;
    private final OrderTable orders;
    private final NamedDemands demands;

    ActualTable(PlantDraft plant, OrderTable orders) {
        this.plant = plant;
        this.orders = orders;
        demands = new NamedDemands(plant.centres);
    }

    void read() {
        for (TableRow row : plant.folder.rows(LAYOUT, ORDER)) {
            TableCell status = row.cell(STATUS);
            TableCell step = row.first(STEP, RoutingTable.SEQUENCE);
            if (!status.isBlank()
                    && Stream.of(FINISHED, RUNNING, HALTED, NOT_BEGUN).noneMatch(status::isAnyOf)) {
                status.refuse("unknown status " + quote(status.text()) + ": use open, running, stopped or done");
            }
            boolean begun = !status.isAnyOf(NOT_BEGUN) && !(status.isBlank() && row.isBlank(Period.COLUMNS));
            Entered order = begun && step.require("a step") ? order(row.cell(ORDER), step) : null;
            Found found = order == null ? null : StepFinder.find(order, row.cell(PRODUCT), step);
            if (order != null && found != null) {
                readActual(row, order, found);
            }
        }
    }

    /** Null for an order that is closed, or after an error. The whole id of an operation begins with its order. */
    private @Nullable Entered order(TableCell named, TableCell step) {
        String id = orders.names.find(named.text());
        String text = step.text();
        for (int end = text.indexOf('/'); named.isBlank() && id == null && end > 0; end = text.indexOf('/', end + 1)) {
            id = orders.names.find(text.substring(0, end));
        }
        if (id == null && !named.isBlank()) {
            named.noticeOnce(
                    "gone", "rows of orders that are not listed, such as " + quote(named.text()) + ", are passed over");
        } else if (id == null) {
            step.refuse(quote(text) + " names no order: add a column \"order\", or write order/product/operation");
        }
        return id == null ? null : orders.open.get(id);
    }

    private void readActual(TableRow row, Entered order, Found found) {
        TableCell status = row.cell(STATUS);
        Period period = Period.of(row);
        // Until a step is finished, an ERP may show the end that it expects.
        Object finish = status.isAnyOf(RUNNING) || status.isAnyOf(HALTED) ? null : period.to();
        Object start = period.from() != null ? period.from() : finish;
        if (status.isAnyOf(FINISHED) && finish == null) {
            order.part().add("done", order.order().getDone(), found.id(), row.place());
            return;
        } else if (start == null) {
            row.cell(Period.FROM).require("the start of this step");
            return;
        }
        times.add(finish != null ? finish : start);
        TableCell remaining = row.cell(REMAINING);
        long done = finish != null || !remaining.isBlank() ? 0 : row.cell(DONE).whole(0);
        Actual actual = new Actual(
                found.id(),
                RequestPart.written(start),
                RequestPart.written(finish),
                finish != null || remaining.isBlank()
                        ? null
                        : remaining
                                .times()
                                .work()
                                .setScale(0, RoundingMode.CEILING)
                                .longValue(),
                done == 0 ? null : done,
                finish == null && (status.isAnyOf(HALTED) || row.cell(STOPPED).isYes(false)),
                null,
                null);
        readWay(row, found.step(), actual);
        if (plant.request.getActuals() == null) {
            plant.request.setActuals(new ArrayList<>());
        }
        plant.root
                .add("actuals", plant.request.getActuals(), actual, row.place())
                .from("activity", row.cell(STEP))
                .from("start", row.cell(Period.FROM))
                .from("finish", row.cell(Period.TO))
                .from("remaining", remaining)
                .from("doneQuantity", row.cell(DONE))
                .from("demands", NamedDemands.main(row));
    }

    /** Takes the way that has the most of the resources in use, and puts those in the place of their pools. */
    private void readWay(TableRow row, Step step, Actual actual) {
        List<String> machines =
                List.copyOf(demands.choices(NamedDemands.main(row)).get(0).keySet());
        List<String> inUse = new ArrayList<>(machines);
        // A person is often named who is no resource of the plan.
        Stream.of(NamedDemands.RESOURCES, NamedDemands.CREW, NamedDemands.TOOL)
                .flatMap(column -> plant.centres.list(row.cell(column)).stream())
                .map(name -> plant.centres.names.find(name.text()))
                .filter(id -> id != null && !inUse.contains(id))
                .forEach(inUse::add);
        TableCell label = row.cell(ALTERNATIVE);
        Way way = step.ways.stream()
                .filter(each -> label.isBlank() || each.id().equalsIgnoreCase(label.text()))
                .max(Comparator.comparingLong(each ->
                        inUse.stream().filter(id -> demandFor(each, id) != null).count()))
                .orElse(null);
        if (way == null) {
            label.refuse("unknown alternative " + quote(label.text()) + ": name the work centre instead");
            return;
        }
        Map<String, String> replaced = new LinkedHashMap<>();
        for (String id : inUse) {
            String demand = demandFor(way, id);
            if (demand != null) {
                replaced.put(demand, id);
            } else if (!machines.isEmpty() && id.equals(machines.get(0))) {
                way.demands().keySet().stream().limit(1).forEach(planned -> replaced.put(planned, id));
            }
        }
        Map<String, Integer> held = new LinkedHashMap<>();
        way.demands().forEach((id, amount) -> held.put(replaced.getOrDefault(id, id), amount));
        actual.setAlternative(way.equals(step.ways.get(0)) ? null : way.id());
        boolean asPlanned = held.equals(way.demands());
        // The planner assumes a member for each pool that is left.
        held.keySet().removeIf(id -> plant.centres.centre(id) == null);
        actual.setDemands(asPlanned ? null : held);
    }

    private @Nullable String demandFor(Way way, String resource) {
        return way.demands().keySet().stream()
                .filter(id -> id.equals(resource) || plant.centres.members(id).contains(resource))
                .findFirst()
                .orElse(null);
    }
}
