package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.temporal.Contradiction;

/** Schedules a cycle structure that backward scheduling has given up on. */
public interface Rescue {
    /**
     * Returns the starts of the members in their order.
     *
     * @param releases for the members in their order, what their predecessors allow
     * @param free what the rest of the partial schedule leaves
     */
    long[] schedule(int component, long[] releases, Profile free) throws Stuck, Contradiction;
}
