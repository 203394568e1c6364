package org.netzplan.planner.internal.concede;

import org.jspecify.annotations.Nullable;

/**
 * What a series of trials may still spend. It counts the engine's work, and so repeats on any machine, unless it is
 * bound to a clock. A unit of work is about a nanosecond.
 */
final class Purse {
    private final boolean byClock;
    private final @Nullable Purse parent;
    private final long end;
    private long spent;

    private Purse(boolean byClock, @Nullable Purse parent, long amount) {
        this.byClock = byClock;
        this.parent = parent;
        end = reading() + amount;
    }

    static Purse ofWork(long work) {
        return new Purse(false, null, work);
    }

    static Purse ofNanos(long nanos) {
        return new Purse(true, null, nanos);
    }

    /** What is left of a request's time limit. */
    static long nanosLeft(long timeLimitMs, long beganNanos) {
        return timeLimitMs * 1_000_000 - (System.nanoTime() - beganNanos);
    }

    /** A share of what is left. What it does not spend stays here. */
    Purse share(double share) {
        return new Purse(byClock, this, (long) (share * (double) left()));
    }

    /** One that counts work whatever this one does, and whose spending counts here too. */
    Purse withWork(long work) {
        return new Purse(false, this, work);
    }

    boolean isByClock() {
        return byClock;
    }

    long left() {
        return Math.max(0, end - reading());
    }

    boolean isEmpty() {
        return left() == 0;
    }

    void spend(long work) {
        spent += work;
        if (parent != null) {
            parent.spend(work);
        }
    }

    private long reading() {
        return byClock ? System.nanoTime() : spent;
    }
}
