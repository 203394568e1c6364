package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.RESOURCE;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;

/** Reads the times in which resources are down, over which work pauses, and those in which they are booked. */
final class DowntimeTable {
    private static final TableColumn AMOUNT = TableColumn.of(CommonColumns.QUANTITY_HEADINGS);

    static final TableLayout LAYOUT = layout(
            "downtimes, downtime entry, maintenance, breakdowns, outages, time off, resource.calendar.leaves,"
                    + " ausfalle, wartung",
            List.of(RESOURCE));
    static final TableLayout BOOKINGS = layout("reservations, bookings", List.of(RESOURCE, AMOUNT));

    private DowntimeTable() {}

    private static TableLayout layout(String fileNames, List<TableColumn> columns) {
        return new TableLayout(
                fileNames,
                "",
                Stream.concat(columns.stream(), Period.COLUMNS.stream()).toList(),
                List.of(List.of(RESOURCE), List.of(Period.FROM, Period.DATE)));
    }

    static void read(PlantDraft plant) {
        for (TableLayout layout : List.of(LAYOUT, BOOKINGS)) {
            for (TableRow row : plant.folder.rows(layout)) {
                Period period = Period.whole(row);
                if (period != null) {
                    centres(plant, row).forEach(centre -> add(row, centre, period));
                }
            }
        }
    }

    private static Collection<Centre> centres(PlantDraft plant, TableRow row) {
        TableCell cell = row.cell(RESOURCE);
        cell.require("a resource, or * for all");
        return cell.isAnyOf(ChangeoverRows.ANY) ? plant.centres.all() : plant.centres.named(cell);
    }

    private static void add(TableRow row, Centre centre, Period period) {
        Resource resource = centre.resource;
        Object from = RequestPart.written(period.from());
        Object to = RequestPart.written(period.to());
        RequestPart part;
        if (row.file.holds(BOOKINGS)) {
            Integer amount =
                    row.cell(AMOUNT).isBlank() ? null : row.cell(AMOUNT).count(0);
            part = centre.part.add(
                    "reservations", resource.getReservations(), new Reservation(from, to, amount), row.place());
        } else {
            if (resource.getDowntimes() == null) {
                resource.setDowntimes(new ArrayList<>());
            }
            part = centre.part.add("downtimes", resource.getDowntimes(), new Interval(from, to), row.place());
        }
        part.from("from", row.cell(Period.FROM)).from("to", row.cell(Period.TO)).from("amount", row.cell(AMOUNT));
    }
}
