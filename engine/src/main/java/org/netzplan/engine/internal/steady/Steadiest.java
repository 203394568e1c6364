package org.netzplan.engine.internal.steady;

import java.util.Comparator;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Plan;

/** The best plan so far under a ranking. It stays valid whenever the budget ends. */
final class Steadiest {
    final Comparator<Steadiness> ranking;

    private final Objective objective;
    private final long leastMakespan;
    private final Anchors anchors;
    private @Nullable Plan plan;
    private @Nullable Steadiness score;

    Steadiest(Survey survey, Anchors anchors, Previous.Aim aim, long leastMakespan) {
        this.anchors = anchors;
        this.leastMakespan = leastMakespan;
        objective = survey.objective;
        ranking = Steadiness.ranking(aim, !survey.project.dueDates().isEmpty());
    }

    Objective.Cost costOf(long[] finishes) {
        Objective.Cost cost = objective.costOfFinishes(finishes);
        return new Objective.Cost(cost.tardiness(), Math.max(leastMakespan, cost.makespan()));
    }

    boolean isEmpty() {
        return plan == null;
    }

    Plan plan() {
        return Objects.requireNonNull(plan);
    }

    Steadiness score() {
        return Objects.requireNonNull(score);
    }

    boolean isBeatenBy(Steadiness other) {
        return score == null || ranking.compare(other, score) < 0;
    }

    /** Keeps a feasible plan that is no worse. */
    void offer(Plan offered) {
        long displacement = 0;
        long changes = 0;
        int detours = 0;
        for (int activity = 0; activity < offered.starts.length; activity++) {
            displacement += anchors.displacement(activity, offered.starts[activity]);
            changes += anchors.changes(activity, offered.modes[activity]);
            detours += anchors.isDetour(activity, offered.modes[activity]) ? 1 : 0;
        }
        offer(offered, new Steadiness(displacement, changes, costOf(offered.finishes()), detours));
    }

    void offer(Plan offered, Steadiness itsScore) {
        if (score == null || ranking.compare(itsScore, score) <= 0) {
            plan = offered;
            score = itsScore;
        }
    }
}
