package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Objective;

/**
 * What the annealing lowers, and what a unit of delay costs at each activity: the weights of all late ends whose chain
 * of causes leads through it. Once the tardiness is least, every end is late that finishes after a target for the
 * makespan, which tells apart the many plans of one makespan.
 */
final class Prices {
    /** What the tardiness counts beside the makespan. */
    private static final double PRECEDENCE = 1000;

    final double[] price;

    private final Objective objective;
    private final int[] ends;
    private long target = NEVER;

    Prices(int size, Objective objective, int[] ends) {
        this.objective = objective;
        this.ends = ends;
        price = new double[size + 1];
    }

    void aimAt(long makespan) {
        target = makespan;
    }

    boolean aimsAtMakespan() {
        return target < NEVER;
    }

    long tardiness(long[] finish) {
        long tardiness = 0;
        for (int date = 0; date < objective.due.length; date++) {
            DueDate.End end = lastEnd(date, finish);
            tardiness +=
                    objective.weight[date] * Math.max(0, end.completion(finish[end.activity()]) - objective.due[date]);
        }
        return tardiness;
    }

    private DueDate.End lastEnd(int date, long[] finish) {
        DueDate.End[] all = objective.ends[date];
        DueDate.End last = all[0];
        for (int i = 1; i < all.length; i++) {
            if (all[i].completion(finish[all[i].activity()]) > last.completion(finish[last.activity()])) {
                last = all[i];
            }
        }
        return last;
    }

    long makespan(long[] finish) {
        long makespan = 0;
        for (int end : ends) {
            makespan = Math.max(makespan, finish[end]);
        }
        return makespan;
    }

    double cost(long[] finish) {
        if (!aimsAtMakespan()) {
            return (double) tardiness(finish);
        }
        double cost = PRECEDENCE * (double) tardiness(finish);
        for (int end : ends) {
            cost += (double) Math.max(0, finish[end] - target);
        }
        return cost;
    }

    void update(int[] order, Trace trace) {
        Arrays.fill(price, 0);
        for (int date = 0; date < objective.due.length; date++) {
            DueDate.End end = lastEnd(date, trace.finish);
            if (end.completion(trace.finish[end.activity()]) > objective.due[date]) {
                price[end.activity()] += (aimsAtMakespan() ? PRECEDENCE : 1) * (double) objective.weight[date];
            }
        }
        for (int i = 0; aimsAtMakespan() && i < ends.length; i++) {
            price[ends[i]] += trace.finish[ends[i]] > target ? 1 : 0;
        }
        for (int at = order.length - 1; at >= 0; at--) {
            price[trace.cause[order[at]]] += price[order[at]];
        }
    }

    /** The price of what the activities at these places have fallen behind their kept causes, in working time. */
    double growth(int[] order, int from, int to, Trace kept, Trace trial) {
        double growth = 0;
        for (int at = from; at < to; at++) {
            int activity = order[at];
            int cause = kept.cause[activity];
            long behind = trial.worked[activity] - kept.worked[activity] - trial.worked[cause] + kept.worked[cause];
            growth += price[activity] * (double) behind;
        }
        return growth;
    }
}
