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
record Score(long displacement, long changes, Objective.Cost cost, int detours) {
    /** The better one first. Where the makespan only breaks ties, it does so after the displacement. */
    static Comparator<Score> ranking(Previous.Aim aim, boolean byTardiness) {
        Comparator<Score> objective =
                Comparator.comparingLong(score -> byTardiness ? score.cost.tardiness() : score.cost.makespan());
        Comparator<Score> steadiness =
                Comparator.comparingLong(Score::displacement).thenComparingLong(Score::changes);
        return (aim == Previous.Aim.REPAIR ? steadiness.thenComparing(objective) : objective.thenComparing(steadiness))
                .thenComparingLong(score -> score.cost.makespan())
                .thenComparingInt(Score::detours);
    }

    Score withMoreDisplacement(long more) {
        return new Score(displacement + more, changes, cost, detours);
    }
}
