package org.netzplan.engine.internal.decide;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.temporal.Contradiction;

/** A search for a first schedule that takes turns with others, and picks up where it left off. */
public interface Attempt {
    /** Null if it has found none with that much more work. */
    @Nullable
    Plan run(long work) throws Contradiction;

    /** Gives each a turn. */
    default Attempt or(Attempt other) {
        return work -> {
            Plan plan = run(work);
            return plan == null ? other.run(work) : plan;
        };
    }
}
