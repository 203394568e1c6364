package org.netzplan.engine.internal.steady;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Components;

/** The steps of planning after a previous plan, and the best plan that they have come to under its aim. */
public final class Replanner {
    private final Plant plant;
    private final Previous.Aim aim;
    private final Anchors anchors;
    private final long[] floor;
    private final Steadiest best;
    private final SplittableRandom random;
    private final Budget budget;

    /** @param floor by activity, a start that no plan undercuts */
    public Replanner(
            Plant plant, Previous previous, long[] floor, Objective objective, SplittableRandom random, Budget budget) {
        this.plant = plant;
        this.floor = floor;
        this.random = random;
        this.budget = budget;
        aim = previous.aim();
        anchors = new Anchors(plant, previous, budget);
        best = new Steadiest(
                anchors, objective, Score.ranking(aim, !plant.project.dueDates().isEmpty()));
    }

    /**
     * Makes the previous plan feasible with little work, and returns whether that succeeded.
     *
     * @param components of a graph with an arc for every lag
     */
    public boolean mend(Components components) {
        Mending mending = new Mending(plant, components, anchors, floor, budget);
        offerIfAny(mending.shifted());
        if (best.isEmpty() || best.score().displacement() > 0 || best.score().changes() > 0) {
            offerIfAny(mending.patched(random));
        }
        return !best.isEmpty();
    }

    private void offerIfAny(@Nullable Plan plan) {
        if (plan != null) {
            best.offer(plan);
        }
    }

    /** Keeps a feasible plan if it is no worse. */
    public void offer(Plan plan) {
        best.offer(plan);
    }

    public boolean hasPlan() {
        return !best.isEmpty();
    }

    public Plan plan() {
        return best.plan();
    }

    public boolean isFresh(int activity) {
        return anchors.isFresh(activity);
    }

    /** Moves single activities nearer to where they were, and fresh ones forward. */
    public void settle() {
        steadying().settle();
    }

    /** Searches for less displacement until there can be none, or a small project yields no more, or the budget throws. */
    public void steady() {
        Steadying steadying = steadying();
        steadying.settle();
        steadying.run(IntStream.range(0, plant.size)
                .mapToLong(i -> Math.max(0, floor[i] - anchors.startOr(i, floor[i])))
                .sum());
    }

    private Steadying steadying() {
        Workbench bench = new Workbench(Board.of(plant, best.plan(), budget), anchors, floor, random, budget);
        return new Steadying(bench, best, aim == Previous.Aim.IMPROVE, random, budget);
    }

    /** What is left to search for the objective without displacing anything further. */
    public FreshWork freshWork() {
        return new FreshWork(plant, anchors, best.plan());
    }
}
