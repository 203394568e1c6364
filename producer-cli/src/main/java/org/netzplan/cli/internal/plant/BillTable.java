package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.ACTIVE;
import static org.netzplan.cli.internal.plant.CommonColumns.BILL;
import static org.netzplan.cli.internal.plant.CommonColumns.BILL_ID;
import static org.netzplan.cli.internal.plant.CommonColumns.BILL_QUANTITY;
import static org.netzplan.cli.internal.plant.CommonColumns.DEFAULT;
import static org.netzplan.cli.internal.plant.CommonColumns.PRODUCT;

import java.math.BigDecimal;
import java.util.List;
import org.netzplan.cli.internal.folder.CellTimes;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFile;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;

/** Sorts the lines of the bills of materials by their product. */
final class BillTable {
    static final TableColumn COMPONENT = TableColumn.of("component, component id, component item, child, child item,"
            + " komponente, raw material, material, item code, product_id, part, item, product");
    static final TableColumn STEP =
            TableColumn.of(CommonColumns.OPERATION_HEADINGS + ", consumed in operation, item operation, step");

    private static final TableColumn QUANTITY = TableColumn.of("quantity per unit, quantity per, qty per, qty per unit,"
            + " per unit, component quantity, stock qty, usage, " + CommonColumns.QUANTITY_HEADINGS);

    static final TableLayout LAYOUT = new TableLayout(
            "bom, bills of materials, bill of materials, bills, components, bom lines, bom items, mrp.bom,"
                    + " mrp.bom.line, stuckliste, stucklisten",
            "lines",
            List.of(COMPONENT, PRODUCT, BILL, QUANTITY, STEP, BILL_QUANTITY, BILL_ID, ACTIVE, DEFAULT),
            List.of(List.of(PRODUCT, BILL), List.of(COMPONENT)));

    private BillTable() {}

    static void read(TableFolder folder, Recipes products) {
        for (TableFile file : folder.files(LAYOUT)) {
            for (TableRow row : file.rows(CommonColumns.productKey(file))) {
                TableCell product = CommonColumns.product(row);
                if (!CommonColumns.isInUse(row) || !product.require("a product")) {
                    continue;
                }
                Makeup recipe = products.findOrAdd(product);
                recipe.checkOneBill(row);
                if (file.isNested()) {
                    products.names.alias(row.cell(BILL_ID).text(), recipe.name);
                }
                if (!row.isBlank(List.of(COMPONENT, QUANTITY))
                        && row.cell(COMPONENT).require("a component")) {
                    recipe.lines.add(row);
                }
            }
        }
    }

    /** How much of the component goes into one unit. */
    static BigDecimal quantity(TableRow line) {
        TableCell quantity = line.cell(QUANTITY);
        if (line.file.has(QUANTITY)) {
            quantity.require("a quantity");
        }
        return quantity.number(BigDecimal.ONE).divide(line.cell(BILL_QUANTITY).factor(), CellTimes.EXACT_ENOUGH);
    }
}
