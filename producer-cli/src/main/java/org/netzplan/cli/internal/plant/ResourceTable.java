package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;

/** Reads the tables of resources and of pools. */
final class ResourceTable {
    static final TableColumn ID =
            TableColumn.ofRecord("resource, " + CommonColumns.RESOURCE_HEADINGS + ", id, name, code");
    static final TableColumn CALENDAR = TableColumn.ofRecord(
            "calendar, working hours, resource_calendar_id, shifts,"
                    + " shift, shift pattern, shift model, opening hours, hours, working time, kalender, schicht, schichtmodell");
    static final TableColumn HOLIDAY_LIST = TableColumn.ofRecord("holiday list");

    private static final TableColumn CODE = TableColumn.ofRecord("code, id, external id");
    private static final TableColumn NAME = TableColumn.ofRecord("name");
    private static final TableColumn CAPACITY = TableColumn.ofRecord("capacity, job capacity, production capacity,"
            + " default_capacity, count, units, quantity, qty, number of machines, machines, kapazitat, anzahl");
    private static final TableColumn POOL = TableColumn.ofRecord(
            "pool, pools, group, machine group, resource group, workstation type, machine type, work center, gruppe");
    private static final TableColumn STAND_INS = TableColumn.of("alternatives, alternative, alternative work centers,"
            + " alternative work center, alternative_workcenter_ids, alternative machines");
    private static final TableColumn INITIAL_FAMILY =
            TableColumn.ofRecord("initial family, current family, set up for, current setup");
    private static final TableColumn SETUP = TableColumn.ofRecord("setup time, setup, time_start, time before prod");
    private static final TableColumn CLEANUP =
            TableColumn.ofRecord("cleanup time, cleanup, time_stop, time after prod");
    private static final TableColumn EFFICIENCY = TableColumn.ofRecord("efficiency, time efficiency");

    private static final TableColumn POOL_ID =
            TableColumn.ofRecord("pool, group, machine group, id, name, work center");
    private static final TableColumn MEMBERS =
            TableColumn.of("members, member, resources, machines, " + CommonColumns.RESOURCE_HEADINGS);

    static final TableLayout LAYOUT = new TableLayout(
            "resources, work centers, workstations, machines, mrp.workcenter, arbeitsplatze, maschinen, ressourcen",
            "",
            List.of(
                    ID,
                    CODE,
                    NAME,
                    CAPACITY,
                    CALENDAR,
                    HOLIDAY_LIST,
                    POOL,
                    STAND_INS,
                    INITIAL_FAMILY,
                    SETUP,
                    CLEANUP,
                    EFFICIENCY),
            List.of(List.of(ID)));
    static final TableLayout POOLS = new TableLayout(
            "pools, groups, machine groups",
            "",
            List.of(POOL_ID, MEMBERS),
            List.of(List.of(POOL_ID), List.of(MEMBERS)));

    /** Above this an efficiency is in percent, even without the sign. */
    private static final BigDecimal GREATEST_FACTOR = BigDecimal.valueOf(5);

    private final WorkCentres centres;
    private final Register families;
    private final Map<Centre, TableRow> firstRows = new HashMap<>();

    private ResourceTable(WorkCentres centres, Register families) {
        this.centres = centres;
        this.families = families;
    }

    static void read(TableFolder folder, WorkCentres centres, Register families) {
        ResourceTable table = new ResourceTable(centres, families);
        List<TableRow> rows = folder.rows(LAYOUT, ID).stream()
                .filter(row -> row.cell(ID).require("the name of a resource"))
                .toList();
        rows.forEach(table::readResource);
        for (TableRow row : rows) {
            String id = centres.add(row.cell(ID)).resource.getId();
            row.cell(POOL).split("[,;|]").forEach(pool -> centres.join(pool, id));
        }
        folder.rows(POOLS, POOL_ID).forEach(table::readPool);
        for (TableRow row : rows) {
            Centre centre = centres.add(row.cell(ID));
            centres.named(row.cell(STAND_INS)).forEach(other -> centre.standIns.add(other.resource.getId()));
        }
    }

    private void readResource(TableRow row) {
        Centre centre = centres.add(row.cell(ID));
        TableRow first = firstRows.putIfAbsent(centre, row);
        if (first != null) {
            checkRepeated(row, first);
            return;
        }
        centres.names.alias(row.cell(CODE).text(), centre.resource.getId());
        centres.names.alias(row.cell(NAME).text(), centre.resource.getId());
        TableCell capacity = row.cell(CAPACITY);
        BigDecimal speed = efficiency(row.cell(EFFICIENCY));
        if (capacity.isTimed()) {
            capacity.noticeOnce(
                    "timed", "it is passed over: a capacity counts machines or people, and shifts give hours");
        } else if (!row.file.isFromOdoo()) {
            centre.resource.setCapacity(capacity.count(1));
            centre.part.from("capacity", capacity);
        } else if (capacity.factor().compareTo(BigDecimal.ONE) != 0) {
            capacity.noticeOnce(
                    "pieces",
                    "as in Odoo, this is the pieces made at once: it divides the time for each unit, and the"
                            + " work centre takes one order at a time");
            speed = speed.multiply(capacity.factor());
        }
        centre.pace = new CentreSpeed(
                row.cell(SETUP).times().work().add(row.cell(CLEANUP).times().work()), speed);
        if (!row.cell(INITIAL_FAMILY).isBlank()) {
            centre.resource.setInitialFamily(
                    families.add(row.cell(INITIAL_FAMILY).text()));
            centre.part.from("initialFamily", row.cell(INITIAL_FAMILY));
        }
    }

    /** Further rows of a resource give further shifts or alternatives. */
    private static void checkRepeated(TableRow row, TableRow first) {
        boolean addsShifts = row.file.holds(ShiftTable.LAYOUT)
                || !row.cell(CALENDAR).text().equals(first.cell(CALENDAR).text());
        TableCell capacity = row.cell(CAPACITY);
        if (row.beginsRecord() && !addsShifts && !row.file.has(STAND_INS)) {
            row.cell(ID)
                    .refuse(quote(row.cell(ID).text()) + " is also in line "
                            + first.place().line() + ": keep one row, or name the two apart");
        } else if (!capacity.isBlank()
                && !capacity.text().equals(first.cell(CAPACITY).text())) {
            capacity.refuse(quote(capacity.text()) + " differs from the capacity in line "
                    + first.place().line() + ": a resource has one, so make two of it");
        }
    }

    private static BigDecimal efficiency(TableCell cell) {
        BigDecimal written = cell.part(cell.text().replace("%", "")).factor();
        return cell.text().contains("%") || written.compareTo(GREATEST_FACTOR) > 0 ? written.movePointLeft(2) : written;
    }

    private void readPool(TableRow row) {
        if (row.cell(POOL_ID).require("the name of a pool") && row.cell(MEMBERS).require("a member")) {
            for (TableCell name : centres.list(row.cell(MEMBERS))) {
                String member = centres.use(name);
                if (member != null) {
                    centres.join(row.cell(POOL_ID), member);
                }
            }
        }
    }
}
