package org.netzplan.engine.internal.explain;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.decide.Part;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Shrinks the part of a project that a proof speaks of, as far as the budget allows. It leaves out chunks of ever
 * smaller size, and keeps each smaller part that is proved infeasible anew, so the conflict holds at every moment.
 */
public final class Explanation {
    private static final long LEAST_WORK_PER_TRIAL = 300_000;
    private static final long LEAST_WORK_WITH_CHOICES = 5_000_000;

    /** So few are mostly all needed, and then trying them one by one takes half the trials. */
    private static final int FEW_ITEMS = 12;

    private final Budget budget;
    private final boolean classic;
    private final long workPerTrial;
    private @Nullable Plant plant;
    private Finding finding;

    private Explanation(Project project, Contradiction proof, Budget budget) {
        this.budget = budget;
        classic = project.isClassic();
        workPerTrial = Math.max(classic ? LEAST_WORK_PER_TRIAL : LEAST_WORK_WITH_CHOICES, 2 * budget.used());
        finding = Finding.of(Part.whole(project), proof);
    }

    public static Conflict of(Project project, Contradiction proof, Budget budget) {
        Explanation explanation = new Explanation(project, proof, budget);
        try {
            explanation.shrink();
        } catch (Budget.Exhausted exhausted) {
            // What is left is a conflict, if not the smallest.
        }
        return explanation.finding.toConflict();
    }

    private void shrink() {
        if (finding.kind() == Conflict.Kind.PAIR_RULE && classic) {
            tryPart(PairRuleTrace.of(finding.part(), budget));
        }
        if (finding.part().materials().length > 0 && !finding.isFinal()) {
            // A shortage is the simpler story, if there is one.
            tryPart(finding.part().withResources(new int[0]).withPools(new int[0]));
            leaveOut(Part::materials, Part::withMaterials);
        }
        leaveOut(Part::activities, Part::withActivities);
        leaveOut(Part::materials, Part::withMaterials);
        leaveOut(Part::pools, Part::withPools);
        leaveOut(Part::resources, Part::withResources);
        leaveOut(Part::lags, Part::withLags);
        leaveOut(Part::bounded, Part::withBounded);
        // With less left, a search may decide what was too hard before. The pair rule would only find less.
        if (!classic || finding.kind() != Conflict.Kind.PAIR_RULE) {
            leaveOut(Part::activities, Part::withActivities);
        }
    }

    private void leaveOut(Function<Part, int[]> items, BiFunction<Part, int[], Part> keeping) {
        int count = items.apply(finding.part()).length;
        for (int chunk = count > FEW_ITEMS ? count : 1; chunk > 0; chunk = chunk == 1 ? 0 : (chunk + 1) / 2) {
            // From the end, so that what is left out does not shift the places still to try.
            for (int to = items.apply(finding.part()).length; to > 0 && !finding.isFinal(); to -= chunk) {
                int[] all = items.apply(finding.part());
                to = Math.min(to, all.length);
                int from = Math.max(0, to - chunk);
                int[] kept = Arrays.copyOf(all, all.length - (to - from));
                System.arraycopy(all, to, kept, from, all.length - to);
                tryPart(keeping.apply(finding.part(), kept));
            }
        }
    }

    private void tryPart(Part smaller) {
        budget.spend(3000
                + 100L * finding.part().activities().length
                + 30L * finding.part().lags().length);
        boolean searching = finding.kind() == Conflict.Kind.SEARCH;
        long limit = budget.workLimit();
        budget.limitWork(Math.min(limit, budget.used() + workPerTrial));
        try {
            Project own = smaller.toProject(budget);
            Survey survey = Survey.of(searching && !classic ? smaller.withDetours(own, plant(), budget) : own, budget);
            if (searching) {
                survey.decide(survey.newIncumbent(), null, new SplittableRandom(0));
            }
        } catch (Contradiction proof) {
            // A part that is easier to refute must not keep the others from being searched.
            Finding found = Finding.of(smaller, proof);
            finding = searching && found.kind() == Conflict.Kind.PAIR_RULE
                    ? new Finding(found.part(), Conflict.Kind.SEARCH, 0)
                    : found;
        } catch (Budget.Exhausted undecided) {
            // Counts as feasible. If the whole budget is over, the next trial says so.
        } finally {
            budget.limitWork(limit);
        }
    }

    private Plant plant() {
        if (plant == null) {
            plant = new Plant(finding.part().whole(), budget);
        }
        return plant;
    }
}
