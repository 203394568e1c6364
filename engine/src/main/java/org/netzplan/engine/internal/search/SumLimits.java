package org.netzplan.engine.internal.search;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** Keeps each {@link Sum} within its limit: what its terms cost for certain bounds each of them. */
final class SumLimits implements Reason {
    private final long[] firstBounds;
    private final Trail trail;
    private final Budget budget;
    private final int[][] sides;
    private final long[][] weights;
    private final long[] limits;

    SumLimits(Model model, Trail trail, Budget budget) {
        this.firstBounds = model.bounds;
        this.trail = trail;
        this.budget = budget;
        sides = new int[model.sums.size()][];
        weights = new long[sides.length][];
        Arrays.setAll(sides, sum -> model.sums.get(sum).sides.toArray());
        Arrays.setAll(weights, sum -> model.sums.get(sum).weights.toArray());
        limits = Indices.filled(sides.length, Long.MAX_VALUE);
    }

    /** Only with no decision in force. */
    void lowerTo(int sum, long limit) {
        limits[sum] = Math.min(limits[sum], limit);
    }

    long certain(int sum) {
        long cost = 0;
        for (int term = 0; term < sides[sum].length; term++) {
            int side = sides[sum][term];
            cost += weights[sum][term] * (trail.bound[side] - firstBounds[side]);
        }
        return cost;
    }

    boolean propagate() {
        for (int sum = 0; sum < limits.length; sum++) {
            if (limits[sum] != Long.MAX_VALUE && !propagate(sum)) {
                return false;
            }
        }
        return true;
    }

    private boolean propagate(int sum) {
        budget.spend(8L * sides[sum].length);
        long slack = limits[sum] - certain(sum);
        if (slack < 0) {
            trail.beginConflict();
            addTerms(sum, trail.events, -1, trail.conflict);
            return false;
        }
        for (int term = 0; term < sides[sum].length; term++) {
            int side = sides[sum][term];
            long most = trail.bound[side] + slack / weights[sum][term];
            if (-most > trail.bound[side ^ 1]) {
                trail.raise(side ^ 1, -most, Trail.SUM, term, sum);
            }
        }
        return true;
    }

    @Override
    public void explain(int event, long needed, Literals into) {
        addTerms((int) trail.detail[event], event, trail.reference[event], into);
    }

    private void addTerms(int sum, int event, int except, Literals into) {
        for (int term = 0; term < sides[sum].length; term++) {
            if (term != except) {
                into.add(sides[sum][term], trail.boundBefore(sides[sum][term], event));
            }
        }
    }
}
