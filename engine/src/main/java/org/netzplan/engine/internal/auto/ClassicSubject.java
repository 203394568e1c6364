package org.netzplan.engine.internal.auto;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.NetworkModel;
import org.netzplan.engine.internal.support.Budget;

/** A classic project before the complete search. What that finds is justified. */
record ClassicSubject(Survey survey, Justifier justifier, Incumbent best, Budget budget) implements Proof.Subject {
    @Override
    public long upperBound() {
        return survey.analysis.network.upperBound();
    }

    @Override
    public @Nullable Model modelUpTo(long end) {
        return NetworkModel.of(
                survey.analysis.network, survey.objective, end, NetworkModel.CHOICES_WHEN_IMPROVING, budget);
    }

    @Override
    public long[] guide() {
        return best.starts();
    }

    @Override
    public void offer(long[] solution) {
        best.offer(solution);
        justifier.polish(solution, best);
    }
}
