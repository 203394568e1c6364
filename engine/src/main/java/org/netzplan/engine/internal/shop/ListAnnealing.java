package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/** Simulated annealing on a {@link ListSchedule}. It sweeps along the list, so that each trial begins near the last. */
final class ListAnnealing {
    private static final double HOT = 2.0;
    private static final double COLD = 0.3;
    private static final int SKIP = 8;
    private static final int SORT_AFTER = 100;
    private static final double AIM = 0.5;

    private final ListSchedule schedule;
    private final ListMoves moves;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Budget budget;
    private final Survey survey;
    private Objective.Cost known = new Objective.Cost(-1, -1);
    private boolean loaded;
    private double scale;
    private int place;
    private int unsorted;

    ListAnnealing(
            Survey survey,
            ListSchedule schedule,
            ListMoves moves,
            Incumbent incumbent,
            SplittableRandom random,
            Budget budget) {
        this.survey = survey;
        this.schedule = schedule;
        this.moves = moves;
        this.incumbent = incumbent;
        this.random = random;
        this.budget = budget;
    }

    void begin(Plan plan) {
        known = incumbent.cost();
        double meanDuration = Math.max(
                1,
                Arrays.stream(plan.modes)
                        .mapToLong(mode -> mode.pace.duration())
                        .average()
                        .orElse(0));
        scale = meanDuration
                * Arrays.stream(incumbent.objective.weight).average().orElse(1);
        if (incumbent.tardinessIsLeast()) {
            schedule.prices.aimAt(known.makespan() - 1 - (long) (AIM * meanDuration));
            scale = meanDuration;
        }
        loaded = schedule.load(plan);
        if (loaded) {
            offer();
        }
    }

    /** Tries some moves, from the best plan if another search has found a better one. False if it cannot replay that. */
    boolean steps(double progress) {
        if (!incumbent.cost().equals(known)) {
            adopt();
        }
        double temperature = scale * HOT * StrictMath.pow(COLD / HOT, progress);
        for (int i = 0; i < 100 && loaded; i++) {
            step(temperature);
        }
        return loaded;
    }

    private void adopt() {
        begin(survey.planOf(incumbent));
    }

    private void step(double temperature) {
        place = (place + 1 + random.nextInt(SKIP)) % schedule.plant.size;
        int activity = schedule.list.order[place];
        budget.spend(15);
        if (schedule.prices.price[activity] > 0
                && moves.propose(activity)
                && schedule.tryChange(-temperature * StrictMath.log(1 - random.nextDouble()))) {
            offer();
            if (++unsorted == SORT_AFTER) {
                unsorted = 0;
                loaded = schedule.load(schedule.plan());
                if (!loaded) {
                    adopt();
                }
            }
        }
    }

    private void offer() {
        long[] finish = schedule.times.finish;
        Prices prices = schedule.prices;
        if ((prices.aimsAtMakespan() || schedule.cost() <= (double) known.tardiness())
                && new Objective.Cost(prices.tardiness(finish), prices.makespan(finish)).isBelow(known)) {
            incumbent.offer(schedule.plan());
            known = incumbent.cost();
            budget.spend(10L * schedule.plant.size);
            if (incumbent.tardinessIsLeast()) {
                adopt();
            }
        }
    }
}
