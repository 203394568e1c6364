package org.netzplan.engine.internal.explain;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.auto.FirstSchedule;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Shrinks the part of a project that a proof speaks of, as far as the budget allows. It leaves out chunks of ever
 * smaller size, and keeps each smaller part that is proved infeasible anew, so the conflict holds at every moment.
 */
public final class Explanation {
    private static final long LEAST_WORK_PER_TRIAL = 300_000;

    private final Budget budget;
    private final long workPerTrial;
    private Part part;
    private Conflict.Kind kind;
    private long overshoot;

    private Explanation(Project project, Contradiction proof, Budget budget) {
        this.budget = budget;
        workPerTrial = Math.max(LEAST_WORK_PER_TRIAL, 2 * budget.used());
        part = Part.whole(project);
        kind = proof.kind;
        adopt(part, proof);
    }

    public static Conflict of(Project project, Contradiction proof, Budget budget) {
        Explanation explanation = new Explanation(project, proof, budget);
        try {
            explanation.shrink();
        } catch (Budget.Exhausted exhausted) {
            // What is left is a conflict, if not the smallest.
        }
        return explanation.part.toConflict(explanation.kind, explanation.overshoot);
    }

    private void adopt(Part proved, Contradiction proof) {
        kind = proof.kind;
        overshoot = proof.overshoot;
        part = proved.narrowedTo(proof);
    }

    private void shrink() {
        if (kind == Conflict.Kind.PAIR_RULE) {
            tryPart(PairRuleTrace.of(part, budget));
        }
        leaveOut(Part::activities, Part::withActivities);
        leaveOut(Part::resources, Part::withResources);
        leaveOut(Part::lags, Part::withLags);
        leaveOut(Part::bounded, Part::withBounded);
        leaveOut(Part::activities, Part::withActivities);
    }

    private void leaveOut(Function<Part, int[]> items, BiFunction<Part, int[], Part> keeping) {
        for (int chunk = items.apply(part).length; chunk > 0; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
            // From the end, so that what is left out does not shift the places still to try.
            for (int to = items.apply(part).length; to > 0 && kind != Conflict.Kind.POSITIVE_CYCLE; to -= chunk) {
                int[] all = items.apply(part);
                to = Math.min(to, all.length);
                int from = Math.max(0, to - chunk);
                int[] kept = Arrays.copyOf(all, all.length - (to - from));
                System.arraycopy(all, to, kept, from, all.length - to);
                tryPart(keeping.apply(part, kept));
            }
        }
    }

    private void tryPart(Part smaller) {
        budget.spend(3000 + 100L * part.activities().length + 30L * part.lags().length);
        long limit = budget.workLimit();
        budget.limitWork(Math.min(limit, budget.used() + workPerTrial));
        try {
            Analysis analysis = Analysis.of(NetworkCompiler.compile(smaller.toProject(budget), budget), budget);
            if (kind == Conflict.Kind.SEARCH) {
                new FirstSchedule(analysis, new SplittableRandom(0), budget).find();
            }
        } catch (Contradiction proof) {
            // A part that is easier to refute must not keep the others from being searched.
            Conflict.Kind before = kind;
            adopt(smaller, proof);
            kind = before == Conflict.Kind.SEARCH && kind == Conflict.Kind.PAIR_RULE ? before : kind;
        } catch (Budget.Exhausted undecided) {
            // Counts as feasible. If the whole budget is over, the next trial says so.
        } finally {
            budget.limitWork(limit);
        }
    }
}
