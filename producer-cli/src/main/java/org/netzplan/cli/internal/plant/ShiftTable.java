package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.cli.internal.plant.CommonColumns.RESOURCE;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableFile;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.PlantHours.Roster;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Shift;

/** Reads the tables of shifts, holidays and overtime, and the hours that the table of resources names. */
final class ShiftTable {
    private static final TableColumn CALENDAR = TableColumn.ofRecord("calendar, calendar id, resource's calendar,"
            + " shift pattern, shift model, holiday list name, holiday list, kalender, schichtmodell");
    private static final TableColumn NAME = TableColumn.ofRecord("shift, shift name, name, id, schicht");
    private static final TableColumn DAYS = TableColumn.of(
            "days, day, weekdays, weekday, day of week, working days, work days, shift days, tage, wochentage");
    private static final TableColumn HOURS = TableColumn.of("hours, working hours, times");
    private static final TableColumn BREAK_FROM = TableColumn.of("break from, break start, pause von");
    private static final TableColumn BREAK_TO = TableColumn.of("break to, break end, pause bis");
    private static final TableColumn ENABLED = TableColumn.of("enabled");
    private static final TableColumn DAY_PERIOD = TableColumn.of("day period");
    private static final TableColumn HOLIDAY = TableColumn.of("day, holiday, holidays");
    private static final List<TableColumn> WEEK = Stream.of(
                    "mon, monday",
                    "tue, tuesday",
                    "wed, wednesday",
                    "thu, thursday",
                    "fri, friday",
                    "sat, saturday",
                    "sun, sunday")
            .map(TableColumn::of)
            .toList();

    static final TableLayout LAYOUT = new TableLayout(
            "shifts, calendars, working hours, working times, resource.calendar, resource.calendar.attendance,"
                    + " schichten, kalender",
            "hours",
            all(List.of(RESOURCE, CALENDAR, NAME, DAYS, HOURS, BREAK_FROM, BREAK_TO, ENABLED, DAY_PERIOD), WEEK),
            List.of(List.of(Period.FROM, HOURS, WEEK.get(0), DAYS)));
    static final TableLayout HOLIDAYS = new TableLayout(
            "holidays, holiday list, feiertage",
            "holidays",
            all(List.of(RESOURCE, CALENDAR, HOLIDAY), List.of()),
            List.of(List.of(Period.DATE, Period.FROM, HOLIDAY)));
    static final TableLayout OVERTIME = new TableLayout(
            "overtime, extra shifts, uberstunden",
            "",
            all(List.of(RESOURCE, CALENDAR), List.of()),
            List.of(List.of(Period.FROM), List.of(Period.TO)));

    private static final Set<String> ALWAYS = Set.of("24/7", "24x7", "always", "continuous", "none");
    private static final Set<String> BREAKS = Set.of("break", "lunch");
    private static final String ODOO_STANDARD = "Standard 40 hours/week";
    private static final int LONGEST_HOLIDAY = 366;

    private final PlantDraft plant;
    private final PlantHours hours;

    private ShiftTable(PlantDraft plant) {
        this.plant = plant;
        hours = plant.hours;
    }

    static void read(PlantDraft plant) {
        ShiftTable table = new ShiftTable(plant);
        table.rows(LAYOUT).forEach(table::readShift);
        table.rows(HOLIDAYS).forEach(table::readHoliday);
        for (TableRow row : plant.folder.rows(ResourceTable.LAYOUT, ResourceTable.ID)) {
            if (!row.cell(ResourceTable.ID).isBlank()) {
                table.readCalendar(row, plant.centres.add(row.cell(ResourceTable.ID)));
            }
        }
        table.rows(OVERTIME).forEach(table::readOvertime);
        plant.hours.assign(plant.findings, plant.place);
    }

    private static List<TableColumn> all(List<TableColumn> first, List<TableColumn> last) {
        return Stream.of(first, Period.COLUMNS, last).flatMap(List::stream).toList();
    }

    /** An empty name means the whole plant, except in the rows that continue a record. */
    private List<TableRow> rows(TableLayout layout) {
        List<TableRow> rows = new ArrayList<>();
        for (TableFile file : plant.folder.files(layout)) {
            if (file.has(ResourceTable.ID)) {
                rows.addAll(file.rows(ResourceTable.ID));
            } else {
                rows.addAll(file.isNested() ? file.rows(file.has(CALENDAR) ? CALENDAR : NAME) : file.rows());
            }
        }
        return rows;
    }

    private List<Roster> owners(TableRow row, TableCell calendar) {
        TableCell resource = row.first(ResourceTable.ID, RESOURCE);
        if (!resource.isBlank() && !resource.isAnyOf(ChangeoverRows.ANY)) {
            return plant.centres.named(resource).stream().map(hours::own).toList();
        }
        boolean everybody = calendar.isBlank() || calendar.isAnyOf(ChangeoverRows.ANY);
        return List.of(everybody ? hours.plant : hours.named(calendar.text()));
    }

