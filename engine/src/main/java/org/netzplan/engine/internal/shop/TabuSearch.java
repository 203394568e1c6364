package org.netzplan.engine.internal.shop;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.shop.Sequences.Snapshot;
import org.netzplan.engine.internal.support.Budget;

/** Shortens the makespan of a machine shop by tabu walks, each from the best solution so far. */
final class TabuSearch implements Improver {
    private static final int PATIENCE = 10_000;

    private final Survey survey;
    private final Sequences sequences;
    private final TabuWalk walk;
    private final Incumbent incumbent;
    private final Budget budget;
    private Snapshot best;
    private long idleSteps;

    TabuSearch(Survey survey, MachineShop shop, Incumbent incumbent, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.incumbent = incumbent;
        this.budget = budget;
        sequences = new Sequences(shop, budget);
        walk = new TabuWalk(sequences, random, budget);
        best = adopt();
    }

    private Snapshot adopt() {
        sequences.load(survey.planOf(incumbent));
        return sequences.snapshot();
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        if (incumbent.cost().makespan() < best.makespan()) {
            best = adopt();
        }
        while (budget.used() < stop && !incumbent.isOptimal() && walk.step(best.makespan())) {
            budget.neighbourhoods++;
            if (sequences.makespan() < best.makespan()) {
                best = sequences.snapshot();
                incumbent.offer(sequences.plan());
                idleSteps = 0;
            } else if (++idleSteps > PATIENCE) {
                sequences.load(best.order(), best.options());
                walk.forget();
                idleSteps = 0;
            }
        }
    }
}
