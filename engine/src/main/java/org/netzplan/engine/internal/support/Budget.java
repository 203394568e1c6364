package org.netzplan.engine.internal.support;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Counts work, and ends a solve that is out of work, out of time or cancelled. A unit is about a nanosecond of a warm
 * core. Algorithms steer by the count alone and never by the clock, which is why they repeat on any machine.
 */
public final class Budget {
    public static final long UNLIMITED = Long.MAX_VALUE / 4;
    private static final long WORK_BETWEEN_CHECKS = 50_000;

    /** Thrown from wherever the budget ends. What was being changed is then unusable. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;

        private Exhausted() {
            super(null, null, false, false);
        }
    }

    private final BooleanSupplier cancelled;
    private final @Nullable Budget payer;
    private final long started = System.nanoTime();
    private long nanos = UNLIMITED;
    private long limit = UNLIMITED;
    private long used;
    private long nextCheck;
    private long paid;

    public long backwardSteps;
    public long passes;
    public long conflicts;
    public long neighbourhoods;

    public Budget(BooleanSupplier cancelled) {
        this(cancelled, null);
    }

    private Budget(BooleanSupplier cancelled, @Nullable Budget payer) {
        this.cancelled = cancelled;
        this.payer = payer;
    }

    /** A budget that counts from 0 and has limits of its own, but spends this one too, and so ends with it. */
    public Budget branch() {
        return new Budget(() -> false, this);
    }

    /** Sets the total work, what is used included. */
    public void limitWork(long work) {
        limit = work;
        nextCheck = Math.min(nextCheck, limit);
    }

    /** Sets the total time since the budget was made. */
    public void limitNanos(long nanos) {
        this.nanos = nanos;
    }

    public long workLimit() {
        return limit;
    }

    /** Under a time limit this is a guess from the pace so far, and otherwise exact. */
    public long workLeft() {
        if (nanos == UNLIMITED) {
            return Math.max(0, limit - used);
        }
        long elapsed = Math.max(1, System.nanoTime() - started);
        return Math.max(
                0, Math.min(limit - used, (long) ((double) used / (double) elapsed * (double) (nanos - elapsed))));
    }

    /** Whether so much more fits at a nanosecond a unit. Early in a solve that says more than the pace so far. */
    public boolean affords(long work) {
        return work <= limit - used && work <= nanos - (System.nanoTime() - started);
    }

    private boolean isOver() {
        return used >= limit || System.nanoTime() - started >= nanos;
    }

    public long used() {
        return used;
    }

    /**
     * Counts the work, and now and then looks at the clock.
     *
     * @throws Exhausted when the work or the time has run out
     * @throws CancellationException when the caller has cancelled
     */
    public void spend(long work) {
        used += work;
        if (used >= nextCheck) {
            check();
        }
    }

    private void check() {
        if (payer != null) {
            long owed = used - paid;
            paid = used;
            payer.spend(owed);
        }
        if (cancelled.getAsBoolean()) {
            throw new CancellationException("the solve was cancelled");
        }
        if (isOver()) {
            throw new Exhausted();
        }
        nextCheck = Math.min(limit, used + WORK_BETWEEN_CHECKS);
    }
}
