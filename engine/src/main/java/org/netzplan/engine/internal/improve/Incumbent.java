package org.netzplan.engine.internal.improve;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.model.Objective;

/** The best schedule so far, and what is proved about better ones. It stays valid whenever the budget ends. */
public class Incumbent {
    private final Objective objective;
    private long @Nullable [] starts;
    private Objective.Cost cost = new Objective.Cost(Long.MAX_VALUE, Long.MAX_VALUE);
    private long tardinessBound;
    /** Holds for every schedule whose tardiness is least. */
    private long makespanBound;

    public Incumbent(Objective objective, long[] earliest) {
        this.objective = objective;
        Objective.Cost least = objective.costOf(earliest);
        tardinessBound = least.tardiness();
        makespanBound = least.makespan();
    }

    /** Keeps a copy of a feasible schedule that is no worse, and returns whether it is better. */
    public boolean offer(long[] schedule) {
        Objective.Cost offered = objective.costOf(schedule);
        boolean better = offered.isBelow(cost);
        if (better || offered.equals(cost)) {
            starts = schedule.clone();
            cost = offered;
        }
        return better;
    }

    /** Not to be changed. */
    public long[] starts() {
        return Objects.requireNonNull(starts);
    }

    public Objective.Cost cost() {
        return cost;
    }

    public long tardinessBound() {
        return tardinessBound;
    }

    public long makespanBound() {
        return makespanBound;
    }

    public void proveTardiness(long bound) {
        tardinessBound = Math.max(tardinessBound, bound);
    }

    public void proveMakespan(long bound) {
        makespanBound = Math.max(makespanBound, bound);
    }

    /** The share of the cost that is not proved to be necessary. */
    public double gap() {
        return tardinessIsLeast()
                ? 1 - (double) makespanBound / (double) cost.makespan()
                : 1 - (double) tardinessBound / (double) cost.tardiness();
    }

    public boolean tardinessIsLeast() {
        return cost.tardiness() <= tardinessBound;
    }

    public boolean isOptimal() {
        return tardinessIsLeast() && cost.makespan() <= makespanBound;
    }
}
