package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/** Simulated annealing on a {@link ListSchedule}. It sweeps along the list, so that each trial begins near the last. */
final class ListAnnealing implements Annealer {
    /** Temperatures, in the cost of delaying a usual activity with a price by a mean duration. */
    private static final double HOT = 0.7;

    private static final double COLD = 0.1;

    /** With less work left than this times the square of the size, what melts would not set again, so it is cooler. */
    private static final double WORK_TO_MELT = 4000;

    /** The usual price is a mean over about so many trials. */
    private static final double MEMORY = 2000;

    private static final double MAKESPAN_PRICE = 2.2;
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
    private double meanDuration;
    private double usualPrice;
    private double trials;
    private double warmth;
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

    @Override
    public boolean begin(Plan plan) {
        double size = schedule.plant.size;
        warmth = Math.min(1, Math.sqrt((double) budget.workLeft() / (WORK_TO_MELT * size * size)));
        return load(plan);
    }

    private boolean load(Plan plan) {
        known = incumbent.cost();
        meanDuration = Math.max(
                1,
                Arrays.stream(plan.modes)
                        .mapToLong(mode -> mode.pace.duration())
                        .average()
                        .orElse(0));
        if (incumbent.tardinessIsLeast()) {
            schedule.prices.aimAt(known.makespan() - 1 - (long) (AIM * meanDuration));
        }
        loaded = schedule.load(plan);
        if (loaded) {
            offer();
        }
        return loaded;
    }

    /** It is the last stage. */
    @Override
    public @Nullable Plan end() {
        return null;
    }

    /** Goes on from the best plan if another search has found a better one. */
    @Override
    public boolean steps(double progress) {
        if (!incumbent.cost().equals(known)) {
            adopt();
        }
        double price = schedule.prices.aimsAtMakespan() ? MAKESPAN_PRICE : usualPrice;
        double temperature = warmth * price * meanDuration * HOT * StrictMath.pow(COLD / HOT, progress);
        for (int i = 0; i < 100 && loaded; i++) {
            step(temperature);
        }
        return loaded;
    }

    private void adopt() {
        load(survey.planOf(incumbent));
    }

    private void step(double temperature) {
        place = (place + 1 + random.nextInt(SKIP)) % schedule.plant.size;
        int activity = schedule.list.order[place];
        budget.spend(15);
        double price = schedule.prices.price[activity];
        if (price == 0) {
            return;
        }
        trials = Math.min(MEMORY, trials + 1);
        usualPrice += (price - usualPrice) / trials;
        budget.neighbourhoods++;
        if (moves.propose(activity) && schedule.tryChange(-temperature * StrictMath.log(1 - random.nextDouble()))) {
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
