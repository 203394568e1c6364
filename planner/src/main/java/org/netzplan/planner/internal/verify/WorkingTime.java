package org.netzplan.planner.internal.verify;

import java.util.function.IntPredicate;
import org.netzplan.planner.internal.time.Stretches;

/** The verifier's own reading of a calendar. */
final class WorkingTime {
    /** The answer where the known hours run out. */
    static final long UNKNOWN = Long.MAX_VALUE;

    static final WorkingTime ALWAYS = new WorkingTime(new Stretches());

    private final Stretches hours;
    /** The working time that has passed when each stretch closes. */
    private final long[] byClose;

    WorkingTime(Stretches hours) {
        this.hours = hours;
        byClose = new long[hours.count()];
        long total = 0;
        for (int i = 0; i < byClose.length; i++) {
            total += hours.close(i) - hours.open(i);
            byClose[i] = total;
        }
    }

    /** The open time units in {@code [from, to)}, or minus those in {@code [to, from)}. */
    long between(long from, long to) {
        return this == ALWAYS ? to - from : until(to) - until(from);
    }

    /** When so much working time has passed since {@code start}, or {@link #UNKNOWN}. */
    long after(long start, long work) {
        if (this == ALWAYS || work == 0) {
            return start + work;
        }
        long lastUnit = unitAfter(start, work - 1);
        return lastUnit == UNKNOWN ? UNKNOWN : lastUnit + 1;
    }

    /** The open time unit, from {@code start} on, that has {@code skipped} open ones before it. */
    private long unitAfter(long start, long skipped) {
        long passed = until(start) + skipped;
        int stretch = first(i -> byClose[i] > passed);
        return stretch == byClose.length ? UNKNOWN : hours.close(stretch) - (byClose[stretch] - passed);
    }

    private long until(long time) {
        int stretch = first(i -> hours.close(i) > time);
        if (stretch == byClose.length) {
            return stretch == 0 ? 0 : byClose[stretch - 1];
        }
        return byClose[stretch] - (hours.close(stretch) - Math.max(time, hours.open(stretch)));
    }

    private int first(IntPredicate holdsFromThereOn) {
        int low = 0;
        int high = byClose.length;
        while (low < high) {
            int middle = (low + high) >>> 1;
            if (holdsFromThereOn.test(middle)) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }
}
