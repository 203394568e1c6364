package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.ChangeoverClock;

/**
 * The times between the activities on one machine, leaving out those that are too short for any. A gap is a few longs
 * in a row: its ends, and with changeovers the families before and after it.
 */
final class Gaps {
    private static final int TO = 1;
    private static final int BEFORE = 2;
    private static final int AFTER = 3;

    /** The gaps that were looked at since the caller last set it to 0. */
    int steps;

    private final @Nullable ChangeoverClock clock;
    private final long shortest;
    private final int width;
    private long[] cells;
    private int used;
    /** Where the last search has ended. */
    private int finger;

    Gaps(@Nullable ChangeoverClock clock, long shortest) {
        this.clock = clock;
        this.shortest = shortest;
        width = clock == null ? 2 : 4;
        cells = new long[8 * width];
        cells[0] = -NEVER;
        cells[TO] = Long.MAX_VALUE;
        used = width;
    }

    /** Returns the number of cells. */
    int copyFrom(Gaps other) {
        if (cells.length < other.used) {
            cells = new long[other.cells.length];
        }
        System.arraycopy(other.cells, 0, cells, 0, other.used);
        used = other.used;
        finger = other.finger;
        return used;
    }

    /**
     * Returns {@code start} if there is room until {@code finish}, changeovers included. Otherwise the first later time
     * with room for the duration, which is the time that the work takes without pauses.
     */
    long earliest(long start, long finish, long duration, int family) {
        int gap = finger;
        while (gap > 0 && cells[gap - width + TO] > start) {
            gap -= width;
        }
        int first = gap;
        for (; ; gap += width) {
            long from = Math.max(start, cells[gap]);
            if (from + duration <= cells[gap + TO]) {
                from = clock == null ? from : Math.max(start, clock.ready(cells[gap], changeoverInto(gap, family)));
                long to = from == start ? finish : from + duration;
                if ((clock == null ? to : clock.ready(to, changeoverOutOf(gap, family))) <= cells[gap + TO]) {
                    steps += (finger + gap - 2 * first) >> (width >> 1);
                    finger = gap;
                    return from;
                }
            }
        }
    }

    private long changeoverInto(int gap, int family) {
        if (clock == null) {
            return 0;
        }
        return cells[gap] == -NEVER
                ? clock.changeovers.first(family)
                : clock.changeovers.between((int) cells[gap + BEFORE], family);
    }

    private long changeoverOutOf(int gap, int family) {
        return clock == null || gap + width == used ? 0 : clock.changeovers.between(family, (int) cells[gap + AFTER]);
    }

    /** How much more changing over there is with the family in the gap that was found last. */
    long addedChangeover(int family) {
        if (clock == null) {
            return 0;
        }
        long saved = finger + width == used ? 0 : changeoverInto(finger, (int) cells[finger + AFTER]);
        return changeoverInto(finger, family) + changeoverOutOf(finger, family) - saved;
    }

    void take(long start, long finish, int family) {
        int gap = finger;
        while (cells[gap] > start) {
            gap -= width;
        }
        while (cells[gap + TO] < finish) {
            gap += width;
        }
        boolean keepsHead = start - cells[gap] >= shortest;
        boolean keepsTail = cells[gap + TO] - shortest >= finish;
        int tail = keepsHead ? gap + width : gap;
        if (keepsHead && keepsTail) {
            shift(gap, tail);
        } else if (!keepsHead && !keepsTail) {
            shift(gap + width, gap);
        }
        if (keepsHead) {
            set(gap + TO, start, gap + AFTER, family);
        }
        if (keepsTail) {
            set(tail, finish, tail + BEFORE, family);
        }
        finger = gap;
    }

    private void set(int timeCell, long time, int familyCell, int family) {
        cells[timeCell] = time;
        if (clock != null) {
            cells[familyCell] = family;
        }
    }

    private void shift(int from, int to) {
        if (used + width > cells.length) {
            cells = Arrays.copyOf(cells, 2 * cells.length);
        }
        System.arraycopy(cells, from, cells, to, used - from);
        used += to - from;
    }
}
