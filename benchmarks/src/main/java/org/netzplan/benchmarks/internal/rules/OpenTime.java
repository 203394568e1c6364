package org.netzplan.benchmarks.internal.rules;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

/** Which time units are open: all of them, or those of a table with a bit for each. Beyond the table none is. */
public final class OpenTime {
    /** The finish of work for which the open time does not suffice. */
    public static final long NEVER = Long.MAX_VALUE / 4;

    static final OpenTime ALWAYS = new OpenTime(null);

    private static final int FIRST = -96;
    private static final int UNITS = 1 << 14;
    private static final int HOURS_A_DAY = 24;

    private final @Nullable BitSet open;

    private OpenTime(@Nullable BitSet open) {
        this.open = open;
    }

    /** Takes timelines in hours of UTC, with shifts of whole hours. */
    static OpenTime of(Calendar calendar, Timeline timeline) {
        if (timeline.getUnit() != TimelineUnit.HOURS || !timeline.getZone().equals("UTC")) {
            throw new IllegalArgumentException("calendars are restated only in HOURS of UTC, not for " + timeline);
        }
        LocalDateTime zero = LocalDateTime.parse(timeline.getStart());
        BitSet open = new BitSet();
        for (int days = FIRST / HOURS_A_DAY - 1; days <= UNITS / HOURS_A_DAY; days++) {
            LocalDate day = zero.toLocalDate().plusDays(days);
            long midnight = Duration.between(zero, day.atStartOfDay()).toHours();
            Weekday weekday = Weekday.valueOf(day.getDayOfWeek().name().substring(0, 3));
            for (Shift shift : calendar.getShifts()) {
                if (shift.getDays().contains(weekday) && !calendar.getHolidays().contains(day.toString())) {
                    int from = hour(shift.getFrom());
                    int to = hour(shift.getTo());
                    open.set(bit(midnight + from), bit(midnight + (to > from ? to : to + HOURS_A_DAY)));
                }
            }
        }
        for (Interval overtime : Fields.list(calendar.getOvertime())) {
            open.set(bit((Long) overtime.getFrom()), bit((Long) overtime.getTo()));
        }
        return new OpenTime(open);
    }

    public boolean always() {
        return open == null;
    }

    /** The open units in {@code [from, to)}; negative if {@code to} comes first. */
    public long between(long from, long to) {
        if (open == null) {
            return to - from;
        }
        return to < from ? -between(to, from) : open.get(bit(from), bit(to)).cardinality();
    }

    /** The first time at which so many open units have passed since {@code start}. */
    long after(long start, long work) {
        if (open == null || work == 0) {
            return start + work;
        }
        int next = bit(start);
        for (long done = 0; done < work; done++) {
            next = open.nextSetBit(next) + 1;
            if (next == 0) {
                return NEVER;
            }
        }
        return (long) next + FIRST;
    }

    OpenTime and(OpenTime other) {
        if (other.open == null) {
            return this;
        }
        BitSet both = table();
        both.and(other.open);
        return new OpenTime(both);
    }

    OpenTime without(long from, long to) {
        if (to >= UNITS / 2) {
            throw new IllegalArgumentException("a break that ends at " + to + " is too late for the table");
        }
        BitSet rest = table();
        rest.clear(bit(from), bit(to));
        return new OpenTime(rest);
    }

    private BitSet table() {
        BitSet copy = new BitSet();
        copy.set(0, UNITS);
        if (open != null) {
            copy.and(open);
        }
        return copy;
    }

    private static int bit(long time) {
        return (int) Math.max(0, Math.min(UNITS, time - FIRST));
    }

    private static int hour(String clock) {
        return Integer.parseInt(clock.substring(0, 2));
    }
}
