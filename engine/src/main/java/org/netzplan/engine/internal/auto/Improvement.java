package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.bound.LoadBound;
import org.netzplan.engine.internal.improve.Improver;
import org.netzplan.engine.internal.improve.Incumbent;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.improve.Resampling;
import org.netzplan.engine.internal.improve.SequenceSearch;
import org.netzplan.engine.internal.improve.WindowSearch;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** Lets the ways of improving a schedule take turns, each for a counted amount of work. */
public final class Improvement {
    /** The length of a turn, which is a fiftieth of the default effort. */
    private static final long TURN_PER_ACTIVITY = 20_000;

    /** Above this size one descent of the complete search takes longer than a default budget. */
    private static final int MAX_PROOF_ACTIVITIES = 3000;

    private Improvement() {}

    /** Returns when the best schedule is optimal, and otherwise goes on until the budget throws. */
    public static void run(
            Analysis analysis, Objective objective, Incumbent best, SplittableRandom random, Budget budget) {
        if (best.isOptimal()) {
            return;
        }
        Network network = analysis.network;
        Justifier justifier = new Justifier(analysis, objective, budget);
        justifier.polish(best.starts(), best);
        if (best.isOptimal()) {
            return;
        }
        boolean shiftable = network.graph.plain && network.available.end() == -NEVER && !objective.hasDueDates();
        Improver local = shiftable
                ? new WindowSearch(analysis, justifier, best, random, budget)
                : new SequenceSearch(analysis, objective, justifier, best, random, budget);
        Improver proof = new Proof(analysis, objective, justifier, best, budget);
        Improver resampling = new Resampling(analysis, justifier, best, random, budget);

        long turn = TURN_PER_ACTIVITY * Math.max(20, network.size);
        if (!objective.hasDueDates()) {
            best.proveMakespan(new LoadBound(network, budget).makespan(analysis));
            resampling.run(turn / 4);
        }
        for (int idleRounds = 0; !best.isOptimal(); ) {
            long before = budget.used();
            Objective.Cost cost = best.cost();
            local.run(turn);
            idleRounds = best.cost().isBelow(cost) ? 0 : idleRounds + 1;
            proof.run((long) (turn * proofShare(network.size, best, idleRounds)));
            if (budget.used() - before < turn / 10) {
                resampling.run(turn);
            }
        }
    }

    /** The complete search gets more the smaller the project and the gap are, and the longer the local one is idle. */
    private static double proofShare(int size, Incumbent best, int idleRounds) {
        if (size > MAX_PROOF_ACTIVITIES) {
            return 0;
        }
        double share = 0.3 * (1 + idleRounds) * (best.gap() < 0.05 ? 2 : Math.min(2, 1e4 / size / size));
        return Math.min(2, share);
    }
}
