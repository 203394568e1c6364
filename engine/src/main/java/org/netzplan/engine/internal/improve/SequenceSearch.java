package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * Simulated annealing on the sequence in which jobs are loaded. It needs no schedule to be shiftable, so it serves due
 * dates, calendars and reservations.
 */
public final class SequenceSearch implements Improver {
    /** This and the next two are shares of the cost. */
    private static final double TEMPERATURE = 0.002;
    /** A loading that has fallen this far behind rarely catches up. */
    private static final double LEAD = 0.007;
    /** Only loadings this close to the best one are worth justifying. */
    private static final double JUSTIFY_WITHIN = 0.003;
    /** No budget is known in advance, so the search cools to nothing over this many sweeps and then heats up again. */
    private static final int COOLING_SWEEPS = 40;
    /** Most moves span at most this many places. */
    private static final int REACH = 12;

    private final Jobs jobs;
    private final JobPlan plan;
    private final Justifier justifier;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private double leastCost = Double.POSITIVE_INFINITY;
    private long moves;

    public SequenceSearch(
            Analysis analysis,
            Objective objective,
            Justifier justifier,
            Incumbent best,
            SplittableRandom random,
            Budget budget) {
        this.jobs = new Jobs(analysis, objective, budget);
        this.plan = new JobPlan(analysis, objective, jobs, best.starts(), budget);
        this.justifier = justifier;
        this.best = best;
        this.random = random;
        this.budget = budget;
    }

    public static boolean canWorkOn(Network network, Objective objective) {
        return !WindowSearch.canWorkOn(network, objective) || network.available.end() > -NEVER;
    }

    /** Returns early if there is no sequence to work on. */
    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        if (!plan.isLoaded()) {
            loadByRules();
        }
        while (plan.isLoaded() && jobs.count > 1 && budget.used() < stop && !best.isOptimal()) {
            moveOneJob();
        }
    }

    /** From earliest due date first, by steps, to the most weight for the work first. */
    private void loadByRules() {
        double meanRatio = 0;
        long span = 1 + Arrays.stream(jobs.work).max().orElse(0);
        long first = Arrays.stream(jobs.wanted).min().orElse(0);
        for (int job = 0; job < jobs.count; job++) {
            meanRatio += workForWeight(job) / jobs.count;
            span = Math.max(span, jobs.wanted[job] < NEVER ? jobs.wanted[job] - first : 0);
        }
        for (double stress : new double[] {0, 0.25, 1, 4, 1000}) {
            long[] key = new long[jobs.count];
            for (int job = 0; job < jobs.count; job++) {
                key[job] = jobs.wanted[job] == NEVER
                        ? NEVER - jobs.work[job]
                        : jobs.wanted[job]
                                + (long) Math.min((double) NEVER / 2, stress * span * workForWeight(job) / meanRatio);
            }
            int[] sequence = Indices.upTo(jobs.count);
            Indices.sort(sequence, key);
            if (plan.tryLoading(sequence, 0, jobs.count, 0, 0)) {
                offer();
            }
        }
    }

    private double workForWeight(int job) {
        return (double) Math.max(1, jobs.work[job]) / Math.max(1, jobs.weight[job]);
    }

    /** The first changed place moves on slowly, because the plan then keeps most of what it has loaded. */
    private void moveOneJob() {
        int from = (int) (moves % (jobs.count - 1));
        double heat = 1 - (double) (moves++ / (jobs.count - 1) % COOLING_SWEEPS) / (COOLING_SWEEPS - 1);
        int room = jobs.count - 1 - from;
        int to = from + 1 + random.nextInt(1 + random.nextInt(random.nextInt(8) == 0 ? room : Math.min(room, REACH)));
        int[] sequence = plan.sequence();
        int first = sequence[from];
        int last = sequence[to];
        switch (random.nextInt(3)) {
            case 0 -> {
                System.arraycopy(sequence, from + 1, sequence, from, to - from);
                sequence[to] = first;
            }
            case 1 -> {
                System.arraycopy(sequence, from, sequence, from + 1, to - from);
                sequence[from] = last;
            }
            default -> {
                sequence[from] = last;
                sequence[to] = first;
            }
        }
        double scale = Math.abs(plan.cost());
        double tolerance = -TEMPERATURE * heat * heat * scale * StrictMath.log(1 - random.nextDouble());
        if (plan.tryLoading(sequence, from, to, tolerance, tolerance + LEAD * scale)) {
            offer();
        }
    }

    private void offer() {
        long[] schedule = plan.schedule();
        if (schedule != null && plan.cost() <= leastCost + JUSTIFY_WITHIN * Math.abs(leastCost)) {
            leastCost = Math.min(leastCost, plan.cost());
            best.offer(schedule);
            justifier.polish(schedule, best);
        }
    }
}
