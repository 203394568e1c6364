package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Indices;

/**
 * Simulated annealing on the sequence in which whole jobs are loaded. It settles which job gives way to which, for which
 * moves of single activities take too long. Many jobs are taken in overlapping windows, from the first to the last.
 */
final class JobAnnealing implements Annealer {
    /** Temperatures, in the cost of delaying an average job by its own work. */
    private static final double JOB_HOT = 0.1;

    private static final double JOB_COLD = 0.03;
    /** A loading that has fallen this far behind rarely catches up. */
    private static final double LEAD = 0.1;
    /** Most moves span at most this many places. */
    private static final int REACH = 12;

    private static final int FAR = 8;

    private static final int WINDOW = 24;
    /** From earliest due date first to the most weight for the work first. */
    private static final double[] STRESSES = {0, 0.06, 0.125, 0.25, 0.5, 1, 4, 1000};

    private final Jobs jobs;
    private final JobSequence sequence;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final double scale;
    private final int windows;
    private int[] bestOrder = {};
    private double bestCost;
    private @Nullable Plan bestPlan;
    private int window;
    private int from;

    JobAnnealing(Jobs jobs, JobSequence sequence, Incumbent incumbent, SplittableRandom random) {
        this.jobs = jobs;
        this.sequence = sequence;
        this.incumbent = incumbent;
        this.random = random;
        boolean dated = incumbent.objective.hasDueDates();
        scale = Arrays.stream(jobs.work).average().orElse(0)
                * Arrays.stream(incumbent.objective.weight).average().orElse(1);
        windows = dated ? Math.max(1, (2 * jobs.count - 1) / WINDOW) : 1;
    }

    /** Loads by rules, and keeps the best, whatever the plan. */
    @Override
    public boolean begin(Plan plan) {
        bestCost = Double.POSITIVE_INFINITY;
        bestPlan = null;
        for (double stress : STRESSES) {
            int[] order = byRule(stress);
            if (!Arrays.equals(order, bestOrder) || bestCost == Double.POSITIVE_INFINITY) {
                note(sequence.restart(order, 0, jobs.count));
            }
        }
        window = -1;
        return jobs.count > 1 && bestCost < Double.POSITIVE_INFINITY;
    }

    private int[] byRule(double stress) {
        double meanRatio = 0;
        long span = 1 + Arrays.stream(jobs.work).max().orElse(0);
        long first = Arrays.stream(jobs.wanted).min().orElse(0);
        for (int job = 0; job < jobs.count; job++) {
            meanRatio += workForWeight(job) / jobs.count;
            span = Math.max(span, jobs.wanted[job] < NEVER ? jobs.wanted[job] - first : 0);
        }
        long[] key = new long[jobs.count];
        for (int job = 0; job < jobs.count; job++) {
            double delay = Math.min(NEVER / 2.0, stress * (double) span * workForWeight(job) / meanRatio);
            key[job] = jobs.wanted[job] == NEVER ? NEVER - jobs.work[job] : jobs.wanted[job] + (long) delay;
        }
        int[] order = Indices.upTo(jobs.count);
        Indices.sort(order, key);
        return order;
    }

    private double workForWeight(int job) {
        return (double) Math.max(1, jobs.work[job]) / (double) Math.max(1, jobs.weight[job]);
    }

    /** Tries one move. The first changed place moves on slowly, so most of what is loaded before it stays. */
    @Override
    public boolean steps(double progress) {
        int due = Math.min(windows - 1, (int) (progress * windows));
        if (due > window) {
            enter(due);
        }
        int beyond = endOf(window);
        from = from + 2 < beyond ? from + 1 : window * WINDOW / 2;
        int room = beyond - 1 - from;
        int to = from + 1 + random.nextInt(1 + random.nextInt(random.nextInt(FAR) == 0 ? room : Math.min(room, REACH)));
        double cooled = Math.max(0, progress * windows - window);
        double temperature = scale * JOB_HOT * StrictMath.pow(JOB_COLD / JOB_HOT, cooled);
        double tolerance = -temperature * StrictMath.log(1 - random.nextDouble());
        if (sequence.cost() < Double.POSITIVE_INFINITY) {
            note(sequence.tryLoading(changed(to), from, to, tolerance, tolerance + LEAD * scale));
        }
        return true;
    }

    private void enter(int next) {
        window = next;
        from = jobs.count;
        bestCost = Double.POSITIVE_INFINITY;
        note(sequence.restart(bestOrder, window * WINDOW / 2, endOf(window)));
    }

    private int endOf(int number) {
        return number == windows - 1 ? jobs.count : number * WINDOW / 2 + WINDOW;
    }

    private int[] changed(int to) {
        int[] order = sequence.order.clone();
        int first = order[from];
        int last = order[to];
        switch (random.nextInt(3)) {
            case 0 -> {
                System.arraycopy(order, from + 1, order, from, to - from);
                order[to] = first;
            }
            case 1 -> {
                System.arraycopy(order, from, order, from + 1, to - from);
                order[from] = last;
            }
            default -> {
                order[from] = last;
                order[to] = first;
            }
        }
        return order;
    }

    private void note(boolean taken) {
        if (taken && sequence.cost() < bestCost) {
            bestCost = sequence.cost();
            bestOrder = sequence.order.clone();
            Plan plan = sequence.plan();
            if (plan != null) {
                bestPlan = plan;
                incumbent.offer(plan);
            }
        }
    }

    /** Null if no sequence kept all deadlines. */
    @Override
    public @Nullable Plan end() {
        if (window < windows - 1) {
            enter(windows - 1);
        }
        return bestPlan;
    }
}
