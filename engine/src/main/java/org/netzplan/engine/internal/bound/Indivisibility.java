package org.netzplan.engine.internal.bound;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;

/** What a bottleneck loses because activities cannot be split: 31 equal ones, two at a time, take 16 rounds. */
final class Indivisibility {
    private Indivisibility() {}

    /** The least lateness if all members had the earliest release and the latest due time. */
    static long lateness(Bottlenecks.Bottleneck bottleneck, long[] release, long[] duration, long[] due) {
        if (duration.length == 0) {
            return -NEVER;
        }
        long length = Math.max(longestQueue(bottleneck, duration), wholeRounds(bottleneck, duration));
        return Arrays.stream(release).min().orElseThrow()
                + length
                - Arrays.stream(due).max().orElseThrow();
    }

    /** With at most k abreast, a k-th of the members run one after the other, at best the shortest. */
    private static long longestQueue(Bottlenecks.Bottleneck bottleneck, long[] duration) {
        long abreast = bottleneck.capacity
                / Arrays.stream(bottleneck.shares.toArray()).min().orElseThrow();
        return Arrays.stream(duration)
                .sorted()
                .limit((duration.length + abreast - 1) / abreast)
                .sum();
    }

    /** A shortest schedule is a whole number of the durations' greatest common divisor long. */
    private static long wholeRounds(Bottlenecks.Bottleneck bottleneck, long[] duration) {
        long round = 0;
        for (long length : duration) {
            for (long rest = length; rest != 0; ) {
                long remainder = round % rest;
                round = rest;
                rest = remainder;
            }
        }
        long whole = 0;
        long fraction = 0;
        for (int i = 0; i < duration.length; i++) {
            long rounds = duration[i] / round;
            fraction += rounds % bottleneck.capacity * bottleneck.shares.get(i);
            whole += rounds / bottleneck.capacity * bottleneck.shares.get(i) + fraction / bottleneck.capacity;
            fraction %= bottleneck.capacity;
        }
        return (whole + (fraction > 0 ? 1 : 0)) * round;
    }
}
