package org.netzplan.planner.internal.verify;

import org.netzplan.planner.internal.support.Cancellation;

/** A stable radix sort of positions by their times, with one pass for each byte in which the times differ. */
final class Chronology {
    private static final int DIGITS = 256;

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
        for (int shift = 0; shift < bits; shift += Byte.SIZE) {
            int[] next = new int[DIGITS + 1];
            for (long time : times) {
                next[digit(time - least, shift) + 1]++;
            }
            for (int digit = 0; digit < DIGITS; digit++) {
                next[digit + 1] += next[digit];
            }
            for (int position : order) {
                sorted[next[digit(times[position] - least, shift)]++] = position;
            }
            int[] spare = order;
            order = sorted;
            sorted = spare;
            cancellation.spend(times.length);
        }
        return order;
    }

    private static int digit(long value, int shift) {
        return (int) (value >>> shift) & (DIGITS - 1);
    }
}
