package org.netzplan.cli.internal.sheet;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import org.jspecify.annotations.Nullable;

/**
 * A date, perhaps with a time of day. Its text is the one that a request takes.
 *
 * @param second of the day, up to its end; null for a date alone
 * @param offset from UTC as in {@code +01:00}, or empty
 */
public record CellDate(LocalDate date, @Nullable Integer second, String offset) {
    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    /** The years 2000 to 2099. */
    private static final int FIRST_SERIAL = 36_526;

    private static final int END_OF_SERIALS = 73_051;

    public static CellDate of(LocalDate date) {
        return new CellDate(date, null, "");
    }

    /** The date that a spreadsheet keeps as this count of days, or null if it lies in another century. */
    public static @Nullable CellDate ofSerial(BigDecimal days) {
        if (days.doubleValue() < FIRST_SERIAL || days.doubleValue() >= END_OF_SERIALS) {
            return null;
        }
        BigDecimal fraction = days.remainder(BigDecimal.ONE);
        CellDate day = of(SERIAL_ZERO.plusDays(days.longValue()));
        BigDecimal seconds = fraction.multiply(BigDecimal.valueOf(TimeText.DAY));
        return fraction.signum() == 0
                ? day
                : day.at(seconds.setScale(0, RoundingMode.HALF_UP).intValue());
    }

    public CellDate at(int secondOfDay) {
        return new CellDate(date, secondOfDay, offset);
    }

    /** What the wall clock shows, at the beginning of a date alone. */
    public LocalDateTime local() {
        return date.atTime(LocalTime.MIDNIGHT).plusSeconds(second == null ? 0 : second);
    }

    @Override
    public String toString() {
        return second == null ? date.toString() : local() + offset;
    }
}
