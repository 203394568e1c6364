package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableRow;

/** How a product or a single order is made: the rows of its routing and of its bill of materials. */
final class Makeup {
    final String name;
    /** Where it is first named. */
    final TableCell cell;

    final List<Step> steps = new ArrayList<>();
    final List<TableRow> lines = new ArrayList<>();
    /** The components that are made too, once it is in the request. */
    final List<Makeup> parts = new ArrayList<>();

    /** Its id in the request, once it is there. */
    @Nullable
    String id;

    private @Nullable TableRow record;

    Makeup(String name, TableCell cell) {
        this.name = name;
        this.cell = cell;
    }

    /** Refuses a row of a second bill, since the two would be added up. */
    void checkOneBill(TableRow row) {
        TableRow first = record;
        if (first == null || !first.file.equals(row.file)) {
            record = row;
            return;
        }
        boolean another = row.file.has(CommonColumns.BILL_ID)
                ? !row.cell(CommonColumns.BILL_ID)
                        .text()
                        .equals(first.cell(CommonColumns.BILL_ID).text())
                : !row.placeOfRecord().equals(first.placeOfRecord()) && !row.beginsRecord();
        if (row.file.isNested() && another) {
            CommonColumns.product(row)
                    .refuse(quote(name) + " has another bill in line "
                            + first.placeOfRecord().line() + ": keep one, or mark one in a column \"is default\"");
        }
    }
}
