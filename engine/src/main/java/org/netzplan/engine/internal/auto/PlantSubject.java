package org.netzplan.engine.internal.auto;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.choice.PlantModel;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.support.Budget;

/** A plant before the complete search. */
final class PlantSubject implements Proof.Subject {
    private final Survey survey;
    private final Incumbent best;
    private final Budget budget;
    private @Nullable PlantModel model;

    PlantSubject(Survey survey, Incumbent best, Budget budget) {
        this.survey = survey;
        this.best = best;
        this.budget = budget;
    }

    @Override
    public long upperBound() {
        return survey.plant().upperBound();
    }

    @Override
    public @Nullable Model modelUpTo(long end) throws TooLarge {
        model = PlantModel.of(survey.plant(), survey.analysis, end, null, budget);
        return model == null ? null : model.model;
    }

    @Override
    public long[] guide() {
        return Objects.requireNonNull(model).valuesOf(best.plan());
    }

    @Override
    public void offer(long[] solution) {
        best.offer(Objects.requireNonNull(model).planOf(solution));
    }
}
