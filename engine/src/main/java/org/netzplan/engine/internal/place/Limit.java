package org.netzplan.engine.internal.place;

import org.netzplan.engine.internal.plant.Mode;

/** One rule under which activities compete, with what the placed ones have taken under it. */
interface Limit {
    /** Returns {@code start} if the rule allows it. Otherwise a later time before which it allows none, or {@code NEVER}. */
    long earliestFit(int activity, Mode mode, long start);

    void take(int activity, Mode mode, long start);

    void giveBack(int activity, Mode mode, long start);

    /** The time that others lose by this placement, beyond its duration. */
    default long waste(int activity, Mode mode, long start) {
        return 0;
    }
}
