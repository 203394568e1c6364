package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.bound.LoadBound;
import org.netzplan.engine.internal.improve.Incumbent;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.improve.ListSearch;
import org.netzplan.engine.internal.improve.WindowSearch;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** Runs the parts of AUTO in turns, each for a counted amount of work. */
public final class Auto {
    private static final int LCG = Integer.getInteger("lcg", 10);
    private static final int LNS = Integer.getInteger("lns", 10);
    private static final int LIST = Integer.getInteger("list", 10);

    private Auto() {}

    /** Returns when the best schedule is optimal, and otherwise goes on until the budget throws. */
    public static void improve(
            Analysis analysis, Objective objective, Incumbent best, SplittableRandom random, Budget budget) {
        if (best.isOptimal()) {
            return;
        }
        Justifier justifier = new Justifier(analysis, budget);
        while (best.offer(justifier.both(best.starts()))) {}
        best.proveMakespan(new LoadBound(analysis.network, budget).makespan(analysis));
        Proof proof = new Proof(analysis, objective, justifier, best, budget);
        WindowSearch windows = new WindowSearch(analysis, justifier, best, random, budget);
        ListSearch lists = new ListSearch(analysis, objective, justifier, best, random, budget);
        long turn = 2000L * analysis.network.size;
        while (!best.isOptimal()) {
            lists.run(LIST * turn);
            proof.run(LCG * turn);
            if (analysis.network.graph.plain
                    && !objective.hasDueDates()
                    && analysis.network.available.end() == -NEVER) {
                windows.run(LNS * turn);
            }
        }
    }
}
