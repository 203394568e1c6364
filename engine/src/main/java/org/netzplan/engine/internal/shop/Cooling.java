package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.support.Budget;

/** Tells how far one cooling has come. It ends after a given work, or with the budget if that ends sooner. */
final class Cooling {
    private final Budget budget;
    private long begun;
    private long length;

    Cooling(Budget budget) {
        this.budget = budget;
    }

    void begin(long work) {
        begun = budget.used();
        length = work;
    }

    /** From 0 to 1. */
    double progress() {
        long done = budget.used() - begun;
        return Math.min(1, (double) done / (double) Math.max(1, Math.min(length, done + budget.workLeft())));
    }
}
