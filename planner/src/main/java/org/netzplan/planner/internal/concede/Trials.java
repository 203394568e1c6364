package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.PreviousPlan;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.solve.Solver;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Replan;

/** Solves variants of an open problem, and pays for each from a purse. */
final class Trials {
    // What it takes to set a trial up, beside the work that the engine counts.
    private static final long SETUP = 30_000;
    private static final long SETUP_OF_CALENDARS = 200_000;
    private static final long SETUP_PER_ACTIVITY = 3_000;

    // Enough for a few passes, which a trial gets however empty its purse is.
    private static final long LEAST_WORK = 2_000_000;
    private static final long LEAST_WORK_PER_ACTIVITY = 40_000;

    /** The engine counts tardiness up to twice this. */
    private static final double MOST_TARDINESS = 0x1p60;

    private final PreviousPlan previous;
    private final Cancellation cancellation;

    /** @param previous what the schedules stay near to, where that costs nothing */
    Trials(PreviousPlan previous, Cancellation cancellation) {
        this.previous = previous;
        this.cancellation = cancellation;
    }

    static long leastWork(Problem problem) {
        return LEAST_WORK + LEAST_WORK_PER_ACTIVITY * problem.activities().count;
    }

    /** Any schedule. If there is none, the result does not tell why. */
    Result probe(Problem problem, Purse purse) {
        return run(problem, List.of(), Stint.deciding(work(problem, purse), 0), purse);
    }

    /** A first schedule that has these due dates in mind, or a small conflict. */
    Result decide(Problem problem, List<Goal> dueDates, Purse purse) {
        long work = work(problem, purse);
        return run(problem, dueDates, Stint.deciding(work, work), purse);
    }

    /** The same with all the work that a request gets. */
    Result insist(Problem problem, List<Goal> dueDates, Purse purse) {
        return run(problem, dueDates, Stint.deciding(Stint.USUAL, Stint.USUAL), purse);
    }

    /** Spends the purse on the least tardiness, from a schedule of the problem if one is known. */
    Result minimise(Problem problem, List<Goal> dueDates, Result.@Nullable Found known, Purse purse) {
        long deciding = known == null ? work(problem, purse) : Stint.USUAL;
        long improving = purse.isByClock() ? Stint.USUAL : purse.left();
        return run(
                problem,
                dueDates,
                new Stint(deciding, improving, 0, Stint.UNTIMED, true, known == null ? null : known.asKnown()),
                purse);
    }

    private static long work(Problem problem, Purse purse) {
        return Math.max(leastWork(problem), purse.left() / 3);
    }

    private Result run(Problem problem, List<Goal> dueDates, Stint stint, Purse purse) {
        Options options = Variants.copy(problem.request().getOptions(), new Options());
        options.setMethod(Method.AUTO);
        options.setObjective(Objective.WEIGHTED_TARDINESS);
        options.setReplan(Replan.IMPROVE);
        options.setAlign(null);
        options.setEffort(Math.max(Limits.DEFAULT_EFFORT, requireNonNullElse(options.getEffort(), 0L)));
        boolean timed = purse.isByClock() && stint.improving() > 0;
        options.setTimeLimitMs(timed ? Long.valueOf(purse.left() / 1_000_000) : null);
        Problem trial = Variants.aiming(problem, options, canCount(problem, dueDates) ? dueDates : List.of(), previous);
        Result result = Solver.solve(trial, WorkCalendar.NEVER, stint, System.nanoTime(), cancellation);
        purse.spend(result.statistics().work()
                + SETUP
                + (problem.calendars().inUse() ? SETUP_OF_CALENDARS : 0)
                + SETUP_PER_ACTIVITY * problem.activities().count);
        return result;
    }

    private static boolean canCount(Problem problem, List<Goal> dueDates) {
        return dueDates.isEmpty() || dueDates.size() * (problem.farthest() + 2.0 * Limits.TIME) < MOST_TARDINESS;
    }
}