    private void readShift(TableRow row) {
        if (!row.cell(ENABLED).isYes(true) || row.cell(DAY_PERIOD).isAnyOf(BREAKS)) {
            return;
        } else if (!row.cell(Period.DATE).isBlank()) {
            if (row.cell(Period.FROM).isBlank()) {
                readHoliday(row);
            } else {
                readOvertime(row);
            }
            return;
        }
        List<Shift> shifts = new ArrayList<>(ShiftText.shifts(row.cell(HOURS), row.cell(DAYS)));
        TableCell from = row.cell(Period.FROM);
        TableCell to = row.cell(Period.TO);
        boolean timed = !from.isBlank() || !to.isBlank();
        if (timed && from.require("the beginning of the shift") && to.require("the end of the shift")) {
            shifts.addAll(ShiftText.around(days(row), from, to, row.cell(BREAK_FROM), row.cell(BREAK_TO)));
        }
        for (int day = 0; !timed && day < WEEK.size(); day++) {
            TableCell cell = row.cell(WEEK.get(day));
            shifts.addAll(ShiftText.shifts(cell, cell.part(Integer.toString(day + 1))));
        }
        for (Roster owner : owners(row, row.first(CALENDAR, NAME))) {
            shifts.forEach(shift -> owner.shifts.put(shift, row.place()));
        }
    }

    /** From a list of days, or from a tick under each. */
    private static Set<DayOfWeek> days(TableRow row) {
        TableCell listed = row.cell(DAYS);
        if (listed.isBlank() && row.file.has(WEEK.get(0))) {
            Set<DayOfWeek> days = EnumSet.allOf(DayOfWeek.class);
            days.removeIf(day -> !row.cell(WEEK.get(day.getValue() - 1)).isYes(false));
            return days;
        }
        // Odoo counts from 0.
        boolean counted = row.file.isFromOdoo() && listed.text().matches("[0-6]");
        return counted ? EnumSet.of(DayOfWeek.of(listed.count(0) + 1)) : ShiftText.days(listed);
    }

    private void readHoliday(TableRow row) {
        TableCell cell = row.first(Period.DATE, Period.FROM, HOLIDAY);
        CellDate first = cell.require("a date") ? cell.times().moment() : null;
        if (first == null) {
            return;
        }
        LocalDate last =
                requireNonNullElse(row.cell(Period.TO).times().moment(), first).date();
        long days = ChronoUnit.DAYS.between(first.date(), last);
        if (days < 0 || days >= LONGEST_HOLIDAY) {
            row.cell(Period.TO).refuse(last + " is before " + first.date() + ", or a year after it: correct one");
            return;
        }
        for (Roster owner : owners(row, row.cell(CALENDAR))) {
            first.date().datesUntil(last.plusDays(1)).forEach(day -> owner.holidays.add(day.toString()));
        }
    }

    private void readOvertime(TableRow row) {
        Period period = Period.whole(row);
        TableCell calendar = row.first(CALENDAR, NAME);
        if (row.file.holds(OVERTIME) && !calendar.isBlank()) {
            isKnown(calendar);
        }
        if (period != null) {
            Interval time = new Interval(RequestPart.written(period.from()), RequestPart.written(period.to()));
            owners(row, calendar).forEach(owner -> owner.overtime.put(time, row.place()));
        }
    }

    private void readCalendar(TableRow row, Centre centre) {
        TableCell list = row.cell(ResourceTable.HOLIDAY_LIST);
        if (!list.isBlank() && hours.names.find(list.text()) == null) {
            list.noticeOnce("list", "no table of holidays names " + quote(list.text()) + ", so it is passed over");
        } else if (!list.isBlank()) {
            hours.follow(centre, hours.named(list.text()));
        }
        TableCell cell = row.cell(ResourceTable.CALENDAR);
        boolean known = hours.names.find(cell.text()) != null;
        if (!known && cell.isAnyOf(ALWAYS)) {
            hours.named(cell.text()).shifts.put(ShiftText.aroundTheClock(), cell.place());
        } else if (!known && cell.text().equalsIgnoreCase(ODOO_STANDARD)) {
            cell.notice("no table of shifts names it, so it has Odoo's hours: Mon-Fri 08:00-12:00 and 13:00-17:00");
            ShiftText.shifts(cell.part("08:00-12:00 13:00-17:00"), cell.part("Mon-Fri"))
                    .forEach(shift -> hours.named(cell.text()).shifts.put(shift, cell.place()));
        } else if (!known && ShiftText.hasHours(cell)) {
            ShiftText.shifts(cell, row.cell(DAYS))
                    .forEach(shift -> hours.own(centre).shifts.put(shift, cell.place()));
            return;
        } else if (!hours.own(centre).shifts.isEmpty() && !row.cell(Period.FROM).isBlank()) {
            // The row gives the hours itself, and this only names them.
            return;
        }
        for (TableCell name : hours.names.find(cell.text()) != null ? List.of(cell) : cell.split("[,;+|]")) {
            if (isKnown(name)) {
                hours.follow(centre, hours.named(name.text()));
            }
        }
    }

    private boolean isKnown(TableCell calendar) {
        boolean known = hours.names.find(calendar.text()) != null || calendar.isAnyOf(ChangeoverRows.ANY);
        if (!known) {
            calendar.refuse("unknown calendar " + quote(calendar.text())
                    + ": write its hours, as in Mon-Fri 08:00-16:00, or list it in a table of shifts; "
                    + hours.names.advice(calendar.text()));
        }
        return known;
    }
}
