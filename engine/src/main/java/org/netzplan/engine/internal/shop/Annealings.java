package org.netzplan.engine.internal.shop;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/** Anneals first whole jobs and then single activities. With work to spare it does so again and again. */
final class Annealings implements Improver {
    private static final double JOB_SHARE = 0.4;
    /** More work than this times the square of the size is better spent on another round. */
    private static final double ROUND = 20_000;

    private enum Stage {
        BETWEEN_ROUNDS,
        JOBS,
        ACTIVITIES
    }

    private final Survey survey;
    private final @Nullable JobAnnealing jobs;
    private final @Nullable ListAnnealing activities;
    private final Incumbent incumbent;
    private final Budget budget;
    private final Cooling cooling;
    private Stage stage = Stage.BETWEEN_ROUNDS;
    private double jobShare;
    private int rounds;

    Annealings(
            Survey survey,
            @Nullable JobAnnealing jobs,
            @Nullable ListAnnealing activities,
            Incumbent incumbent,
            Budget budget) {
        this.survey = survey;
        this.jobs = jobs;
        this.activities = activities;
        this.incumbent = incumbent;
        this.budget = budget;
        cooling = new Cooling(budget);
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !incumbent.isOptimal()) {
            double progress = cooling.progress();
            if (stage == Stage.BETWEEN_ROUNDS) {
                beginRound();
            } else if (stage == Stage.JOBS && jobs != null && progress < jobShare) {
                jobs.step(progress / jobShare);
            } else if (stage == Stage.JOBS) {
                beginActivities();
            } else if (activities == null || progress >= 1) {
                stage = Stage.BETWEEN_ROUNDS;
            } else if (!activities.steps((progress - jobShare) / (1 - jobShare))) {
                if (jobShare == 0) {
                    return;
                }
                stage = Stage.BETWEEN_ROUNDS;
            }
            budget.spend(50);
        }
    }

    private void beginRound() {
        double size = survey.plant().size;
        cooling.begin((long) Math.min(ROUND * size * size, (double) Budget.UNLIMITED));
        jobShare = jobs == null || !jobs.begin() ? 0 : activities == null ? 1 : JOB_SHARE;
        stage = Stage.JOBS;
        rounds++;
    }

    private void beginActivities() {
        Plan loaded = jobs == null || jobShare == 0 ? null : jobs.end();
        if (activities != null) {
            activities.begin(loaded == null || rounds == 1 ? survey.planOf(incumbent) : loaded);
        }
        stage = Stage.ACTIVITIES;
    }
}
