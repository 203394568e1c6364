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
    private static final int LCG = Integer.getInteger("lcg", 5);
    private static final int LNS = Integer.getInteger("lns", 10);
    private static final int LIST = Integer.getInteger("list", 5);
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
        long turn = 2000L * Math.max(20, network.size);
        if (!objective.hasDueDates()) {
            best.proveMakespan(new LoadBound(network, budget).makespan(analysis));
            resampling.run(LIST * turn);
        }
        while (!best.isOptimal()) {
            long before = budget.used();
            local.run(LNS * turn);
            if (network.size <= MAX_PROOF_ACTIVITIES) {
                proof.run(LCG * turn);
            }
            if (budget.used() - before < turn) {
                resampling.run(LNS * turn);
            }
        }
    }
}
