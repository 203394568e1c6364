package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.PRODUCT;
import static org.netzplan.cli.internal.plant.CommonColumns.STATUS;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.schemas.Order;

/** Reads the orders. */
final class OrderTable {
    static final TableColumn ID =
            TableColumn.ofRecord(CommonColumns.ORDER_HEADINGS + ", reference, id, name, number, no, sales order, so");

    private static final TableColumn NAME = TableColumn.ofRecord("name, id, external id");
    private static final TableColumn QUANTITY = TableColumn.ofRecord("quantity to produce, qty to manufacture,"
            + " order quantity, order qty, " + CommonColumns.QUANTITY_HEADINGS + ", pieces, pcs, units, lot size");
    private static final TableColumn RELEASE = TableColumn.ofRecord("release, release date, earliest start, not before,"
            + " planned start date, planned start, scheduled date, date_planned_start, date_start, start date, start,"
            + " freigabe");
    private static final TableColumn DUE = TableColumn.ofRecord("due, due date, due at, due by, date due,"
            + " expected delivery date, delivery date, delivery, promised date, required date, required by, need date,"
            + " ship date, termin, liefertermin, lieferdatum, fallig");
    private static final TableColumn DUE_TIME = TableColumn.ofRecord("due time");
    private static final TableColumn DEADLINE =
            TableColumn.ofRecord("deadline, date_deadline, hard deadline, latest finish");
    private static final TableColumn WEIGHT = TableColumn.ofRecord("weight, priority weight, gewichtung");

    static final TableLayout LAYOUT = new TableLayout(
            "orders, jobs, demand, mrp.production, auftrage",
            "",
            List.of(ID, PRODUCT, CommonColumns.BILL, NAME, QUANTITY, RELEASE, DUE, DUE_TIME, DEADLINE, WEIGHT, STATUS),
            List.of(List.of(ID)));

    private static final Set<String> CLOSED = Set.of(
            "done",
            "completed",
            "complete",
            "finished",
            "closed",
            "toclose",
            "cancel",
            "cancelled",
            "canceled",
            "stopped");

    /** An order of the request, with how it is made. */
    record Entered(Order order, Makeup recipe, RequestPart part) {}

    final Register names = new Register();
    /** Those that are closed are known by name, but are not here. */
    final Map<String, Entered> open = new HashMap<>();
    /** The release of each open order, or null. */
    final List<@Nullable Object> releases = new ArrayList<>();

    private final PlantDraft plant;
    private final Recipes products;
    private final Recipes ofOrders;
    private final ProductMaker maker;
    private final Map<String, TableRow> rows = new HashMap<>();

    OrderTable(PlantDraft plant, Recipes products, Recipes ofOrders) {
        this.plant = plant;
        this.products = products;
        this.ofOrders = ofOrders;
        maker = new ProductMaker(plant, products);
    }

    void read() {
        Set<String> closed = new LinkedHashSet<>();
        for (TableRow row : plant.folder.rows(LAYOUT, ID)) {
            if (isNextOrder(row)) {
                String id = names.add(row.cell(ID).text());
                names.alias(row.cell(NAME).text(), id);
                if (row.cell(STATUS).isAnyOf(CLOSED)) {
                    closed.add(id);
                } else {
                    readOrder(row, id);
                }
            }
        }
        if (!closed.isEmpty()) {
            plant.findings.notice(plant.place, "these orders are left out by their status: " + Names.some(closed));
        }
        if (open.isEmpty() && !plant.findings.hasErrors()) {
            plant.findings.refuse(
                    plant.folder.files(LAYOUT).get(0).place(ID), "no open order follows the header: add one");
        }
        ofOrders.byName.values().stream()
                .filter(recipe -> names.find(recipe.name) == null)
                .forEach(recipe ->
                        recipe.cell.refuse("unknown order " + quote(recipe.name) + ": " + names.advice(recipe.name)));
    }

    /** An order has further rows only if they hold its steps or other lines. */
    private boolean isNextOrder(TableRow row) {
        boolean hasLines = row.file.isNested() || row.file.holds(RoutingTable.LAYOUT);
        TableCell id = row.cell(ID);
        if (!row.beginsRecord()) {
            if (!hasLines) {
                plant.findings.refuse(row.place(), "the row names no order: give each row one of its own");
            }
            return false;
        }
        TableRow first = id.require("the name of the order") ? rows.putIfAbsent(names.add(id.text()), row) : row;
        if (first != null && !id.isBlank() && !(hasLines && first.file.equals(row.file))) {
            id.refuse(quote(id.text()) + " is also in " + first.place().file() + ":"
                    + first.place().line() + ": give each row a name of its own");
        }
        return first == null;
    }

    private @Nullable Makeup recipe(TableCell product, TableCell bill) {
        Makeup named = products.find(bill.text());
        Makeup usual = products.find(product.text());
        if (named == null && usual != null && !bill.isBlank()) {
            bill.noticeOnce(
                    "bill",
                    "an order whose bill is not in use, such as " + quote(bill.text()) + ", gets its product's");
        }
        return named != null ? named : usual;
    }

    private void readOrder(TableRow row, String id) {
        TableCell product = row.cell(PRODUCT);
        Makeup own = ofOrders.find(id);
        Makeup recipe = own != null ? own : recipe(product, CommonColumns.bill(row));
        if (recipe == null) {
            if (product.require("a product, or steps for this order in the routings")) {
                product.refuse(quote(product.text()) + " has no routing: " + products.names.advice(product.text()));
            }
            return;
        }
        if (row.file.has(QUANTITY)) {
            row.cell(QUANTITY).require("a quantity");
        }
        // Odoo's deadline is the date that was promised, and may be missed.
        boolean soft = plant.folder.isFromOdoo() && row.file.has(DEADLINE) && !row.file.has(DUE);
        TableCell due = row.cell(soft ? DEADLINE : DUE);
        if (soft) {
            due.noticeOnce("soft", "as in Odoo, it is read as a due date, which may be missed");
        }
        Object release = row.cell(RELEASE).times().point();
        Order order = new Order(
                id,
                own != null ? maker.ofOrder(own, product.text()) : maker.product(recipe),
                row.cell(QUANTITY).whole(1),
                RequestPart.written(release),
                RequestPart.written(due.times().point(row.cell(DUE_TIME))),
                row.cell(WEIGHT).whole(1),
                soft ? null : RequestPart.written(row.cell(DEADLINE).times().point()),
                new ArrayList<>(),
                new ArrayList<>());
        RequestPart part = plant.root
                .add("orders", plant.request.getOrders(), order, row.place())
                .from("id", row.cell(ID))
                .from("product", product)
                .from("quantity", row.cell(QUANTITY))
                .from("release", row.cell(RELEASE))
                .from("due", due)
                .from("weight", row.cell(WEIGHT))
                .from("deadline", row.cell(DEADLINE));
        open.put(id, new Entered(order, recipe, part));
        releases.add(release);
    }
}
