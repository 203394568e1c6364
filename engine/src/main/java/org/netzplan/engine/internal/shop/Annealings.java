package org.netzplan.engine.internal.shop;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/** Anneals in stages from coarse to fine, each from the result of the last. With work to spare it does so again. */
final class Annealings implements Improver {
    /** More work than this times the square of the size is better spent on another round. */
    private static final double ROUND = 20_000;

    /** An annealer with its share of a round, as a ratio to the shares of the others. */
    record Stage(Annealer annealer, double share) {}

    private final Survey survey;
    private final List<Stage> stages;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Cooling round;

    private @Nullable Annealer running;
    private @Nullable Plan handedOn;
    private int next;
    private int rounds;

    /** The part of the round that the running stage has. */
    private double from;

    private double to;

    Annealings(Survey survey, List<Stage> stages, Incumbent incumbent, Budget budget) {
        this.survey = survey;
        this.stages = stages;
        this.incumbent = incumbent;
        this.budget = budget;
        round = new Cooling(budget);
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        int refusals = 0;
        while (budget.used() < stop && !incumbent.isOptimal() && refusals < stages.size()) {
            Annealer annealer = running;
            double progress = round.progress();
            if (annealer == null) {
                refusals = beginStage() ? 0 : refusals + 1;
            } else if (progress >= to || !annealer.steps(Math.max(0, progress - from) / (to - from))) {
                handedOn = annealer.end();
                running = null;
            }
            budget.spend(50);
        }
    }

    /** What a stage leaves unused goes to those after it. */
    private boolean beginStage() {
        if (next == 0) {
            double size = survey.plant().size;
            round.begin((long) Math.min(ROUND * size * size, (double) Budget.UNLIMITED));
            rounds++;
        }
        double shares = stages.stream().skip(next).mapToDouble(Stage::share).sum();
        Stage stage = stages.get(next);
        next = (next + 1) % stages.size();
        from = round.progress();
        to = Math.min(1, from + (1 - from) * stage.share / shares);
        // Later rounds are there to get away from the best plan.
        Plan plan = handedOn == null || rounds == 1 ? survey.planOf(incumbent) : handedOn;
        running = stage.annealer.begin(plan) ? stage.annealer : null;
        return running != null;
    }
}
