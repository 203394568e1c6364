package org.netzplan.engine.internal.decide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.BruteForce;
import org.netzplan.engine.internal.api.Engine;
import org.netzplan.engine.internal.api.Solving;
import org.netzplan.engine.internal.api.TinyPlants;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.choice.PlantModel;
import org.netzplan.engine.internal.choice.TooLarge;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/** Loading and local searches settle most plants before the complete search gets a turn, so each is run on its own. */
class PlantSearchesTest {
    private final Budget budget = new Budget(() -> false);

    @Property(tries = 700, seed = "7")
    void theCompleteSearchAloneFindsTheShortestPlanOrNone(@ForAll long seed, @ForAll boolean calendars)
            throws TooLarge {
        Project given = TinyPlants.tiny(seed, calendars);
        Project project = given.withWork(given.activities(), given.lags(), List.of());
        BruteForce.Value shortest = null;
        try {
            Survey survey = Survey.of(project, budget);
            PlantModel model = PlantModel.of(
                    survey.plant(), survey.analysis, survey.plant().upperBound(), null, budget);
            Search search = new Search(model.model, budget);
            while ((shortest == null || shortest.makespan() > 0)
                    && search.find(NEVER, Budget.UNLIMITED) == Search.Answer.FOUND) {
                shortest = new BruteForce(project)
                        .judge(model.planOf(search.solution()), survey.plant())
                        .orElseThrow();
                search.limitMakespan(shortest.makespan() - 1);
            }
        } catch (Contradiction none) {
            assertThat(shortest).isNull();
        }
        assertThat(Optional.ofNullable(shortest)).isEqualTo(new BruteForce(project).optimum());
    }

    @Property(tries = 150, seed = "8")
    void everyPlanOfALargerPlantIsFeasible(@ForAll long seed, @ForAll boolean calendars) {
        Project project = TinyPlants.roomy(seed, calendars);
        Outcome outcome = Engine.solve(project, Solving.auto(3), () -> false);
        assertThat(outcome).isNotInstanceOf(Outcome.Unresolved.class);
        if (outcome instanceof Outcome.Scheduled found) {
            assertThat(new BruteForce(project).judge(found.timetable(), found.choices()))
                    .contains(new BruteForce.Value(found.tardiness(), found.makespan()));
        }
    }
}
