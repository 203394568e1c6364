package org.netzplan.engine.internal.shop;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.Plan;

/** One stage of the {@link Annealings}. It offers each plan that may be a record to the incumbent. */
interface Annealer {
    /** Begins a cooling. False if it cannot work on this plan, and then nothing but another beginning may follow. */
    boolean begin(Plan plan);

    /**
     * Tries one move or a few. False if it cannot go on.
     *
     * @param progress of the cooling, from 0 to 1
     */
    boolean steps(double progress);

    /** The best plan of this cooling, if it has one to hand on. */
    @Nullable
    Plan end();
}
