package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Objects;
import java.util.stream.Stream;
import org.netzplan.engine.internal.choice.PlantModel;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;

/** Among the plans that are as good as an optimal one, looks for one in which more activities take their own way. */
final class FewestAlternatives {
    /** It is only a tie, so it gets no more than a short search. */
    private static final long WORK = 20_000_000;

    private FewestAlternatives() {}

    static void seek(Survey survey, Incumbent best, Budget budget) {
        if (survey.classic || Stream.of(best.plan().modes).allMatch(mode -> mode.way == 0)) {
            return;
        }
        long stop = budget.used() + WORK;
        PlantModel model;
        try {
            model = Objects.requireNonNull(
                    PlantModel.of(survey.plant(), survey.analysis, best.cost().makespan(), null, budget),
                    "the best plan is one");
        } catch (TooLarge e) {
            return;
        }
        Search search = new Search(model.model, budget);
        search.limitSum(Model.TARDINESS, best.cost().tardiness());
        for (long strays; (strays = model.alternativesIn(best.plan())) > 0; ) {
            search.limitSum(PlantModel.ALTERNATIVES, strays - 1);
            search.follow(model.valuesOf(best.plan()));
            if (search.find(NEVER, stop - budget.used()) != Search.Answer.FOUND) {
                return;
            }
            best.offer(model.planOf(search.solution()));
        }
    }
}
