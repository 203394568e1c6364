package org.netzplan.engine.internal.auto;

import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.evolve.Evolution;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.improve.Reloading;
import org.netzplan.engine.internal.improve.Resampling;
import org.netzplan.engine.internal.improve.WindowSearch;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.shop.ShopSearches;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** Gathers the improvers that can work on a project, and shares the budget between them and the complete search. */
public final class Improvement implements Improver {
    /** The length of a turn, which is a fiftieth of the default effort. */
    private static final long TURN_PER_ACTIVITY = 20_000;

    /** Above this size one descent of the complete search takes longer than a default budget. */
    private static final int MAX_PROOF_ACTIVITIES = 3000;

    /** The share of the searches for any project, beside those that are made for its kind. */
    private static final double BESIDE_SPECIALISTS = 0.05;

    private static final double PROOF_BESIDE_SPECIALISTS = 0.25;

    private static final double SMALL_GAP = 0.05;
    private static final double NEGLIGIBLE_GAP = 0.002;

    /** Up to this size the complete search is quick: it closes even a negligible gap, and proves more than prices can. */
    static final int SMALL_SIZE = 25;

    /** What the improvement is for. */
    enum Scope {
        /** The request itself. */
        WHOLE,
        /** A schedule that is not tardy, with no interest in bounds. */
        UNTIL_ON_TIME,
        /** A plant with its choices kept, on which its specialists are at work already. */
        FROZEN
    }

    private final Survey survey;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private final int size;
    private final long turn;
    private final long resolution;
    private final Turns turns;
    private @Nullable Improver filler;
    private @Nullable Improver proof;
    private double generalShare = 1;
    private int idleRounds;
    private boolean cutShort;

    /** Begins with the cheap things: justifying the best schedule, the bounds and a few randomised passes. */
    Improvement(Survey survey, Incumbent best, Scope scope, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.best = best;
        this.random = random;
        this.budget = budget;
        size = survey.network.size;
        resolution = survey.network.timing.resolution();
        turn = TURN_PER_ACTIVITY * Math.max(20, size);
        turns = new Turns(best, budget);
        if (scope == Scope.WHOLE) {
            Bounds.onTardiness(survey, best, budget);
        }
        Proof.Subject subject = survey.classic ? beginClassic(scope) : beginPlant(scope);
        if (scope == Scope.WHOLE && size <= MAX_PROOF_ACTIVITIES) {
            proof = new Proof(subject, resolution, best, budget);
        }
    }

    /** Returns when the best schedule is optimal, and otherwise goes on until the budget throws. */
    public static void untilOptimal(Survey survey, Incumbent best, SplittableRandom random, Budget budget) {
        if (!best.isOptimal()) {
            new Improvement(survey, best, Scope.WHOLE, random, budget).run(Budget.UNLIMITED);
        }
        FewestAlternatives.seek(survey, best, budget);
    }

    private Proof.Subject beginClassic(Scope scope) {
        Analysis analysis = survey.analysis;
        Objective objective = survey.objective;
        Justifier justifier = new Justifier(analysis, objective, budget);
        filler = new Resampling(analysis, justifier, best, random, budget);
        // The first pass ignored due dates, so with them nothing is more urgent than the searches.
        if (!objective.hasDueDates()) {
            justifier.polish(best.starts(), best);
            if (!best.isOptimal()) {
                Bounds.onMakespan(survey, best, budget);
                // Windows seldom move one cycle structure past another, so it pays to try many orders first.
                boolean rigid = scope == Scope.WHOLE && size > SMALL_SIZE && survey.components.count < size;
                filler.run(rigid ? 2 * turn : turn / 4);
            }
        }
        addSpecialists(scope);
        if (WindowSearch.canWorkOn(analysis.network, objective)) {
            turns.add(new WindowSearch(analysis, justifier, best, random, budget), generalShare);
        }
        return new ClassicSubject(survey, justifier, best, budget);
    }

    private Proof.Subject beginPlant(Scope scope) {
        Bounds.onMakespan(survey, best, budget);
        addSpecialists(scope);
        turns.add(
                new Reloading(survey.plant(), survey.components, survey.earliest, best, random, budget), generalShare);
        turns.add(new FrozenSearch(survey.plant(), best, random, budget), generalShare / 2);
        return new PlantSubject(survey, best, budget);
    }

    private void addSpecialists(Scope scope) {
        if (scope != Scope.FROZEN && !best.isOptimal()) {
            List<Improver> specialists = Evolution.forProject(survey, best, random, budget);
            specialists = specialists.isEmpty() ? ShopSearches.forProject(survey, best, random, budget) : specialists;
            specialists.forEach(specialist -> turns.add(specialist, 1));
            generalShare = specialists.isEmpty() ? 1 : BESIDE_SPECIALISTS;
        }
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            long before = budget.used();
            long length = Math.min(turn, work);
            Objective.Cost cost = best.cost();
            turns.round(length);
            if (filler != null && budget.used() - before < length / 8) {
                filler.run(length / 2);
            }
            budget.spend(1000);
            idleRounds = best.cost().isBelow(cost) ? 0 : idleRounds + 1;
            if (proof != null) {
                proof.run((long) ((double) turn * proofShare()));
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
        double small = 1e4 / size / size;
        double promise = best.gap() < SMALL_GAP ? 2 : Math.min(2, small);
        // The bound on the tardiness is weak, so only small shops are proved, and those soon.
        double beside =
                best.tardinessIsLeast() ? PROOF_BESIDE_SPECIALISTS : PROOF_BESIDE_SPECIALISTS * Math.min(1, small / 4);
        double most = size <= SMALL_SIZE ? 8 : generalShare == 1 ? 2 : Math.min(2, small * beside);
        return Math.min(most, 0.3 * promise * (1 + idleRounds));
    }
}
