package org.netzplan.engine.internal.api.terms;

import java.util.Arrays;

/**
 * Working time as sorted stretches {@code [open, close)}; all other time is closed.
 * Immutable. Share one instance among activities with the same hours: the engine compares calendars by identity.
 */
public final class WorkCalendar {
    /** Later than any time, yet safe to add to. Its negation is earlier than any time. */
    public static final long NEVER = Long.MAX_VALUE / 8;

    private static final int BLOCK = 64;

    private final long[] opens;
    private final long[] closes;
    /** The working time before each stretch, and after the last one the total. */
    private final long[] worked;
    /** The longest stretch in each block of them, so that looking for a rare long one can skip the rest. */
    private final long[] longest;

    /** Keeps the arrays. The stretches must be sorted and not empty, with a break between each two. */
    public WorkCalendar(long[] opens, long[] closes) {
        this.opens = opens;
        this.closes = closes;
        this.worked = new long[opens.length + 1];
        this.longest = new long[opens.length / BLOCK + 1];
        for (int i = 0; i < opens.length; i++) {
            if (closes[i] <= opens[i] || (i > 0 && opens[i] <= closes[i - 1])) {
                throw new IllegalArgumentException("stretch " + i + " is empty, or touches the one before");
            }
            worked[i + 1] = worked[i] + closes[i] - opens[i];
            longest[i / BLOCK] = Math.max(longest[i / BLOCK], closes[i] - opens[i]);
        }
    }

    public int stretches() {
        return opens.length;
    }

    public long open(int stretch) {
        return opens[stretch];
    }

    public long close(int stretch) {
        return closes[stretch];
    }

    /** Open where both are. It is one of the two if the other adds no break to it. */
    public WorkCalendar and(WorkCalendar other) {
        long[] from = new long[stretches() + other.stretches()];
        long[] to = new long[from.length];
        int count = 0;
        long work = 0;
        for (int mine = 0, theirs = 0; mine < stretches() && theirs < other.stretches(); ) {
            from[count] = Math.max(opens[mine], other.opens[theirs]);
            to[count] = Math.min(closes[mine], other.closes[theirs]);
            if (from[count] < to[count]) {
                work += to[count] - from[count];
                count++;
            }
            if (closes[mine] < other.closes[theirs]) {
                mine++;
            } else {
                theirs++;
            }
        }
        if (work == worked[stretches()] || work == other.worked[other.stretches()]) {
            return work == worked[stretches()] ? this : other;
        }
        return new WorkCalendar(Arrays.copyOf(from, count), Arrays.copyOf(to, count));
    }

    /** Open where either is. It is one of the two if the other adds no time to it. */
    public WorkCalendar or(WorkCalendar other) {
        long[] from = new long[stretches() + other.stretches()];
        long[] to = new long[from.length];
        int count = 0;
        for (int mine = 0, theirs = 0; mine + theirs < from.length; ) {
            boolean own = theirs == other.stretches() || (mine < stretches() && opens[mine] <= other.opens[theirs]);
            long open = own ? opens[mine] : other.opens[theirs];
            long close = own ? closes[mine++] : other.closes[theirs++];
            if (count == 0 || open > to[count - 1]) {
                from[count] = open;
                to[count++] = close;
            }
            to[count - 1] = Math.max(to[count - 1], close);
        }
        WorkCalendar union = new WorkCalendar(Arrays.copyOf(from, count), Arrays.copyOf(to, count));
        long work = union.worked[count];
        return work == worked[stretches()] ? this : work == other.worked[other.stretches()] ? other : union;
    }

    /** The working time that has passed at {@code time}. */
    public long workBefore(long time) {
        int stretch = lastAtMost(opens, time);
        return stretch < 0 ? 0 : worked[stretch] + Math.min(time, closes[stretch]) - opens[stretch];
    }

    /** The first time at which {@code work} has passed. */
    public long firstTimeWith(long work) {
        if (work <= 0) {
            return -NEVER;
        }
        int stretch = lastAtMost(worked, work - 1);
        return stretch == opens.length ? NEVER : opens[stretch] + work - worked[stretch];
    }

    /** The last time at which no more than {@code work} has passed, which is when the next unit begins. */
    public long lastTimeWith(long work) {
        if (work < 0) {
            return -NEVER;
        }
        int stretch = lastAtMost(worked, work);
        return stretch == opens.length ? NEVER : opens[stretch] + work - worked[stretch];
    }

    /** The first time from {@code time} on that begins {@code length >= 1} open units in a row. */
    public long nextStretch(long time, long length) {
        for (int stretch = Math.max(0, lastAtMost(opens, time)); stretch < opens.length; stretch++) {
            long start = Math.max(time, opens[stretch]);
            if (start + length <= closes[stretch]) {
                return start;
            }
            stretch += longest[stretch / BLOCK] < length ? BLOCK - 1 - stretch % BLOCK : 0;
        }
        return NEVER;
    }

    /** The last time up to {@code time} that begins {@code length >= 1} open units in a row. */
    public long previousStretch(long time, long length) {
        for (int stretch = lastAtMost(opens, time); stretch >= 0; stretch--) {
            long start = Math.min(time, closes[stretch] - length);
            if (start >= opens[stretch]) {
                return start;
            }
            stretch -= longest[stretch / BLOCK] < length ? stretch % BLOCK : 0;
        }
        return -NEVER;
    }

    /** Calendars repeat, so a guess by proportion is close. Doubling steps from there bracket the answer. */
    private static int lastAtMost(long[] sorted, long value) {
        int last = sorted.length - 1;
        if (last < 0 || value < sorted[0]) {
            return -1;
        }
        if (value >= sorted[last]) {
            return last;
        }
        int low = Math.min(last - 1, (int) ((double) (value - sorted[0]) / (double) (sorted[last] - sorted[0]) * last));
        int high = low + 1;
        for (int step = 1; sorted[low] > value; step *= 2) {
            high = low;
            low = Math.max(0, low - step);
        }
        for (int step = 1; sorted[high] <= value; step *= 2) {
            low = high;
            high = Math.min(last, high + step);
        }
        int found = Arrays.binarySearch(sorted, low + 1, high, value);
        return found >= 0 ? found : -found - 2;
    }
}
