package org.netzplan.engine.internal.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.netzplan.engine.internal.api.BruteForce;
import org.netzplan.engine.internal.api.TinyPlants;
import org.netzplan.engine.internal.api.TinyProjects;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.shop.RandomShops.Feature;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/** The complete search settles small projects before these get a turn, so they are run here on their own. */
class ShopSearchesTest {
    @Property(tries = 300, seed = "1")
    void everyPlanForAMixOfFeaturesIsFeasible(@ForAll long seed) {
        search(RandomShops.mixed(seed), seed, 1_500_000);
    }

    @Property(tries = 600, seed = "2")
    void everyPlanForAnOddLittleProjectIsFeasible(@ForAll long seed, @ForAll boolean calendars, @ForAll boolean plant) {
        search(plant ? TinyPlants.roomy(seed, calendars) : TinyProjects.roomy(seed, calendars), seed, 200_000);
    }

    @Property(tries = 80, seed = "3")
    void everyPlanOfTheTabuSearchIsFeasible(@ForAll long seed, @ForAll boolean dated) {
        Set<Feature> features = EnumSet.of(dated ? Feature.DUE_DATES : Feature.CHOICES, Feature.CHANGEOVERS);
        search(RandomShops.of(seed, features), seed, 1_000_000);
    }

    private static void search(Project project, long seed, long work) {
        Budget budget = new Budget(() -> false);
        budget.limitWork(5_000_000);
        SplittableRandom random = new SplittableRandom(seed);
        try {
            Survey survey = Survey.of(project, budget);
            BruteForce judge = new BruteForce(project);
            Incumbent best = new Incumbent(survey.objective, survey.analysis.earliest) {
                @Override
                public boolean offer(Plan plan) {
                    assertThat(judge.judge(plan, survey.plant())).isPresent();
                    return super.offer(plan);
                }
            };
            survey.decide(best, null, random);
            budget.limitWork(budget.used() + work);
            ShopSearches.forProject(survey, best, random, budget).forEach(search -> search.run(work));
        } catch (Contradiction | Budget.Exhausted end) {
            // There is no schedule to improve, or the work is done.
        }
    }
}
