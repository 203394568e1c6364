package org.netzplan.cli.internal.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.cli.internal.sheet.TimeText;

/**
 * The ends of a stretch of time in a row: two date-times, dates with their times beside them, or one date and two times.
 *
 * @param from a {@link CellDate}, a {@code Long}, or null if the row has none
 */
record Period(@Nullable Object from, @Nullable Object to) {
    static final TableColumn FROM = TableColumn.of("from, actual start, actual start date, actual start time,"
            + " start date, from date, date from, date_start, start, started, started at, begin, down from, from time,"
            + " start time, work from, hour_from, shift start, planned date, von, beginn");
    static final TableColumn TO = TableColumn.of("to, actual finish, actual end, actual end date, actual end time,"
            + " end date, finish date, to date, date to, date_finished, date_end, finish, finished, finished at, end,"
            + " until, down until, to time, end time, finish time, work to, hour_to, shift end, bis, ende");
    static final TableColumn DATE = TableColumn.of("date, holiday date, holiday_date, datum");

    private static final TableColumn FROM_TIME = TableColumn.of("start time, from time");
    private static final TableColumn TO_TIME = TableColumn.of("end time, finish time, to time");

    static final List<TableColumn> COLUMNS = List.of(FROM, TO, DATE, FROM_TIME, TO_TIME);

    static Period of(TableRow row) {
        TableCell date = row.cell(DATE);
        if (row.cell(FROM).isBlank() && row.cell(TO).isBlank()) {
            CellDate day = date.times().moment();
            return new Period(day, day);
        }
        Object from = end(row.cell(FROM), row.cell(FROM_TIME), date);
        TableCell last = row.cell(TO);
        boolean sameDay = from instanceof CellDate && date.isBlank() && isTimeOfDay(last) && !last.isNumber();
        Object to = sameDay && from instanceof CellDate start
                ? start.at(last.times().secondOfDay())
                : end(last, row.cell(TO_TIME), date);
        if ((sameDay || (!date.isBlank() && isTimeOfDay(last)))
                && from instanceof CellDate start
                && to instanceof CellDate finish
                && finish.local().isBefore(start.local())) {
            to = new CellDate(finish.date().plusDays(1), finish.second(), finish.offset());
        }
        return new Period(from, to);
    }

    /** As {@link #of}, but null after an error if an end is missing. */
    static @Nullable Period whole(TableRow row) {
        Period period = of(row);
        if (period.from == null || period.to == null) {
            row.cell(period.from == null ? FROM : TO).require(period.from == null ? "a beginning" : "an end");
            return null;
        }
        return period;
    }

    private static @Nullable Object end(TableCell cell, TableCell timeOfDay, TableCell date) {
        return !date.isBlank() && isTimeOfDay(cell)
                ? date.times().point(cell)
                : cell.times().point(timeOfDay);
    }

    private static boolean isTimeOfDay(TableCell cell) {
        return TimeText.second(cell.text()) != null;
    }
}
