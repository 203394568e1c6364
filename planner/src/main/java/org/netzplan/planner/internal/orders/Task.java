package org.netzplan.planner.internal.orders;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Recipe;

/** An operation of an order: one step of a routing for a whole batch. */
public final class Task {
    /** How far it has come. */
    enum Standing {
        OPEN,
        /** Running or stopped. */
        STARTED,
        FINISHED,
        /** Named in {@code done}, or before one that is. */
        DONE,
        /** Without an actual, but before one that has started. */
        ASSUMED_DONE
    }

    final String id;
    final Catalogue.Step step;
    final long quantity;
    final Standing standing;

    Task(String id, Catalogue.Step step, long quantity, Standing standing) {
        this.id = id;
        this.step = step;
        this.quantity = quantity;
        this.standing = standing;
    }

    public long quantity() {
        return quantity;
    }

    /** Whether it is done, with no times known. */
    boolean isLeftOut() {
        return standing == Standing.DONE || standing == Standing.ASSUMED_DONE;
    }

    /** The working time of its slowest way, before rounding. */
    BigDecimal mostWork() {
        BigDecimal most = BigDecimal.ZERO;
        for (Catalogue.Rate rate : step.ways()) {
            most = most.max(rate.workFor(BigDecimal.valueOf(quantity)));
        }
        return most;
    }

    public List<Recipe> ways() {
        BigDecimal units = BigDecimal.valueOf(quantity);
        List<Recipe> ways = new ArrayList<>(step.ways().size());
        for (Catalogue.Rate rate : step.ways()) {
            List<Materials.Portion> consumes = rate.consumes().isEmpty()
                    ? List.of()
                    : rate.consumes().stream()
                            .map(each -> new Materials.Portion(
                                    each.material(), each.amount().multiply(units)))
                            .toList();
            ways.add(new Recipe(rate.id(), roundUp(rate.workFor(units)), rate.needs(), consumes));
        }
        return ways;
    }

    /**
     * The working time of each way for the units that are not done. Another way than the one in use that works on the
     * whole batch at once takes all its time.
     */
    public List<Long> workLeft(long doneQuantity, int wayInUse) {
        BigDecimal units = BigDecimal.valueOf(Math.max(0, quantity - doneQuantity));
        List<Long> left = new ArrayList<>();
        for (Catalogue.Rate rate : step.ways()) {
            boolean afresh = left.size() != wayInUse && rate.perUnit().signum() == 0 && units.signum() > 0;
            left.add(roundUp(afresh ? rate.setup() : rate.perUnit().multiply(units)));
        }
        return left;
    }

    private static long roundUp(BigDecimal work) {
        return work.setScale(0, RoundingMode.CEILING).longValueExact();
    }
}
