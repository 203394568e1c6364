package org.netzplan.planner.internal.api;

import java.util.function.BooleanSupplier;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.concede.WayOut;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.report.EventReport;
import org.netzplan.planner.internal.report.ScheduleReport;
import org.netzplan.planner.internal.request.CheckedRequest;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.solve.Solver;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The planner's stages in a row: check, expand, solve, verify, report. Each hands a value to the next. */
public final class Pipeline {
    /** The version of the event that holds everything. */
    public static final int FULL_EVENT = 2;

    private Pipeline() {}

    /**
     * Does what {@link org.netzplan.planner.Planner} does, for an event that will be written in a given version. What
     * that version cannot hold need not be worked out, and may be left null.
     */
    public static ScheduleEvent plan(ScheduleRequest request, int eventVersion, BooleanSupplier cancelled) {
        long began = System.nanoTime();
        Cancellation cancellation = new Cancellation(cancelled);
        cancellation.spend(1);
        ScheduleEvent event;
        try {
            event = answer(request, eventVersion >= FULL_EVENT, began, cancellation);
        } catch (InvalidRequestException invalid) {
            event = Events.rejected(request.getRequestId(), invalid.errors());
        }
        event.setMethod(request.getOptions().getMethod());
        event.setSolveMicros(Math.max(1, (System.nanoTime() - began) / 1000));
        return event;
    }

    private static ScheduleEvent answer(ScheduleRequest request, boolean full, long began, Cancellation cancellation)
            throws InvalidRequestException {
        CheckedRequest checked = CheckedRequest.of(request, cancellation);
        Problem problem = Problem.expand(checked, cancellation);
        Remainder remainder = Remainder.of(problem, cancellation);
        Result result = Solver.solve(
                remainder.open(),
                remainder.settledMakespan(),
                full ? WayOut.stint(request) : Stint.WHOLE,
                began,
                cancellation);
        ScheduleEvent event;
        if (result instanceof Result.Found found) {
            Schedule draft = ScheduleReport.draft(remainder, found, full, cancellation);
            event = EventReport.scheduled(problem, found, Verifier.accept(problem, draft, cancellation));
        } else {
            event = EventReport.unscheduled(remainder, result);
            if (full) {
                WayOut.addTo(event, remainder, result, began, cancellation);
            }
        }
        if (full) {
            event.setWarnings(EventReport.warnings(remainder));
        }
        return event;
    }
}
