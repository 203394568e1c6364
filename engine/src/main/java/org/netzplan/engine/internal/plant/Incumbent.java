package org.netzplan.engine.internal.plant;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.model.Objective;

/** The best schedule so far, and what is proved about better ones. It stays valid whenever the budget ends. */
public class Incumbent {
    public final Objective objective;

    private long @Nullable [] starts;
    /** Stays null in a search that knows only a network. */
    private Mode @Nullable [] modes;

    private Objective.Cost cost = new Objective.Cost(Long.MAX_VALUE, Long.MAX_VALUE);
    private long tardinessBound;
    /** Holds for every schedule whose tardiness is least. */
    private long makespanBound;

    /** @param earliest starts that no schedule undercuts, at the objective's timing */
    public Incumbent(Objective objective, long[] earliest) {
        this.objective = objective;
        Objective.Cost least = objective.costOf(earliest);
        tardinessBound = least.tardiness();
        makespanBound = least.makespan();
    }

    /** For a project that leaves no choice: keeps a copy of feasible starts that are no worse. True if they are better. */
    public boolean offer(long[] schedule) {
        return keep(objective.costOf(schedule), schedule, modes);
    }

    /** Keeps a copy of a feasible plan that is no worse, and returns whether it is better. */
    public boolean offer(Plan plan) {
        return keep(objective.costOfFinishes(plan.finishes()), plan.starts, plan.modes.clone());
    }

    private boolean keep(Objective.Cost offered, long[] schedule, Mode @Nullable [] chosen) {
        boolean better = offered.isBelow(cost);
        if (better || offered.equals(cost)) {
            starts = schedule.clone();
            modes = chosen;
            cost = offered;
        }
        return better;
    }

    /** Not to be changed. */
    public long[] starts() {
        return Objects.requireNonNull(starts);
    }

    /** Once a plan has been offered. */
    public Plan plan() {
        return new Plan(Objects.requireNonNull(modes), starts());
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
