package org.netzplan.cli.internal.folder;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.cli.internal.sheet.DateText;
import org.netzplan.cli.internal.sheet.SpanText;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.sheet.TimeText;
import org.netzplan.cli.internal.text.DecimalMark;
import org.netzplan.cli.internal.text.NumberText;

/** Reads a cell as a length of time, a date or a time of day. */
public final class CellTimes {
    /** Rounded down, so that three times a third of a minute is not more than one. */
    public static final MathContext EXACT_ENOUGH = new MathContext(15, RoundingMode.DOWN);

    private static final Pattern AT_WORK = Pattern.compile("(?i)(work|working|business)\\W?(day|week)");

    private final TableCell cell;
    private final Findings findings;

    CellTimes(TableCell cell) {
        this.cell = cell;
        findings = cell.file.findings;
    }

    /** Working time in the plan's unit, or 0 if the cell is blank. */
    public BigDecimal work() {
        return length(false);
    }

    /** As {@link #work}, for time by the clock, in which a day has 24 hours. */
    public BigDecimal elapsed() {
        return length(cell.isBlank()
                || !AT_WORK.matcher(cell.place().heading() + cell.text()).find());
    }

    /** Null if it is blank or no date. */
    public @Nullable CellDate moment() {
        if (cell.isBlank()) {
            return null;
        }
        findings.dated = true;
        CellDate serial = serial();
        if (serial != null) {
            cell.noticeOnce("serial", quote(cell.text()) + " is read as a spreadsheet's number for " + serial);
            return serial;
        }
        DateText date = DateText.of(cell.text());
        if (date == null) {
            cell.refuse(quote(cell.text()) + " is no date: write one such as 2027-03-01 or 2027-03-01 08:00"
                    + (cell.text().startsWith("##") ? ", and widen the column before saving" : ""));
            return null;
        }
        return findings.spelling.moment(date, cell);
    }

    /** A {@link CellDate}, or a {@code Long} for a length of time from the plan's start; null if it is blank. */
    public @Nullable Object point() {
        if (cell.isBlank()) {
            return null;
        }
        boolean counted = !SpanText.parts(cell.text()).isEmpty()
                && !cell.text().contains(":")
                && !cell.text().matches("20\\d{6}")
                && (cell.unit != null || serial() == null);
        return counted ? (Object) elapsed().setScale(0, RoundingMode.HALF_UP).longValue() : moment();
    }

    /** As {@link #point()}, with a time of day from a column of its own. */
    public @Nullable Object point(TableCell timeOfDay) {
        Object point = point();
        return point instanceof CellDate day && !timeOfDay.isBlank()
                ? day.at(timeOfDay.times().secondOfDay())
                : point;
    }

    /** Up to the end of the day. */
    public int secondOfDay() {
        NumberText number = NumberText.of(cell.text());
        double hours = number == null ? -1 : number.value(DecimalMark.POINT).doubleValue();
        // Odoo counts hours with a fraction. Elsewhere 8.30 is half past eight, and 8.50 is anybody's guess.
        if (hours >= 0 && hours <= 24 && (cell.file.isFromOdoo() || hours % 1 == 0)) {
            return (int) Math.round(hours * 60) * 60;
        }
        Integer second = TimeText.second(cell.text());
        if (second == null || (number != null && second % (15 * 60) != 0)) {
            cell.refuse(quote(cell.text()) + " is no clear time of day: write one such as 08:00 or 4:30 PM");
            return 0;
        }
        return second;
    }

    private @Nullable CellDate serial() {
        NumberText number = NumberText.of(cell.text());
        return number == null ? null : CellDate.ofSerial(number.value(DecimalMark.POINT));
    }

    private BigDecimal length(boolean elapsed) {
        if (cell.isBlank()) {
            return BigDecimal.ZERO;
        }
        List<SpanText> parts = SpanText.parts(cell.text());
        if (parts.isEmpty()) {
            cell.refuse(quote(cell.text()) + " is no length of time: write one such as 90, 1.5 h or 1:30:00");
        } else if (SpanText.isShortClock(cell.text()) && cell.unit != SpanUnit.HOURS) {
            if (cell.unit != null || cell.file.isFromOdoo()) {
                cell.refuse(
                        quote(cell.text()) + " may be hours and minutes or minutes and seconds: write it as h:mm:ss");
            } else {
                cell.noticeOnce("clock", quote(cell.text()) + " is read as hours and minutes");
            }
        }
        BigDecimal sum = BigDecimal.ZERO;
        for (SpanText part : parts) {
            SpanUnit unit = part.unit() != null ? part.unit() : cell.unit;
            if (unit == null) {
                findings.unitless.add(cell.place().heading());
            }
            BigDecimal amount = findings.spelling.number(part.amount(), cell);
            sum = sum.add(convert(amount, requireNonNullElse(unit, findings.unit), elapsed));
        }
        return cell.bounded(sum);
    }

    private BigDecimal convert(BigDecimal amount, SpanUnit unit, boolean elapsed) {
        if (unit == findings.unit || amount.signum() == 0) {
            return amount;
        }
        findings.otherUnits = true;
        int seconds = elapsed ? unit.elapsedSeconds() : unit.seconds();
        int ofPlan = elapsed ? findings.unit.elapsedSeconds() : findings.unit.seconds();
        if (seconds == 0 || ofPlan == 0) {
            cell.refuse(quote(cell.text()) + " is in " + unit + ", but the plan is in " + findings.unit
                    + ", and nothing says how many of the one make the other at work: give it in " + findings.unit);
            return amount;
        }
        return amount.multiply(BigDecimal.valueOf(seconds)).divide(BigDecimal.valueOf(ofPlan), EXACT_ENOUGH);
    }
}
