package org.netzplan.planner.internal.solve;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.netzplan.engine.internal.api.Engine;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;
import org.netzplan.schemas.Options;

/** Runs the engine on a problem, and passes on only the proofs and bounds that hold whatever the horizon. */
public final class Solver {
    /** By how much a horizon that was kept short grows at a time. */
    private static final int GROWTH = 4;

    // What verifying and reporting take, roughly and on the safe side.
    private static final long NANOS_PER_ACTIVITY = 800;
    private static final long NANOS_PER_DATED_ACTIVITY = 5_000;
    private static final long NANOS_PER_LAG_OR_DEMAND = 30;
    private static final long NANOS_PER_CHOICE = 1_500;

    private static final Settings ONE_PASS = new Settings(
            Settings.Method.DIRECT, Settings.Scheme.SERIAL, Settings.Scheme.SERIAL, Settings.Rule.LST, 0, 1, null);

    private final Problem problem;
    private final long settledMakespan;
    private final Stint stint;
    private final long beganNanos;
    private final Cancellation cancellation;

    private Solver(Problem problem, long settledMakespan, Stint stint, long beganNanos, Cancellation cancellation) {
        this.problem = problem;
        this.settledMakespan = settledMakespan;
        this.stint = stint;
        this.beganNanos = beganNanos;
        this.cancellation = cancellation;
    }

    /**
     * A time limit counts from {@code beganNanos}. If the stint has no work for explaining, a proof may hold only up to the horizon.
     *
     * @param open a problem without facts
     * @param settledMakespan as in {@link Remainder#settledMakespan}
     */
    public static Result solve(
            Problem open, long settledMakespan, Stint stint, long beganNanos, Cancellation cancellation) {
        Solver solver = new Solver(open, settledMakespan, stint, beganNanos, cancellation);
        return open.calendars().inUse() ? solver.withCalendars() : solver.withoutCalendars();
    }

    private Result withoutCalendars() {
        Translation translation = new Translation(problem, new Stretches[0], Clock.NONE, cancellation);
        return result(translation, run(translation), Long.MAX_VALUE);
    }

    private Result withCalendars() {
        Horizon horizon = new Horizon(problem, cancellation);
        Result closed = ClosedHours.find(problem, horizon);
        if (closed != null) {
            return closed;
        }
        long generous = horizon.generous();
        long end = stint.known() == null
                ? horizon.initial()
                : Math.max(horizon.initial(), stint.known().makespan() + 1);
        long enoughForAll = byTardiness() ? horizon.enoughForAll() : Long.MIN_VALUE;
        if (enoughForAll > end && horizon.affords(enoughForAll)) {
            end = enoughForAll;
        }
        while (true) {
            Stretches[] hours = problem.calendars().expand(horizon.first, end, cancellation);
            Translation translation = new Translation(problem, hours, end, cancellation);
            Outcome outcome = run(translation);
            if (outcome instanceof Outcome.Scheduled scheduled && enoughForAll > end) {
                return result(translation, outcome, TardinessBound.beyond(problem, translation, scheduled.timetable()));
            }
            Result result = result(translation, outcome, Long.MAX_VALUE);
            long grown = Math.min(generous, horizon.first + GROWTH * (end - horizon.first));
            if (result instanceof Result.GaveUp gaveUp
                    && gaveUp.reason() == Outcome.Reason.FIXED_TIME_TO_BLAME
                    && end < generous) {
                end = grown;
                continue;
            }
            if (!(result instanceof Result.Refuted refuted) || stint.explaining() == 0) {
                return result;
            }
            Conflict conflict = refuted.conflict();
            if (!conflict.withinHorizon()) {
                return plainly(translation, (Outcome.Infeasible) outcome);
            }
            long enough = horizon.enough(
                    ints(conflict.activities()), ints(conflict.lags()), Set.copyOf(conflict.resources())::contains);
            if (enough <= end) {
                return plainly(translation, (Outcome.Infeasible) outcome);
            }
            if (end == horizon.last) {
                return new Result.BeyondHorizon(conflict.activities(), end, outcome.statistics());
            }
            end = end < generous ? grown : Math.min(horizon.last, Math.max(enough, end + (end - horizon.first)));
        }
    }

    private Result plainly(Translation translation, Outcome.Infeasible proof) {
        Conflict conflict = PlainCycle.orElse(
                proof.conflict(), translation.project, part -> Engine.solve(part, ONE_PASS, cancellation.supplier()));
        return refuted(translation, conflict, proof);
    }

    private boolean byTardiness() {
        return problem.minimisesTardiness() && !problem.dueDates().isEmpty();
    }

    private Outcome run(Translation translation) {
        Options options = problem.request().getOptions();
        Settings settings = new Settings(
                Settings.Method.valueOf(options.getMethod().name()),
                Settings.Scheme.valueOf(options.getScheme().name()),
                Settings.Scheme.valueOf(options.getCycleScheme().name()),
                Settings.Rule.valueOf(options.getRule().name()),
                options.getSeed(),
                Objects.requireNonNullElse(options.getEffort(), Limits.DEFAULT_EFFORT),
                options.getTimeLimitMs() == null ? null : timeLeft(options.getTimeLimitMs()),
                stint);
        return Engine.solve(
                translation.project,
                settings,
                Leanings.inEngineTerms(problem, translation, settledMakespan),
                cancellation.supplier());
    }

    private Duration timeLeft(long limitMs) {
        Activities activities = problem.activities();
        long demands = 0;
        for (int i = 0; i < activities.count; i++) {
            demands += activities.ways(i).get(0).needs().resources.length;
        }
        long reserve = activities.count * (problem.clock().real() ? NANOS_PER_DATED_ACTIVITY : NANOS_PER_ACTIVITY)
                + (problem.pools().count > 0 || problem.resources().anyChangesOver()
                        ? activities.count * NANOS_PER_CHOICE
                        : 0)
                + NANOS_PER_LAG_OR_DEMAND * (problem.lags().count + demands);
        return Duration.ofNanos(Math.max(0, limitMs * 1_000_000 - (System.nanoTime() - beganNanos) - reserve));
    }

    /** No schedule that the engine could not see costs less than {@code unseen}. */
    private Result result(Translation translation, Outcome outcome, long unseen) {
        if (outcome instanceof Outcome.Scheduled scheduled) {
            return found(translation, scheduled, unseen);
        }
        if (outcome instanceof Outcome.Unresolved unresolved) {
            return new Result.GaveUp(unresolved.reason(), unresolved.activity(), outcome.statistics());
        }
        return refuted(translation, ((Outcome.Infeasible) outcome).conflict(), outcome);
    }

    private static Result refuted(Translation translation, Conflict conflict, Outcome outcome) {
        return new Result.Refuted(
                conflict.withLags(conflict.lags().stream()
                        .map(arc -> translation.bounds[arc])
                        .toList()),
                outcome.statistics());
    }

    private Result found(Translation translation, Outcome.Scheduled scheduled, long unseen) {
        long bound = Math.min(scheduled.lowerBound(), unseen);
        boolean optimal = scheduled.optimal() && unseen >= scheduled.tardiness();
        if (problem.minimisesTardiness() && !byTardiness()) {
            // Without due dates nothing is ever late. The engine has only broken the tie.
            bound = 0;
            optimal = true;
        }
        return new Result.Found(
                scheduled.timetable(),
                scheduled.choices(),
                scheduled.makespan(),
                bound,
                optimal,
                new Hindsight(translation, scheduled),
                scheduled.statistics());
    }

    private static int[] ints(List<Integer> list) {
        return list.stream().mapToInt(Integer::intValue).toArray();
    }
}
