package org.netzplan.engine.internal.improve;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * The schedule that results from loading {@link Jobs} in a sequence, each into the earliest gaps. A changed sequence is
 * loaded only from the first place that differs.
 */
final class JobPlan {
    /** A unit by which a deadline is missed costs more than any tardiness. */
    private static final double MISSED_DEADLINE = 1e4;

    /** By place in the sequence. */
    private static final class Loading {
        final int[] sequence;
        final int[][] components;
        /** Before each place, and after the last: the cost so far, and by how much pins and deadlines are missed. */
        final double[] cost;

        final long[] missed;
        final long[] starts;

        Loading(int jobs, int activities) {
            sequence = new int[jobs];
            components = new int[jobs][0];
            cost = new double[jobs + 1];
            missed = new long[jobs + 1];
            starts = new long[activities];
        }

        void copyFrom(Loading other) {
            System.arraycopy(other.components, 0, components, 0, components.length);
            System.arraycopy(other.cost, 0, cost, 0, cost.length);
            System.arraycopy(other.missed, 0, missed, 0, missed.length);
            System.arraycopy(other.starts, 0, starts, 0, starts.length);
        }
    }

    private final Network network;
    private final Objective objective;
    private final Jobs jobs;
    private final ComponentPlacer placer;
    private final Budget budget;
    private final double missedWeight;
    /** What the first {@link #held} jobs of the current sequence leave free, and which components they claim. */
    private final Profile prefix;

    private final boolean[] claimedByPrefix;
    private final Profile scratch;
    private int held;
    private Loading current;
    private Loading trial;

    JobPlan(Analysis analysis, Objective objective, Jobs jobs, long[] feasible, Budget budget) {
        this.network = analysis.network;
        this.objective = objective;
        this.jobs = jobs;
        this.budget = budget;
        placer = new ComponentPlacer(analysis, feasible, budget);
        missedWeight = MISSED_DEADLINE * Arrays.stream(jobs.weight).reduce(1, Math::max);
        prefix = placer.emptyPlan();
        scratch = prefix.fork();
        claimedByPrefix = new boolean[analysis.components.count];
        current = new Loading(jobs.count, network.size);
        trial = new Loading(jobs.count, network.size);
        current.cost[jobs.count] = Double.POSITIVE_INFINITY;
    }

    boolean isLoaded() {
        return cost() < Double.POSITIVE_INFINITY;
    }

    /** The weighted tardiness, with a little for the makespan and much for missed deadlines. */
    double cost() {
        return current.cost[jobs.count];
    }

    int[] sequence() {
        return current.sequence.clone();
    }

    /** The schedule, unless it misses a pin or a deadline. Not to be changed. */
    long @Nullable [] schedule() {
        return current.missed[jobs.count] == 0 ? current.starts : null;
    }

    /**
     * Makes a sequence the current one if it costs less than {@code tolerance} more.
     *
     * @param from the first place that differs from the current sequence
     * @param to the last; from there on, a loading that is more than {@code lead} behind the current one is given up
     */
    boolean tryLoading(int[] sequence, int from, int to, double tolerance, double lead) {
        holdPrefix(from);
        scratch.reset();
        trial.copyFrom(current);
        boolean[] claimed = claimedByPrefix.clone();
        budget.spend(300 + 2L * network.size + 30L * network.usage.lanes.count);
        for (int place = from; place < jobs.count; place++) {
            if (!load(sequence[place], place, claimed)) {
                return false;
            }
            double sofar = trial.cost[place + 1];
            if (sofar > cost() + tolerance
                    || (place >= to && place + 1 < jobs.count && sofar > current.cost[place + 1] + lead)) {
                return false;
            }
        }
        budget.passes++;
        double share = objective.hasDueDates() ? 1.0 / jobs.count : 1;
        trial.cost[jobs.count] += share * network.end(trial.starts);
        if (trial.cost[jobs.count] > cost() + tolerance) {
            return false;
        }
        System.arraycopy(sequence, 0, trial.sequence, 0, sequence.length);
        Loading accepted = trial;
        trial = current;
        current = accepted;
        return true;
    }

    private boolean load(int job, int place, boolean[] claimed) {
        trial.components[place] = jobs.claim(job, claimed);
        long missed = 0;
        for (int component : trial.components[place]) {
            long late = placer.place(component, trial.starts, scratch);
            if (late == ComponentPlacer.FAILED) {
                return false;
            }
            missed = Math.max(missed, late);
        }
        long tardiness = job < objective.due.length ? objective.tardiness(job, trial.starts) : 0;
        trial.missed[place + 1] = Math.max(trial.missed[place], missed);
        trial.cost[place + 1] = trial.cost[place] + (double) tardiness + missedWeight * (double) missed;
        return true;
    }

    private void holdPrefix(int length) {
        while (held != length) {
            boolean taking = held < length;
            for (int component : current.components[taking ? held++ : --held]) {
                placer.hold(component, current.starts, prefix, taking);
                claimedByPrefix[component] = taking;
            }
        }
    }
}
