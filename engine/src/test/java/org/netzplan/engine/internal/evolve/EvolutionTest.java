package org.netzplan.engine.internal.evolve;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.BruteForce;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

class EvolutionTest {
    private final Budget budget = new Budget(() -> false);

    @Property(tries = 150, seed = "1")
    void findsTheOptimumOfATinyProject(@ForAll long seed) throws Contradiction {
        Project project = crews(new Random(seed), 4);
        assertThat(bred(project, seed))
                .isEqualTo(new BruteForce(project).optimum().orElseThrow());
    }

    @Property(tries = 60, seed = "2")
    void keepsCapacitiesAndMaterialsInALargerOne(@ForAll long seed) throws Contradiction {
        Project project = crews(new Random(seed), 25);
        Survey survey = Survey.of(project, budget);
        assertThat(bred(project, seed).makespan())
                .isLessThanOrEqualTo(first(survey, seed).cost().makespan());
    }

    /** The value of its best plan, as judged by brute force, which throws if the plan breaks a rule. */
    private BruteForce.Value bred(Project project, long seed) throws Contradiction {
        Survey survey = Survey.of(project, budget);
        Incumbent best = first(survey, seed);
        List<Improver> searches = Evolution.forProject(survey, best, new SplittableRandom(seed), budget);
        assertThat(searches).hasSize(1);
        searches.get(0).run(2_000_000);
        return new BruteForce(project)
                .judge(survey.planOf(best), survey.plant())
                .orElseThrow();
    }

    private static Incumbent first(Survey survey, long seed) throws Contradiction {
        Incumbent best = survey.newIncumbent();
        survey.decide(best, null, new SplittableRandom(seed));
        return best;
    }

    /** Each activity has a slow way, and a quick one that takes material. The stock lasts for only some of those. */
    private static Project crews(Random random, int size) {
        List<Activity> activities = new ArrayList<>();
        List<Lag> lags = new ArrayList<>();
        for (int activity = 0; activity < size; activity++) {
            int slow = 1 + random.nextInt(3);
            List<Way> quick = List.of(way(random.nextInt(slow + 1), 1 + random.nextInt(2), random));
            activities.add(new Activity(
                    way(slow, 0, random),
                    quick,
                    Changeovers.NO_FAMILY,
                    0,
                    Activity.UNBOUNDED,
                    Activity.UNBOUNDED,
                    true));
            if (activity > 0 && random.nextBoolean()) {
                lags.add(new Lag(random.nextInt(activity), Moment.FINISH, activity, Moment.START, 0, null));
            }
        }
        Resource crew = new Resource(3, List.of());
        return new Project(
                List.of(crew, crew),
                List.of(),
                List.of(new Material(size / 2, List.of())),
                activities,
                lags,
                List.of(),
                0,
                Activity.UNBOUNDED);
    }

    private static Way way(int duration, int material, Random random) {
        List<Demand> demands = List.of(new Demand(0, 1 + random.nextInt(3)), new Demand(1, 1 + random.nextInt(2)));
        return new Way(duration, demands, List.of(), List.of(new Way.Consumption(0, material)), null);
    }
}
