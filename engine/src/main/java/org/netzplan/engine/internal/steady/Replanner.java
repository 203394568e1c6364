package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** The steps of planning after a previous plan, and the best plan that they have come to under its aim. */
public final class Replanner {
    /** The work of a turn of the local search, for each activity. */
    private static final long TURN_PER_ACTIVITY = 50_000;

    /** Up to this size the complete search gets turns as long as those of the local one, and beyond it shorter ones. */
    private static final double SMALL_SIZE = 40;

    private static final int MOST_EXACT_ACTIVITIES = 150;

    /** As in {@link Mending#hurried}. If the first misses a deadline, the others are not tried. */
    private static final double[] PATIENCES = {-1, 0, 0.25, 0.5, 0.75};

    private final Survey survey;
    private final Plant plant;
    private final boolean keepsObjective;
    private final Anchors anchors;
    private final long[] floor;
    private final Steadiest best;
    private final SplittableRandom random;
    private final Budget budget;

    /** @param leastMakespan every makespan up to this is as good as any other */
    public Replanner(Survey survey, Previous previous, long leastMakespan, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.random = random;
        this.budget = budget;
        plant = survey.plant();
        floor = survey.analysis.earliest;
        keepsObjective = previous.aim() == Previous.Aim.IMPROVE;
        anchors = new Anchors(plant, previous, budget);
        best = new Steadiest(survey, anchors, previous.aim(), leastMakespan);
    }

    /** Makes the previous plan feasible with little work, and returns whether that succeeded. */
    public boolean mend() {
        Mending mending = new Mending(plant, survey.components, anchors, floor, budget);
        Plan shifted = mending.shifted();
        offerIfAny(shifted);
        try {
            if (shifted == null) {
                hurry(mending);
            }
            if (best.isEmpty() || hasMoved()) {
                offerIfAny(mending.patched(
                        NEVER, best.isEmpty() ? NEVER : best.score().displacement(), random));
            }
            if (!best.isEmpty() && hasMoved()) {
                offerIfAny(mending.patched(0, best.score().displacement(), random));
            }
        } catch (Budget.Exhausted exhausted) {
            if (best.isEmpty()) {
                throw exhausted;
            }
        }
        return !best.isEmpty();
    }

    private boolean hasMoved() {
        return best.score().displacement() > 0 || best.score().changes() > 0;
    }

    private void hurry(Mending mending) {
        long[] latest = UrgentReloading.latestStarts(survey);
        for (double patience : PATIENCES) {
            offerIfAny(mending.hurried(latest, patience, false));
            offerIfAny(mending.hurried(latest, patience, true));
            if (best.isEmpty()) {
                return;
            }
        }
    }

    /** Offers a plan that keeps pins and deadlines as this one does, with all else in the order that it had before. */
    public void mendAround(Plan known) {
        offerIfAny(UrgentReloading.of(
                survey, known, new Mending(plant, survey.components, anchors, floor, budget).asBefore(), budget));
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

    /** Moves single activities nearer to where they were, and fresh ones forward. */
    public void settle() {
        steadying().settle();
    }

    /** Searches for less displacement. It returns once that is least, and the ties have had a fair search too. */
    public void steady() {
        Steadying local = steadying();
        local.settle();
        long least = IntStream.range(0, plant.size)
                .mapToLong(i -> Math.max(0, floor[i] - anchors.startOr(i, floor[i])))
                .sum();
        if (best.score().displacement() <= least && best.score().changes() == 0) {
            return;
        }
        long turn = TURN_PER_ACTIVITY * plant.size;
        local.run(turn);
        LeastDisplacement exact = plant.size > MOST_EXACT_ACTIVITIES
                ? null
                : LeastDisplacement.of(survey, anchors, best, keepsObjective, budget);
        long exactTurn = (long) ((double) turn * Math.min(1, SMALL_SIZE / plant.size));
        while (best.score().displacement() > least && (exact == null || !exact.run(exactTurn))) {
            local.run(turn);
        }
        local.runWhileItGains();
    }

    private Steadying steadying() {
        Workbench bench = new Workbench(Board.of(plant, best.plan(), budget), anchors, floor, random, budget);
        return new Steadying(bench, best, keepsObjective, random, budget);
    }

    /** Whether an activity that has no previous start can be planned at all. */
    public boolean hasFreshWork() {
        return IntStream.range(0, plant.size)
                .anyMatch(i -> anchors.isFresh(i) && floor[i] < plant.activities[i].latestStart());
    }

    /** What is left to search for the objective without displacing anything further. */
    public FreshWork freshWork() {
        return new FreshWork(plant, anchors, best.plan());
    }
}
