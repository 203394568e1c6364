package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNull;
import static org.netzplan.cli.internal.plant.CommonColumns.FAMILY;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netzplan.cli.internal.folder.Findings;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.ScheduleRequest;

/** The tables of materials and of their receipts. Only a material that some step consumes enters the request. */
final class Stock {
    private static final TableColumn ID = TableColumn.ofRecord("material, material id, item code, item, product,"
            + " product_id, part, component, article, sku, artikel, internal reference, default_code, id, name");
    private static final TableColumn NAME = TableColumn.ofRecord("name, display name, item name");
    private static final TableColumn ON_HAND = TableColumn.of("stock, on hand, quantity on hand, on hand quantity,"
            + " qty on hand, qty_available, in stock, inventory, actual qty, actual quantity, balance qty,"
            + " opening stock, initial stock, available, bestand");
    private static final TableColumn AT = TableColumn.of("date, at, receipt date, receipt at, delivery date,"
            + " expected arrival, date_planned, expected delivery date, expected date, required by, schedule_date,"
            + " arrival, arrival date, arrives, eta, due, due date, when, termin, datum");
    private static final TableColumn AT_TIME = TableColumn.of("time");
    private static final TableColumn AMOUNT = TableColumn.of("amount, receipt amount, receipt quantity, receipt qty,"
            + " receipt, delivery quantity, incoming, " + CommonColumns.QUANTITY_HEADINGS);
    private static final TableColumn ITEM =
            TableColumn.of("material, material id, item code, item, product, product_id, part, component, artikel, id");
    private static final TableColumn RECEIVED = TableColumn.of("received, received qty, qty_received");

    static final TableLayout LAYOUT = new TableLayout(
            "materials, stock, inventory, items, products, bin, stock balance, stock.quant, product.product,"
                    + " product.template, bestand, materialien, artikel",
            "",
            List.of(ID, NAME, ON_HAND, FAMILY, AT, AT_TIME, AMOUNT),
            List.of(List.of(ID), List.of(ON_HAND, AMOUNT, FAMILY)));
    static final TableLayout RECEIPTS = new TableLayout(
            "receipts, deliveries, purchases, purchase orders, purchase.order.line, supplies, zugange, lieferungen",
            "lines",
            List.of(ITEM, AT, AT_TIME, AMOUNT, RECEIVED),
            List.of(List.of(ITEM), List.of(AT), List.of(AMOUNT)));

    /** What is on hand of a material, and what arrives. */
    private static final class MaterialSupply {
        final Place place;
        final Map<Place, Receipt> receipts = new LinkedHashMap<>();
        BigDecimal onHand = BigDecimal.ZERO;

        MaterialSupply(Place place) {
            this.place = place;
        }
    }

    final Register names = new Register();

    private final Register products = new Register();
    private final Map<String, String> families = new HashMap<>();
    private final Map<String, MaterialSupply> supplies = new HashMap<>();
    private final Set<String> inRequest = new HashSet<>();
    private final Set<String> unlisted = new LinkedHashSet<>();

    Stock(TableFolder folder) {
        for (TableRow row : folder.rows(LAYOUT, ID)) {
            if (row.cell(ID).require("the name of a material")) {
                readItem(row);
            }
        }
        for (TableRow row : folder.rows(RECEIPTS)) {
            TableCell name = row.cell(ITEM);
            if (name.require("the name of a material") && row.cell(AT).require("the date of the receipt")) {
                if (names.find(name.text()) == null && !folder.files(LAYOUT).isEmpty()) {
                    name.noticeOnce(
                            "unlisted",
                            "a material that only receipts name, such as " + quote(name.text()) + ", has no stock");
                }
                readReceipt(row, supply(names.findOrAdd(name.text()), row));
            }
        }
    }

    /** The family that the table gives a product, or empty. */
    String family(String product) {
        String id = products.find(product);
        return id == null ? "" : families.getOrDefault(id, "");
    }

