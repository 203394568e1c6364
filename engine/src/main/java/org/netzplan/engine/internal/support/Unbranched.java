package org.netzplan.engine.internal.support;

/**
 * For loops in which the processor cannot guess which value wins. Java 17 compiles {@link Math#max(long, long)} to a
 * branch. The two values must be less than 2^63 apart.
 */
public final class Unbranched {
    private Unbranched() {}

    public static long max(long one, long other) {
        long excess = one - other;
        return one - (excess & (excess >> 63));
    }

    public static long min(long one, long other) {
        long excess = one - other;
        return other + (excess & (excess >> 63));
    }
}
