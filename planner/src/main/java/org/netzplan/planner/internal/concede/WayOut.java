package org.netzplan.planner.internal.concede;

import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Fallback;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** Adds remedies and a fallback to an event without a schedule. */
public final class WayOut {
    /** The share of a time limit for finding a first schedule or a conflict, if a fallback may have to follow. */
    private static final double DECIDING = 0.35;

    private WayOut() {}

    /** What the request's own solve must leave for a fallback. */
    public static Stint stint(ScheduleRequest request) {
        return wantsFallback(request) && request.getOptions().getTimeLimitMs() != null
                ? new Stint(Stint.USUAL, Stint.USUAL, Stint.USUAL, DECIDING, false, null)
                : Stint.WHOLE;
    }

    /** A time limit counts from {@code beganNanos}. */
    public static void addTo(
            ScheduleEvent event, Remainder remainder, Result failure, long beganNanos, Cancellation cancellation) {
        if (event.getInfeasibility() != null) {
            event.getInfeasibility().setRemedies(Remedies.of(remainder, failure, beganNanos, cancellation));
        }
        ScheduleRequest request = remainder.whole().request();
        Fallback fallback =
                wantsFallback(request) ? NearestPlan.of(remainder, failure, beganNanos, cancellation) : null;
        if (fallback != null
                && fallback.getConcessions().isEmpty()
                && event.getStatus() == Status.UNRESOLVED
                && request.getOptions().getMethod() == Method.AUTO) {
            // It keeps every rule, so the search has succeeded after all.
            event.setStatus(Status.SCHEDULED);
            event.setMessage(null);
            event.setSchedule(fallback.getSchedule());
        } else {
            event.setFallback(fallback);
        }
    }

    private static boolean wantsFallback(ScheduleRequest request) {
        return Boolean.TRUE.equals(request.getOptions().getFallback());
    }
}
