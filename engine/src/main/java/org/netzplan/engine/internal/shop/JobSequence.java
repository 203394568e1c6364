package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/**
 * The cost of loading jobs in a sequence. Changes are made in a window, beyond which jobs are neither loaded nor
 * counted, and a changed sequence is loaded only from the first place that differs.
 */
final class JobSequence {
    /** A unit by which a deadline is missed costs more than any tardiness. */
    private static final double MISSED_DEADLINE = 1e4;

    /** What the jobs before a place add up to. */
    private record Sum(double lateness, long end, boolean missed) {}

    private static final Sum NOTHING = new Sum(0, 0, false);

    final int[] order;

    private final JobLoader loader;
    private final Budget budget;
    private final double missedWeight;
    private final double makespanWeight;
    /** With the jobs before the window, with those before {@link #held}, and with those of a trial. */
    private final Bookings settled;

    private final Bookings prefix;
    private final Bookings scratch;
    private final Sum[] sums;
    private final Sum[] trial;
    private int first;
    private int held;
    private int beyond;
    private double cost;

    /** @param empty holds the pinned activities */
    JobSequence(Jobs jobs, JobLoader loader, Bookings empty, Budget budget) {
        this.loader = loader;
        this.budget = budget;
        long heaviest = Arrays.stream(jobs.weight).max().orElse(0);
        missedWeight = MISSED_DEADLINE * (double) Math.max(1, heaviest);
        makespanWeight = heaviest > 0 ? 1.0 / jobs.count : 1;
        order = new int[jobs.count];
        sums = new Sum[jobs.count + 1];
        trial = new Sum[jobs.count + 1];
        sums[0] = NOTHING;
        settled = empty.fork();
        prefix = settled.fork();
        scratch = prefix.fork();
    }

    /** Infinite while no sequence could be loaded. */
    double cost() {
        return cost;
    }

    /** Takes this sequence whatever it costs, with a window over so many places. */
    boolean restart(int[] sequence, int from, int to) {
        if (from < first || from == 0) {
            settled.reset();
            first = 0;
        }
        System.arraycopy(sequence, 0, order, 0, order.length);
        for (; first < from; first++) {
            loader.load(order[first], settled);
            sums[first + 1] = plus(sums[first], order[first]);
        }
        prefix.reset();
        held = first;
        beyond = to;
        cost = Double.POSITIVE_INFINITY;
        return tryLoading(sequence, from, to, 0, 0);
    }

    /**
     * Takes a sequence if it costs less than {@code tolerance} more.
     *
     * @param from the first place that differs
     * @param to the last; from there on, a loading that is more than {@code lead} behind the present one is given up
     */
    boolean tryLoading(int[] sequence, int from, int to, double tolerance, double lead) {
        if (from < held) {
            prefix.reset();
            held = first;
        }
        for (; held < from; held++) {
            loader.load(order[held], prefix);
        }
        scratch.reset();
        budget.spend(50 + order.length / 2);
        Sum sum = sums[from];
        for (int place = from; place < beyond; place++) {
            if (!loader.load(sequence[place], scratch)) {
                return false;
            }
            sum = plus(sum, sequence[place]);
            trial[place + 1] = sum;
            if (costOf(sum) > cost + tolerance || (place >= to && costOf(sum) > costOf(sums[place + 1]) + lead)) {
                return false;
            }
        }
        budget.passes++;
        System.arraycopy(sequence, from, order, from, beyond - from);
        System.arraycopy(trial, from + 1, sums, from + 1, beyond - from);
        cost = costOf(sum);
        return true;
    }

    private Sum plus(Sum sum, int job) {
        double lateness = (double) loader.tardiness(job, loader.finishes()) + missedWeight * (double) loader.missed;
        return new Sum(sum.lateness + lateness, Math.max(sum.end, loader.end), sum.missed || loader.missed > 0);
    }

    private double costOf(Sum sum) {
        return sum.lateness + makespanWeight * (double) sum.end;
    }

    /** Right after a sequence was taken. Null if the window leaves out the last jobs, or a deadline is missed. */
    @Nullable
    Plan plan() {
        return beyond < order.length || sums[beyond].missed ? null : loader.plan();
    }
}
