package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.ACTIVE;
import static org.netzplan.cli.internal.plant.CommonColumns.BILL;
import static org.netzplan.cli.internal.plant.CommonColumns.DEFAULT;
import static org.netzplan.cli.internal.plant.CommonColumns.FAMILY;
import static org.netzplan.cli.internal.plant.CommonColumns.PRODUCT;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFile;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;

/** Sorts the rows of the routings into steps. Rows with the same sequence number and name are ways of one step. */
final class RoutingTable {
    static final TableColumn SEQUENCE = TableColumn.of("sequence, seq, sequence id, sequence no, sequence number,"
            + " seq no, step no, step number, op no, operation no, operation number, op seq, position, pos, idx,"
            + " afo, folge, reihenfolge, no, nr");
    /** A number or a name, and so it serves as either. */
    static final TableColumn STEP = TableColumn.of("step, op, schritt");

    static final TableColumn MIN_WAIT = TableColumn.of(
            "min wait, minimum wait, wait, wait time, waiting time, wait after, move time, liegezeit, wartezeit");
    static final TableColumn MAX_WAIT = TableColumn.of("max wait, maximum wait, max wait time");
    static final TableColumn WAIT_CALENDAR = TableColumn.of("wait calendar");
    static final TableColumn TRANSFER_LOT =
            TableColumn.of("transfer lot, transfer batch, transfer quantity, send ahead quantity");
    static final TableColumn PAUSABLE = TableColumn.of("pausable, interruptible, can pause");

    private static final TableColumn ORDER = TableColumn.ofRecord(CommonColumns.ORDER_HEADINGS);
    private static final TableColumn NAME = TableColumn.of(
            CommonColumns.OPERATION_HEADINGS + ", step name, op name, process, task, activity, name, id");

    private static final List<TableColumn> OF_A_STEP = Stream.of(
                    List.of(SEQUENCE, STEP, NAME, MIN_WAIT, MAX_WAIT, WAIT_CALENDAR, TRANSFER_LOT, PAUSABLE, FAMILY),
                    NamedDemands.COLUMNS,
                    WayReader.COLUMNS)
            .flatMap(List::stream)
            .toList();

    static final TableLayout LAYOUT = new TableLayout(
            "routings, routes, operations, steps, mrp.routing.workcenter, work center usage, arbeitsplan, arbeitsplane",
            "operations",
            Stream.of(List.of(PRODUCT, BILL, ORDER), OF_A_STEP, List.of(ACTIVE, DEFAULT))
                    .flatMap(List::stream)
                    .toList(),
            List.of(
                    List.of(PRODUCT, BILL, ORDER, OrderTable.ID),
                    List.of(NamedDemands.CENTRE, NamedDemands.MACHINE, NamedDemands.RESOURCES),
                    WayReader.TIMES));

    private RoutingTable() {}

    /** A routing that names an order is that order's alone. */
    static void read(TableFolder folder, Recipes ofProducts, Recipes ofOrders, WayReader ways) {
        for (TableFile file : folder.files(LAYOUT)) {
            boolean countsSteps = countsSteps(file);
            TableColumn order = file.holds(OrderTable.LAYOUT) ? OrderTable.ID : ORDER;
            boolean byOrder = file.has(order) && !countsSteps;
            for (TableRow row : file.rows(byOrder ? order : CommonColumns.productKey(file))) {
                TableCell owner = byOrder ? row.cell(order) : CommonColumns.product(row);
                boolean isStep = !row.isBlank(OF_A_STEP) && CommonColumns.isInUse(row);
                if (isStep && owner.require(byOrder ? "an order" : "a product")) {
                    Makeup recipe = (byOrder ? ofOrders : ofProducts).findOrAdd(owner);
                    recipe.checkOneBill(row);
                    ways.read(row, step(recipe, row, countsSteps ? row.own(ORDER) : row.cell(SEQUENCE)), byOrder);
                }
            }
        }
        Stream.of(ofProducts, ofOrders)
                .flatMap(recipes -> recipes.byName.values().stream())
                .forEach(RoutingTable::sort);
    }

    /** Whether the column that is headed order holds the order of the steps. */
    private static boolean countsSteps(TableFile file) {
        return file.has(PRODUCT)
                && file.place(ORDER).heading().equalsIgnoreCase("order")
                && !file.has(SEQUENCE)
                && !file.has(STEP)
                && file.rows().stream().allMatch(row -> row.cell(ORDER).isNumber());
    }

    /** The step that a row is a way of, which is added if the row is its first. */
    private static Step step(Makeup recipe, TableRow row, TableCell numbered) {
        TableCell either = row.cell(STEP);
        TableCell number = numbered.place().heading().isEmpty() && either.isNumber() ? either : numbered;
        BigDecimal sequence = number.isBlank() ? null : number.number(BigDecimal.ZERO);
        String name = row.first(NAME, STEP).text();
        if (name.isEmpty() || (number.equals(either) && row.cell(NAME).isBlank())) {
            name = sequence == null
                    ? Integer.toString(recipe.steps.size() + 1)
                    : sequence.stripTrailingZeros().toPlainString();
        }
        boolean isAlternative = WayReader.isMarkedAlternative(row);
        for (Step step : recipe.steps) {
            boolean sameName = step.name.equalsIgnoreCase(name);
            if (step.hasSequence(sequence)
                    ? isAlternative || row.cell(NAME).isBlank() || (sameName && !hasTies(row))
                    : sequence == null && sameName && isAlternative) {
                return step;
            } else if (step.hasSequence(sequence) && !hasTies(row)) {
                number.noticeOnce(
                        "ties",
                        quote(step.name) + " and " + quote(name) + " have the same number, and follow each other as"
                                + " their rows do; for alternatives, give them one name");
            }
        }
        Step step = new Step(row, sequence, name);
        recipe.steps.add(step);
        return step;
    }

    /** An ERP gives all steps the same number until somebody sorts them, and has no rows for alternatives. */
    private static boolean hasTies(TableRow row) {
        return row.file.isFromOdoo() || row.file.isNested();
    }

    private static void sort(Makeup recipe) {
        List<Step> unnumbered =
                recipe.steps.stream().filter(step -> step.sequence == null).toList();
        if (unnumbered.isEmpty()) {
            recipe.steps.sort(Comparator.comparing(step -> Objects.requireNonNull(step.sequence)));
        } else if (unnumbered.size() < recipe.steps.size()) {
            unnumbered.forEach(step -> step.row.first(SEQUENCE, STEP).require("a number, as the other steps have"));
        }
        Map<String, Integer> seen = new HashMap<>();
        for (Step step : recipe.steps) {
            int count = seen.merge(step.name, 1, Integer::sum);
            step.id = count == 1 ? step.name : step.name + " " + count;
        }
    }
}
