package org.netzplan.engine.internal.auto;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Settled;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/** Lends a plant the searches for classic projects, by keeping the choices of its best plan as they are. */
final class FrozenSearch implements Improver {
    private final Plant plant;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private @Nullable Thaw thaw;

    /** The searches on one set of choices, and their own best schedule. */
    private record Thaw(Plan plan, Incumbent best, Improver improver) {}

    FrozenSearch(Plant plant, Incumbent best, SplittableRandom random, Budget budget) {
        this.plant = plant;
        this.best = best;
        this.random = random;
        this.budget = budget;
    }

    @Override
    public void run(long work) {
        if (thaw == null || best.cost().isBelow(thaw.best().cost())) {
            thaw = freeze(best.plan());
        }
        thaw.improver().run(work);
        best.offer(new Plan(thaw.plan().modes, thaw.best().starts()));
    }

    private Thaw freeze(Plan plan) {
        budget.spend(500L * plant.size);
        try {
            Survey survey = Survey.of(new Settled(plant, plan).frozen(), budget);
            Incumbent own = survey.newIncumbent();
            own.offer(plan.starts);
            return new Thaw(plan, own, new Improvement(survey, own, Improvement.Scope.FROZEN, random, budget));
        } catch (Contradiction e) {
            throw new IllegalStateException("the plan is a schedule of its frozen project", e);
        }
    }
}
