package org.netzplan.engine.internal.choice;

import org.netzplan.engine.internal.search.Formula;

/** Thrown when the model of a plant would take more memory than a search is worth. */
public final class TooLarge extends Exception {
    private static final long serialVersionUID = 1;

    /** Keeps a search near 30 MB. */
    static final long MAX_SIZE = 1_500_000;

    private TooLarge() {
        super(null, null, false, false);
    }

    /** @param size as {@link Formula#size} counts it */
    static void check(double size) throws TooLarge {
        if (size > MAX_SIZE) {
            throw new TooLarge();
        }
    }
}
