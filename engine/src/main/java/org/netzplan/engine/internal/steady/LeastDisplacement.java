package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.choice.PlantModel;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;

/** The complete search for a plan with less displacement than the best, and if asked with no worse an objective. */
final class LeastDisplacement {
    private final PlantModel model;
    private final Search search;
    private final Steadiest best;
    private final boolean keepsTardiness;
    private final Budget budget;

    private LeastDisplacement(PlantModel model, Steadiest best, boolean keepsTardiness, Budget budget) {
        this.model = model;
        this.best = best;
        this.budget = budget;
        this.keepsTardiness = keepsTardiness;
        search = new Search(model.model, budget);
    }

    /** Null if the project is too large for it. */
    static @Nullable LeastDisplacement of(
            Survey survey, Anchors anchors, Steadiest best, boolean keepsObjective, Budget budget) {
        Plant plant = survey.plant();
        boolean byTardiness = !plant.project.dueDates().isEmpty();
        long[] aims = new long[plant.size];
        Arrays.setAll(aims, activity -> anchors.startOr(activity, NEVER));
        long end = best.score().cost().makespan();
        if (!keepsObjective || byTardiness) {
            // No start moves by more than twice the displacement, and there is room to do all in a row after that.
            end = Math.min(plant.horizon, end + 2 * best.score().displacement() + plant.upperBound());
        }
        try {
            PlantModel model = PlantModel.of(plant, survey.analysis, end, aims, budget);
            return model == null ? null : new LeastDisplacement(model, best, keepsObjective && byTardiness, budget);
        } catch (TooLarge tooLarge) {
            return null;
        }
    }

    /** Offers what it finds within about that much work, and returns whether it has proved that there is no more. */
    boolean run(long work) {
        Search.Answer answer = Search.Answer.FOUND;
        for (long stop = budget.used() + work; answer == Search.Answer.FOUND && budget.used() < stop; ) {
            if (best.score().displacement() == 0) {
                return true;
            }
            search.limitSum(PlantModel.DISPLACEMENT, best.score().displacement() - 1);
            if (keepsTardiness) {
                search.limitSum(Model.TARDINESS, best.score().cost().tardiness());
            }
            search.follow(model.valuesOf(best.plan()));
            answer = search.find(NEVER, stop - budget.used());
            if (answer == Search.Answer.FOUND) {
                best.offer(model.planOf(search.solution()));
            }
        }
        return answer == Search.Answer.NONE;
    }
}
