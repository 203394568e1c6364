package org.netzplan.cli.internal.plant;

import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFile;
import org.netzplan.cli.internal.folder.TableRow;

/** The columns that several tables have. */
final class CommonColumns {
    static final String ORDER_HEADINGS =
            "order, order id, order no, order number, manufacturing order, production order,"
                    + " production_id, work order, job, job id, job no, job number, mo, wo, auftrag, auftragsnummer";
    static final String RESOURCE_HEADINGS = "machine, machine id, workstation, workstation name, workstation machine,"
            + " work center, work center id, work center name, resource, resource id, maschine, arbeitsplatz";
    static final String OPERATION_HEADINGS = "operation, operation name, operation id, arbeitsgang, vorgang";
    static final String QUANTITY_HEADINGS = "quantity, qty, product_qty, amount, menge";

    static final TableColumn PRODUCT = TableColumn.ofRecord("product, item to manufacture, production item,"
            + " bill of material product, bom_id product_tmpl_id, product_tmpl_id, product id, product code, item, item code, item no,"
            + " item number, part, part no, part number, article, sku, parent, parent item, parent product, assembly,"
            + " parent product template, product name, item name, produkt, artikel, teil, material");
    /** Odoo names the product of an operation or a component only through its bill. */
    static final TableColumn BILL = TableColumn.ofRecord(
            "bill of material, parent bom, bom_id, bom, bom no, routing, routing name, routing id");

    static final TableColumn BILL_ID = TableColumn.ofRecord("id, reference, code");
    static final TableColumn BILL_QUANTITY =
            TableColumn.ofRecord("base quantity, output quantity, " + QUANTITY_HEADINGS);
    static final TableColumn ACTIVE = TableColumn.ofRecord("active, is active");
    static final TableColumn DEFAULT = TableColumn.ofRecord("is default");

    static final TableColumn RESOURCE = TableColumn.ofRecord("resource, " + RESOURCE_HEADINGS);
    static final TableColumn FAMILY =
            TableColumn.of("family, product family, setup family, setup group, changeover family, familie");
    static final TableColumn STATUS = TableColumn.ofRecord("status, state");
    static final TableColumn TIME_UNIT = TableColumn.of("time unit, unit of time, unit, zeiteinheit");

    private CommonColumns() {}

    /** The product of a routing's or a bill's row. */
    static TableCell product(TableRow row) {
        return row.file.has(PRODUCT) || !row.file.has(BILL) ? row.cell(PRODUCT) : bill(row);
    }

    /** The name of a bill, without the reference that Odoo puts before it. */
    static TableCell bill(TableRow row) {
        TableCell bill = row.cell(BILL);
        return bill.part(bill.text().replaceFirst("^[^:\\[]+: ", ""));
    }

    static TableColumn productKey(TableFile file) {
        return file.has(PRODUCT) ? PRODUCT : BILL;
    }

    /** Whether a row belongs to a bill that the ERP would take. */
    static boolean isInUse(TableRow row) {
        return row.cell(ACTIVE).isYes(true) && row.cell(DEFAULT).isYes(true);
    }
}
