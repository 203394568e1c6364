package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.bound.LoadBound;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.improve.Resampling;
import org.netzplan.engine.internal.improve.SequenceSearch;
import org.netzplan.engine.internal.improve.WindowSearch;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** Lets the ways of improving a schedule take turns, each for a counted amount of work. */
public final class Improvement implements Improver {
    /** The length of a turn, which is a fiftieth of the default effort. */
    private static final long TURN_PER_ACTIVITY = 20_000;
    /** Above this size one descent of the complete search takes longer than a default budget. */
    private static final int MAX_PROOF_ACTIVITIES = 3000;

    private static final double SMALL_GAP = 0.05;
    private static final double NEGLIGIBLE_GAP = 0.002;
    /** Up to this size one window is the whole project, and closing even a negligible gap is usually quick. */
    private static final int SMALL_SIZE = 25;

    private final Incumbent best;
    private final Budget budget;
    private final int size;
    private final long turn;
    private final List<Improver> local = new ArrayList<>();
    private final Improver resampling;
    private final @Nullable Improver proof;
    private final long resolution;
    private int idleRounds;
    private boolean cutShort;

    /** Begins with the cheap things: justifying the best schedule, the load bound and a few randomised passes. */
    Improvement(
            Analysis analysis,
            Objective objective,
            Incumbent best,
            boolean proving,
            SplittableRandom random,
            Budget budget) {
        Network network = analysis.network;
        this.best = best;
        this.budget = budget;
        size = network.size;
        resolution = network.timing.resolution();
        turn = TURN_PER_ACTIVITY * Math.max(20, size);
        Justifier justifier = new Justifier(analysis, objective, budget);

        resampling = new Resampling(analysis, justifier, best, random, budget);
        proof = proving && size <= MAX_PROOF_ACTIVITIES
                ? new Proof(analysis, objective, justifier, best, budget)
                : null;
        boolean shiftable = network.graph.plain && !objective.hasDueDates();
        if (!shiftable || network.available.end() > -NEVER) {
            local.add(new SequenceSearch(analysis, objective, justifier, best, random, budget));
        }
        if (shiftable) {
            local.add(new WindowSearch(analysis, justifier, best, random, budget));
        }
        if (objective.hasDueDates()) {
            // The first pass ignored them, so nothing is more urgent than loading by due date.
            return;
        }
        justifier.polish(best.starts(), best);
        if (!best.isOptimal()) {
            best.proveMakespan(new LoadBound(network, budget).makespan(analysis));
            resampling.run(turn / 4);
        }
    }

    /** Returns when the best schedule is optimal, and otherwise goes on until the budget throws. */
    public static void untilOptimal(
            Analysis analysis, Objective objective, Incumbent best, SplittableRandom random, Budget budget) {
        if (!best.isOptimal()) {
            new Improvement(analysis, objective, best, true, random, budget).run(Budget.UNLIMITED);
        }
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            long before = budget.used();
            Objective.Cost cost = best.cost();
            for (Improver improver : local) {
                improver.run(turn);
            }
            if (budget.used() - before < turn) {
                resampling.run(turn / 2);
            }
            idleRounds = best.cost().isBelow(cost) ? 0 : idleRounds + 1;
            if (proof != null) {
                proof.run((long) (turn * proofShare()));
                cutShortIfNegligible();
            }
        }
    }

    /** With fine time units, the last seconds of a plan of weeks could take all the effort that is left. */
    private void cutShortIfNegligible() {
        long open = best.cost().makespan() - best.makespanBound();
        if (!cutShort
                && size > SMALL_SIZE
                && best.tardinessIsLeast()
                && open < resolution
                && best.gap() < NEGLIGIBLE_GAP) {
            cutShort = true;
            long limit = budget.workLimit();
            budget.limitWork(Math.min(limit, budget.used() + limit / 30));
        }
    }

    /** The complete search gets more the smaller the project and the gap are, and the longer the local ones are idle. */
    private double proofShare() {
        double promise = best.gap() < SMALL_GAP ? 2 : Math.min(2, 1e4 / size / size);
        return Math.min(size <= SMALL_SIZE ? 8 : 2, 0.3 * promise * (1 + idleRounds));
    }
}
