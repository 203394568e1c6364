package org.netzplan.engine.internal.auto;

import org.netzplan.engine.internal.bound.LoadBound;
import org.netzplan.engine.internal.bound.MaterialBound;
import org.netzplan.engine.internal.bound.PriceBound;
import org.netzplan.engine.internal.bound.QueueBound;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/** Proves what the load on resources and materials can. */
public final class Bounds {
    /** Each bound on the tardiness may take one part in so many of the work that is left. */
    private static final int SHARE = 40;

    private Bounds() {}

    public static void onTardiness(Survey survey, Incumbent best, Budget budget) {
        if (!best.tardinessIsLeast()) {
            best.proveTardiness(QueueBound.of(survey.analysis, survey.objective, budget.workLeft() / SHARE, budget));
        }
        if (!best.tardinessIsLeast()
                && survey.classic
                && survey.network.graph.plain
                && survey.network.size > Improvement.SMALL_SIZE) {
            best.proveTardiness(PriceBound.of(
                    survey.analysis, survey.objective, best.cost().makespan(), budget.workLeft() / SHARE, budget));
        }
    }

    public static void onMakespan(Survey survey, Incumbent best, Budget budget) {
        best.proveMakespan(new LoadBound(survey.analysis.network, budget).makespan(survey.analysis));
        if (!survey.project.materials().isEmpty()) {
            best.proveMakespan(MaterialBound.makespan(survey.plant(), survey.network, budget));
            try {
                Objective.Cost least =
                        survey.objective.costOf(MaterialBound.earliest(survey.plant(), survey.analysis, budget));
                best.proveTardiness(least.tardiness());
                best.proveMakespan(least.makespan());
            } catch (Contradiction e) {
                throw new IllegalStateException("the best plan starts no earlier, and keeps every window", e);
            }
        }
    }
}
