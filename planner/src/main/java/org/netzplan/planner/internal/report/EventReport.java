package org.netzplan.planner.internal.report;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.verify.VerifiedSchedule;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.Warning;

/** Makes the event of a valid request. */
public final class EventReport {
    private EventReport() {}

    public static ScheduleEvent scheduled(Problem problem, Result.Found found, VerifiedSchedule verified) {
        ScheduleEvent event = event(problem, Status.SCHEDULED, found.statistics());
        verified.schedule().setResources(verified.resources());
        event.setSchedule(verified.schedule());
        return event;
    }

    public static ScheduleEvent unscheduled(Remainder remainder, Result result) {
        Problem problem = remainder.open();
        ScheduleEvent event = event(remainder.whole(), Status.INFEASIBLE, result.statistics());
        if (result instanceof Result.Refuted refuted) {
            event.setInfeasibility(new ConflictReport(remainder).of(refuted.conflict()));
        } else if (result instanceof Result.NeverOpen neverOpen) {
            event.setInfeasibility(new ConflictReport(remainder).of(neverOpen));
        } else {
            event.setStatus(Status.UNRESOLVED);
            event.setMessage(Events.text(
                    result instanceof Result.GaveUp gaveUp
                            ? advice(problem, gaveUp)
                            : advice(remainder, (Result.BeyondHorizon) result)));
        }
        return event;
    }

    /** The first of them, and if they are too many a last one that counts the rest. */
    public static List<Warning> warnings(Remainder remainder) {
        List<Warning> all = remainder.warnings();
        int kept = all.size() <= Limits.WARNINGS ? all.size() : Limits.WARNINGS - 1;
        List<Warning> warnings = new ArrayList<>();
        for (Warning warning : all.subList(0, kept)) {
            warnings.add(new Warning(Events.text(warning.getPath()), Events.text(warning.getMessage())));
        }
        if (kept < all.size()) {
            warnings.add(new Warning("", (all.size() - kept) + " more warnings are not listed"));
        }
        return warnings;
    }

    private static ScheduleEvent event(Problem problem, Status status, Statistics statistics) {
        ScheduleEvent event = Events.of(problem.request().getRequestId(), status);
        event.setCounts(new Counts(
                problem.activities().count,
                problem.lags().count,
                problem.resources().count,
                statistics.cycleStructures(),
                statistics.backwardSteps(),
                statistics.passes(),
                statistics.conflicts(),
                statistics.neighbourhoods()));
        return event;
    }

    private static String advice(Problem problem, Result.GaveUp gaveUp) {
        Options options = problem.request().getOptions();
        String where = gaveUp.activity() < 0 || problem.activities().listed(gaveUp.activity()) < 0
                ? ""
                : " at " + quote(problem.activities().id(gaveUp.activity()));
        String budget = options.getTimeLimitMs() == null ? "effort" : "timeLimitMs";
        String cause =
                switch (gaveUp.reason()) {
                    case STEP_LIMIT ->
                        "Backward scheduling went round in circles" + where + " and stopped after "
                                + gaveUp.statistics().backwardSteps() + " steps";
                    case FIXED_TIME_TO_BLAME ->
                        "Backward scheduling stuck" + where
                                + ", where it would have had to move a pin or a deadline"
                                + (problem.calendars().inUse()
                                        ? ", or leave the time for which calendars are followed"
                                        : "");
                    case BUDGET ->
                        "The " + (options.getTimeLimitMs() == null ? "effort" : "time") + " ran out" + where
                                + " before a first schedule was found";
                };
        String remedy = options.getMethod() == Method.AUTO || gaveUp.reason() == Outcome.Reason.BUDGET
                ? "Try a larger " + budget + ", or loosen maximal lags and deadlines."
                : "Try the method AUTO, which searches where a heuristic gives up, or another rule or scheme.";
        return cause + ". This does not prove that there is no schedule. " + remedy;
    }

    private static String advice(Remainder remainder, Result.BeyondHorizon beyond) {
        Problem problem = remainder.open();
        Phrases phrases = new Phrases(remainder);
        return "There is no schedule for " + phrases.activities(phrases.real(beyond.activities())) + " that ends by "
                + problem.clock().show(beyond.horizon()) + ", which is as far as calendars are followed. "
                + "Check their durations, lags, calendars and reservations, or give each a deadline to get a proof.";
    }
}
