package org.netzplan.planner.internal.support;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets long loops notice that their result is no longer wanted, at the cost of a subtraction a step. */
public final class Cancellation {
    private static final int STEPS_PER_CHECK = 2048;

    private final BooleanSupplier cancelled;
    private long credit;

    public Cancellation(BooleanSupplier cancelled) {
        this.cancelled = cancelled;
    }

    public static Cancellation never() {
        return new Cancellation(() -> false);
    }

    public BooleanSupplier supplier() {
        return cancelled;
    }

    /** Counts steps of up to a few microseconds each, and throws {@link CancellationException} once cancelled. */
    public void spend(long steps) {
        credit -= steps;
        if (credit < 0) {
            credit = STEPS_PER_CHECK;
            if (cancelled.getAsBoolean()) {
                throw new CancellationException("the solve was cancelled");
            }
        }
    }
}
