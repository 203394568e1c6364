package org.netzplan.planner.internal.concede;

import java.util.function.LongUnaryOperator;

/** Finds the least amount that is enough, where more never hurts. */
final class Bisection {
    /** What a trial returns if the amount was not shown to be enough. */
    static final long FAILED = -1;

    private Bisection() {}

    /**
     * Returns the least amount that was found to be enough before the purse ran out.
     *
     * @param trial is given an amount, and returns how much of it was needed
     */
    static long least(long tooLittle, long enough, LongUnaryOperator trial, Purse purse) {
        long low = tooLittle;
        long high = enough;
        // What a schedule needs is often the least already, which one trial shows.
        for (boolean justBelow = true; high - low > 1 && !purse.isEmpty(); justBelow = false) {
            long amount = justBelow ? high - 1 : low + (high - low) / 2;
            long needed = trial.applyAsLong(amount);
            if (needed == FAILED) {
                low = amount;
            } else {
                high = needed;
            }
        }
        return high;
    }

    /** The same where only a ceiling is known to be enough, and the answer is likely to be far below it. */
    static long leastFromBelow(long tooLittle, long ceiling, LongUnaryOperator trial, Purse purse) {
        long low = tooLittle;
        for (long step = 1; step < ceiling - low; step *= 2) {
            if (purse.isEmpty()) {
                return FAILED;
            }
            long needed = trial.applyAsLong(low + step);
            if (needed != FAILED) {
                return least(low, needed, trial, purse);
            }
            low += step;
        }
        return ceiling == Give.ANY ? FAILED : least(low, ceiling, trial, purse);
    }
}
