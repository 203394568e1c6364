package org.netzplan.planner.internal.report;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.verify.VerifiedSchedule;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/** Makes the event of a valid request. */
public final class EventReport {
    private EventReport() {}

    public static ScheduleEvent scheduled(Problem problem, Result.Found found, VerifiedSchedule verified) {
        ScheduleEvent event = event(problem, Status.SCHEDULED, found.statistics());
        verified.schedule().setResources(ScheduleReport.resources(problem, found, verified));
        event.setSchedule(verified.schedule());
        return event;
    }

    public static ScheduleEvent unscheduled(Problem problem, Result result) {
        ScheduleEvent event = event(problem, Status.INFEASIBLE, result.statistics());
        if (result instanceof Result.Refuted refuted) {
            event.setInfeasibility(new ConflictReport(problem).of(refuted.conflict()));
        } else if (result instanceof Result.NeverOpen neverOpen) {
            event.setInfeasibility(new ConflictReport(problem).of(neverOpen));
        } else {
            event.setStatus(Status.UNRESOLVED);
            event.setMessage(Events.text(
                    result instanceof Result.GaveUp gaveUp
                            ? advice(problem, gaveUp)
                            : advice(problem, (Result.BeyondHorizon) result)));
        }
        return event;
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
        String where =
                gaveUp.activity() < 0 ? "" : " at " + quote(problem.activities().id(gaveUp.activity()));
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

    private static String advice(Problem problem, Result.BeyondHorizon beyond) {
        return "There is no schedule for " + new Phrases(problem).activities(beyond.activities()) + " that ends by "
                + problem.clock().show(beyond.horizon()) + ", which is as far as calendars are followed. "
                + "Check their durations, lags, calendars and reservations, or give each a deadline to get a proof.";
    }
}
