package org.netzplan.engine.internal.model;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Budget;

/**
 * The free capacity of one lane over time, as a step function: segment s covers {@code [from(s), from(s + 1))}. Its
 * size depends on the number of activities and reservations, never on the length of the plan.
 */
public final class Skyline {
    private final long guards;
    private long[] times;
    private long[] free;
    private int segments;

    /** Where the last fit began. Most fits are placed right away, and then need no second search. */
    private int lastFit;

    Skyline(long guards, long idle) {
        this(guards, idle, 32);
    }

    private Skyline(long guards, long idle, int capacity) {
        this.guards = guards;
        times = new long[capacity];
        free = new long[capacity];
        times[0] = Long.MIN_VALUE;
        times[1] = Long.MAX_VALUE;
        free[0] = idle;
        segments = 1;
    }

    void copyFrom(Skyline source) {
        segments = source.segments;
        if (times.length <= segments) {
            times = new long[source.times.length];
            free = new long[source.times.length];
        }
        System.arraycopy(source.times, 0, times, 0, segments + 1);
        System.arraycopy(source.free, 0, free, 0, segments);
    }

    public int segments() {
        return segments;
    }

    public long from(int segment) {
        return times[segment];
    }

    public long free(int segment) {
        return free[segment];
    }

    /** For a lane of one resource. */
    public long freeAmount(int segment) {
        return free[segment] - guards;
    }

    /** The guards of the resources that have less left in the segment than is needed. */
    public long shortage(int segment, long need) {
        return ~(free[segment] - need) & guards;
    }

    public int segmentAt(long time) {
        int low = 0;
        for (int width = segments; width > 1; ) {
            int half = width >>> 1;
            // Arithmetic instead of a branch that is wrong half of the time.
            low += half & (int) ((times[low + half] - time - 1) >> 63);
            width -= half;
        }
        return low;
    }

    /** The first time from {@code time} on with room for {@code need} throughout {@code length}. */
    public long earliestFit(long time, long length, long need, Budget budget) {
        int first = segmentAt(time);
        int segment = first;
        int fit = first;
        long start = time;
        do {
            if (shortage(segment, need) != 0) {
                fit = segment + 1;
                start = times[fit];
            }
            segment++;
        } while (times[segment] < start + length);
        lastFit = fit;
        // The last term is for moving the later segments when the activity is placed.
        budget.spend(20 + 2L * (segment - first) + (segments - segment) / 8);
        return start;
    }

    /** Where the last stretch that meets {@code [from, to)} and has no room for {@code need} ends, or {@code from}. */
    public long endOfLastObstacle(long from, long to, long need) {
        long end = from;
        for (int segment = segmentAt(from); times[segment] < to; segment++) {
            end = shortage(segment, need) != 0 ? times[segment + 1] : end;
        }
        return end;
    }

    /** Adds {@code amount}, negative to take, to the free capacity in {@code [from, to)}; joins equal neighbours. */
    public void add(long from, long to, long amount) {
        boolean atLastFit = lastFit < segments && times[lastFit] <= from && from < times[lastFit + 1];
        int first = split(atLastFit ? lastFit : segmentAt(from), from);
        int end = addUpTo(first, to, amount);
        if (free[end] == free[end - 1]) {
            join(end);
        }
        if (free[first] == free[first - 1]) {
            join(first);
        }
    }

    /** Adds to the segments from {@code first} until {@code to}, and returns the segment that then begins there. */
    public int addUpTo(int first, long to, long amount) {
        int segment = first;
        for (; times[segment + 1] <= to; segment++) {
            free[segment] += amount;
        }
        if (times[segment] < to) {
            split(segment, to);
            free[segment++] += amount;
        }
        return segment;
    }

    /** Makes a segment begin at {@code time}, which lies in {@code segment}, and returns it. */
    public int split(int segment, long time) {
        if (times[segment] == time) {
            return segment;
        }
        if (segments + 2 > times.length) {
            times = Arrays.copyOf(times, 2 * times.length);
            free = Arrays.copyOf(free, times.length);
        }
        System.arraycopy(times, segment + 1, times, segment + 2, segments - segment);
        System.arraycopy(free, segment, free, segment + 1, segments - segment);
        times[segment + 1] = time;
        segments++;
        return segment + 1;
    }

    /** Makes the segment part of the one before. */
    public void join(int segment) {
        segments--;
        System.arraycopy(times, segment + 1, times, segment, segments - segment + 1);
        System.arraycopy(free, segment + 1, free, segment, segments - segment);
    }

    /** Makes a changed copy of a skyline in one pass, from changes that come in the order of time. */
    public static final class Sweep {
        private final Skyline base;
        private final Skyline result;
        private int nextOfBase = 1;

        /** @param changes the most that will come */
        public Sweep(Skyline base, int changes) {
            this.base = base;
            result = new Skyline(base.guards, base.free[0], base.segments + changes + 1);
        }

        /** Adds {@code amount}, negative to take, to the free capacity from {@code time} on. */
        public void change(long time, long amount) {
            catchUp(time);
            append(time, amount);
        }

        public Skyline finish() {
            catchUp(Long.MAX_VALUE - 1);
            result.times[result.segments] = Long.MAX_VALUE;
            return result;
        }

        private void catchUp(long time) {
            for (; base.times[nextOfBase] <= time; nextOfBase++) {
                append(base.times[nextOfBase], base.free[nextOfBase] - base.free[nextOfBase - 1]);
            }
        }

        private void append(long time, long amount) {
            int last = result.segments - 1;
            int segment = last + (result.times[last] == time ? 0 : 1);
            result.free[segment] = result.free[last] + amount;
            result.times[segment] = time;
            result.segments = segment + 1;
        }
    }
}
