package org.netzplan.engine.internal.steady;

import java.util.Comparator;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.model.Objective;

/**
 * All that counts of a plan that follows another.
 *
 * @param changes as in {@link Anchors#changes}
 * @param detours the fresh activities that are not done in their own way
 */
record Steadiness(long displacement, long changes, Objective.Cost cost, int detours) {
    /** The better one first. Where the makespan only breaks ties, it does so after the displacement. */
    static Comparator<Steadiness> ranking(Previous.Aim aim, boolean byTardiness) {
        Comparator<Steadiness> objective =
                Comparator.comparingLong(score -> byTardiness ? score.cost.tardiness() : score.cost.makespan());
        Comparator<Steadiness> steadiness =
                Comparator.comparingLong(Steadiness::displacement).thenComparingLong(Steadiness::changes);
        return (aim == Previous.Aim.REPAIR ? steadiness.thenComparing(objective) : objective.thenComparing(steadiness))
                .thenComparingLong(score -> score.cost.makespan())
                .thenComparingInt(Steadiness::detours);
    }

    Steadiness withMoreDisplacement(long more) {
        return new Steadiness(displacement + more, changes, cost, detours);
    }
}
