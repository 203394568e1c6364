package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.shop.Sequences.Snapshot;

/** Puts {@link Sequences} where a walk can begin. */
interface Openings {
    /** From the best plan, which is loaded. */
    void first();

    void atRandom();

    /** With something of each of two solutions, which may be the same. */
    void between(Snapshot one, Snapshot other);
}
