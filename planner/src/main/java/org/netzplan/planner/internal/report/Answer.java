package org.netzplan.planner.internal.report;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.planner.internal.Cancellation;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.request.Model;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.solve.Solver;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/** Solves a valid request and makes its event. */
public final class Answer {
    private Answer() {}

    /** A time limit counts from {@code beganNanos}. */
    public static ScheduleEvent to(Model model, long beganNanos, Cancellation cancellation) {
        Result result = Solver.solve(model, beganNanos, cancellation);
        ScheduleEvent event = Events.of(model.request().getRequestId(), Status.INFEASIBLE);
        if (result instanceof Result.Found found) {
            event.setStatus(Status.SCHEDULED);
            event.setSchedule(ScheduleReport.verified(model, found, cancellation));
        } else if (result instanceof Result.Refuted refuted) {
            event.setInfeasibility(new ConflictReport(model).of(refuted.conflict()));
        } else if (result instanceof Result.NeverOpen neverOpen) {
            event.setInfeasibility(new ConflictReport(model).of(neverOpen));
        } else {
            event.setStatus(Status.UNRESOLVED);
            event.setMessage(Events.text(
                    result instanceof Result.GaveUp gaveUp
                            ? advice(model, gaveUp)
                            : advice(model, (Result.BeyondHorizon) result)));
        }
        Statistics statistics = result.statistics();
        event.setCounts(new Counts(
                model.activities().count,
                model.lags().count,
                model.resources().count,
                statistics.cycleStructures(),
                statistics.backwardSteps(),
                statistics.passes(),
                statistics.conflicts(),
                statistics.neighbourhoods()));
        return event;
    }

    private static String advice(Model model, Result.GaveUp gaveUp) {
        Options options = model.request().getOptions();
        String where =
                gaveUp.activity() < 0 ? "" : " at " + quote(model.activities().id(gaveUp.activity()));
        String budget = options.getTimeLimitMs() == null ? "effort" : "timeLimitMs";
        String cause =
                switch (gaveUp.reason()) {
                    case STEP_LIMIT ->
                        "Backward scheduling went round in circles" + where + " and stopped after "
                                + gaveUp.statistics().backwardSteps() + " steps";
                    case FIXED_TIME_TO_BLAME ->
                        "Backward scheduling stuck" + where
                                + ", where it would have had to move a pin or a deadline"
                                + (model.calendars().inUse()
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

    private static String advice(Model model, Result.BeyondHorizon beyond) {
        return "There is no schedule for " + new Phrases(model).activities(beyond.activities()) + " that ends by "
                + model.clock().show(beyond.horizon()) + ", which is as far as calendars are followed. "
                + "Check their durations, lags, calendars and reservations, or give each a deadline to get a proof.";
    }
}
