package org.netzplan.engine.internal.api;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.auto.Bounds;
import org.netzplan.engine.internal.auto.Improvement;
import org.netzplan.engine.internal.auto.Overrun;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.steady.FreshWork;
import org.netzplan.engine.internal.steady.Replanner;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/** A solve that follows a previous plan: it mends that, and then gives the two aims their turns. */
final class Replanning {
    /** The share of the budget for the aim that comes first, if the other has anything to do. */
    private static final double FIRST_AIM = 0.75;

    /** One pass of a named method, which offers its schedule to the incumbent. */
    interface NamedMethod {
        void run() throws Contradiction, Stuck;
    }

    private final Survey survey;
    private final Incumbent best;
    private final Previous previous;
    private final Replanner replanner;
    private final SplittableRandom random;
    private final Allowance allowance;
    private final Budget budget;

    /** @param best collects the bounds on the objective. Its own schedule takes no account of the previous plan */
    Replanning(
            Survey survey,
            Incumbent best,
            Previous previous,
            long leastMakespan,
            long seed,
            Allowance allowance,
            Budget budget) {
        this.survey = survey;
        this.best = best;
        this.previous = previous;
        this.allowance = allowance;
        this.budget = budget;
        random = new SplittableRandom(seed);
        replanner = new Replanner(survey, previous, leastMakespan, random, budget);
    }

    void startFrom(Plan known, boolean reload) {
        replanner.offer(known);
        if (reload) {
            replanner.mendAround(known);
        }
    }

    /** Without a search. The method has its pass where mending fails, or where the objective comes first. */
    Plan once(NamedMethod method) throws Contradiction, Stuck {
        if (!replanner.mend() || previous.aim() == Previous.Aim.IMPROVE) {
            try {
                method.run();
                replanner.offer(survey.planOf(best));
            } catch (Stuck | Budget.Exhausted failure) {
                if (!replanner.hasPlan()) {
                    throw failure;
                }
            }
        }
        whileBudgetLasts(replanner::settle);
        return replanner.plan();
    }

    Plan search() throws Contradiction {
        if (!replanner.mend()) {
            survey.decide(best, new Overrun(survey, random, budget), random);
            replanner.offer(survey.planOf(best));
        }
        allowance.decided();
        if (previous.aim() == Previous.Aim.REPAIR) {
            repair();
        } else {
            improve();
        }
        return replanner.plan();
    }

    private void repair() {
        boolean anyFresh = replanner.hasFreshWork();
        whileBudgetLasts(replanner::settle);
        allowance.forImproving(anyFresh ? FIRST_AIM : 1);
        whileBudgetLasts(() -> {
            if (survey.project.dueDates().isEmpty()) {
                Bounds.onMakespan(survey, best, budget);
            }
            replanner.steady();
        });
        if (anyFresh) {
            allowance.forImproving(1);
            whileBudgetLasts(this::improveFreshWork);
        }
    }

    private void improveFreshWork() {
        FreshWork work = replanner.freshWork();
        Survey pinned;
        try {
            pinned = Survey.of(work.project(), budget);
        } catch (Contradiction contradiction) {
            throw new IllegalStateException("the plan that it was pinned to is a schedule", contradiction);
        }
        Incumbent found = pinned.newIncumbent();
        found.offer(work.planIn(pinned.plant()));
        whileBudgetLasts(() -> Improvement.untilOptimal(pinned, found, random, budget));
        replanner.offer(work.merged(found.plan()));
    }

    private void improve() {
        best.offer(replanner.plan());
        allowance.forImproving(FIRST_AIM);
        whileBudgetLasts(() -> Improvement.untilOptimal(survey, best, random, budget));
        replanner.offer(best.plan());
        allowance.forImproving(1);
        whileBudgetLasts(replanner::steady);
    }

    private static void whileBudgetLasts(Runnable search) {
        try {
            search.run();
        } catch (Budget.Exhausted exhausted) {
            // The usual end: the best plan so far stands.
        }
    }
}
