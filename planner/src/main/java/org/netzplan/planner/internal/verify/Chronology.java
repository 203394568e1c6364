package org.netzplan.planner.internal.verify;

import org.netzplan.planner.internal.support.Cancellation;

/** A stable radix sort of positions by their times, in as few passes as the bits in which the times differ allow. */
final class Chronology {
    private static final int MOST_BITS_PER_PASS = 11;

    private Chronology() {}

    /** The greatest and the least time must be less than 2^63 apart. */
    static int[] of(long[] times, Cancellation cancellation) {
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        int[] order = new int[times.length];
        for (int i = 0; i < times.length; i++) {
            least = Math.min(least, times[i]);
            greatest = Math.max(greatest, times[i]);
            order[i] = i;
        }
        int[] sorted = new int[times.length];
        int bits = Long.SIZE - Long.numberOfLeadingZeros(greatest - least);
        int passes = 1 + Math.max(0, bits - 1) / MOST_BITS_PER_PASS;
        int width = (bits + passes - 1) / passes;
        int digits = 1 << width;
        for (int shift = 0; shift < bits; shift += width) {
            int[] next = new int[digits + 1];
            for (long time : times) {
                next[digit(time - least, shift, digits) + 1]++;
            }
            for (int digit = 0; digit < digits; digit++) {
                next[digit + 1] += next[digit];
            }
            for (int position : order) {
                sorted[next[digit(times[position] - least, shift, digits)]++] = position;
            }
            int[] spare = order;
            order = sorted;
            sorted = spare;
            cancellation.spend(times.length);
        }
        return order;
    }

    private static int digit(long value, int shift, int digits) {
        return (int) (value >>> shift) & (digits - 1);
    }
}