    /** Adds to what a step consumes. A material that no table lists is taken to be at hand. */
    void take(TableCell name, BigDecimal amount, Map<String, BigDecimal> consumes) {
        String id = names.find(name.text());
        if (amount.signum() < 0) {
            name.refuse(quote(name.text()) + " has the quantity " + amount + ": give 0 or more");
        } else if (id == null) {
            unlisted.add(name.text());
        } else if (amount.signum() > 0) {
            consumes.merge(id, amount, BigDecimal::add);
        }
    }

    void addTo(ScheduleRequest request, RequestPart root, String id) {
        if (inRequest.add(id)) {
            if (request.getMaterials() == null) {
                request.setMaterials(new ArrayList<>());
            }
            MaterialSupply supply = requireNonNull(supplies.get(id));
            Material material = new Material(id, supply.onHand.doubleValue(), new ArrayList<>());
            RequestPart part = root.add("materials", request.getMaterials(), material, supply.place);
            supply.receipts.forEach((place, receipt) -> part.add("receipts", material.getReceipts(), receipt, place));
        }
    }

    void tellUnlisted(Findings findings, Place folder) {
        if (!unlisted.isEmpty()) {
            findings.notice(
                    folder,
                    "these have no routing and no stock in the tables, and are taken to be at hand: "
                            + Names.some(unlisted));
        }
        if (inRequest.isEmpty() && !supplies.isEmpty()) {
            findings.notice(folder, "no step consumes a material: name them in the bills of materials or the routings");
        } else if (inRequest.size() < supplies.size()) {
            List<String> idle = supplies.keySet().stream()
                    .filter(id -> !inRequest.contains(id))
                    .sorted()
                    .toList();
            findings.notice(folder, "no open order consumes " + Names.some(idle));
        }
    }

    private void readItem(TableRow row) {
        String name = row.cell(ID).text();
        if (!row.cell(FAMILY).isBlank()) {
            families.put(products.add(name), row.cell(FAMILY).text());
        }
        boolean arrives = !row.cell(AT).isBlank();
        // A quantity without a date is on hand, and the rows of several stores add up.
        TableCell onHand = arrives || row.file.has(ON_HAND) ? row.cell(ON_HAND) : row.cell(AMOUNT);
        if (!arrives
                && row.file.has(ON_HAND)
                && row.cell(AMOUNT).number(BigDecimal.ZERO).signum() != 0) {
            row.cell(AMOUNT).noticeOnce("undated", "it is passed over where a row has no date of a receipt");
        }
        if (!arrives && onHand.isBlank() && row.file.has(FAMILY)) {
            return;
        }
        String id = names.add(name);
        names.alias(row.cell(NAME).text(), id);
        MaterialSupply supply = supply(id, row);
        BigDecimal amount = onHand.number(BigDecimal.ZERO);
        // Beside each of its receipts, the stock is only repeated.
        supply.onHand =
                row.file.has(AT) && row.file.has(ON_HAND) ? supply.onHand.max(amount) : supply.onHand.add(amount);
        if (arrives) {
            readReceipt(row, supply);
        }
    }

    private MaterialSupply supply(String id, TableRow row) {
        return supplies.computeIfAbsent(id, key -> new MaterialSupply(row.place()));
    }

    private static void readReceipt(TableRow row, MaterialSupply supply) {
        Object at = RequestPart.written(row.cell(AT).times().point(row.cell(AT_TIME)));
        if (row.cell(AMOUNT).require("the amount that arrives") && at != null) {
            BigDecimal open = row.cell(AMOUNT).number(BigDecimal.ZERO);
            if (row.file.has(RECEIVED)) {
                open = open.subtract(row.cell(RECEIVED).number(BigDecimal.ZERO)).max(BigDecimal.ZERO);
            }
            supply.receipts.put(row.place(), new Receipt(at, open.doubleValue()));
        }
    }
}
