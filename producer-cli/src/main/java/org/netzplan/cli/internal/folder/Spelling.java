package org.netzplan.cli.internal.folder;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.cli.internal.sheet.DateOrder;
import org.netzplan.cli.internal.sheet.DateText;
import org.netzplan.cli.internal.text.DecimalMark;
import org.netzplan.cli.internal.text.NumberText;

/** Settles what numbers and dates mean that can be read in two ways, by a flag or by the other values. */
public final class Spelling {
    private final Habit<DateOrder> orders = new Habit<>();
    private final Habit<DecimalMark> marks = new Habit<>();
    private @Nullable DateOrder order;
    private @Nullable DecimalMark mark;

    /** What is null is learned from the values. */
    public void fix(@Nullable DateOrder order, @Nullable DecimalMark mark) {
        this.order = order;
        this.mark = mark;
    }

    /** Whether later values bear on an earlier doubt, so that the tables must be read again. */
    public boolean hasLearned() {
        return orders.hasChanged() || marks.hasChanged();
    }

    BigDecimal number(NumberText number, TableCell cell) {
        marks.see(cell.file, number.mark());
        if (mark != null || !number.isAmbiguous()) {
            return number.value(requireNonNullElse(mark, DecimalMark.POINT));
        }
        Set<DecimalMark> shown = marks.shown(cell.file);
        if (shown.size() == 1) {
            return number.value(shown.iterator().next());
        }
        String choice = number.value(DecimalMark.POINT).stripTrailingZeros().toPlainString()
                + " with --decimal-mark point, and "
                + number.value(DecimalMark.COMMA).stripTrailingZeros().toPlainString() + " with --decimal-mark comma";
        if (shown.isEmpty() && cell.file.delimiter == ',' && cell.text().contains(".")) {
            cell.noticeOnce("mark", "the point in " + quote(cell.text()) + " is read as decimal: it is " + choice);
        } else {
            cell.refuseOnce("mark", quote(cell.text()) + " is ambiguous: it is " + choice);
            return BigDecimal.ONE;
        }
        return number.value(DecimalMark.POINT);
    }

    @Nullable
    CellDate moment(DateText date, TableCell cell) {
        orders.see(cell.file, date.order());
        if (order != null || !date.isAmbiguous()) {
            CellDate moment = date.in(requireNonNullElse(order, requireNonNullElse(date.order(), DateOrder.DMY)));
            if (moment == null) {
                cell.refuse("there is no day " + quote(cell.text())
                        + (order == null || date.order() == null ? ": correct it" : " with --date-order " + order));
            }
            return moment;
        }
        Set<DateOrder> shown = orders.shown(cell.file);
        if (shown.size() == 1) {
            CellDate moment = requireNonNull(date.in(shown.iterator().next()));
            cell.noticeOnce(
                    "order",
                    quote(cell.text()) + " is read as " + moment.date() + ", as other dates show the order "
                            + shown.iterator().next() + "; --date-order sets it");
            return moment;
        }
        CellDate dayFirst = requireNonNull(date.in(DateOrder.DMY));
        cell.refuseOnce(
                "order",
                "day and month could be swapped in " + quote(cell.text()) + ": give --date-order DMY for "
                        + dayFirst.date() + ", or --date-order MDY for "
                        + requireNonNull(date.in(DateOrder.MDY)).date());
        return dayFirst;
    }
}
