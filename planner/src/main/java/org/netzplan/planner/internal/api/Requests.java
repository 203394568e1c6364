package org.netzplan.planner.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.concede.FallbackCheck;
import org.netzplan.planner.internal.derive.PlainRequest;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.verify.DateTimeCheck;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** What can be learned from a request without solving it. Each method checks the whole request first. */
public final class Requests {
    private Requests() {}

    public static void validate(ScheduleRequest request) throws InvalidRequestException {
        read(request);
    }

    /** An equivalent request without products and orders, with every point in time a {@code Long}. */
    public static ScheduleRequest expand(ScheduleRequest request) throws InvalidRequestException {
        return PlainRequest.of(read(request));
    }

    /** Every way in which the event's schedule, or its fallback under its concessions, breaks the request or misreports itself. */
    public static List<String> violations(ScheduleRequest request, ScheduleEvent event) throws InvalidRequestException {
        Problem problem = read(request);
        Schedule schedule = event.getSchedule();
        if (schedule == null && event.getFallback() != null && event.getStatus() != Status.SCHEDULED) {
            return FallbackCheck.violations(problem, event.getFallback());
        }
        if (schedule == null) {
            return List.of("the event is " + event.getStatus() + " and holds no schedule");
        }
        List<String> violations = new ArrayList<>(Verifier.violations(problem, schedule));
        violations.addAll(DateTimeCheck.violations(problem.clock(), schedule));

        if (event.getStatus() != Status.SCHEDULED) {
            violations.add("the event is " + event.getStatus() + ", but holds a schedule");
        }
        return violations;
    }

    /** The closed time of each calendar, as pairs of from and to, as far as calendars are followed. */
    public static Map<String, long[]> breaks(ScheduleRequest request, long from, long to)
            throws InvalidRequestException {
        return read(request).calendars().breaks(from, to);
    }

    /** Gives a time as a date-time, or null without a timeline. */
    public static LongFunction<@Nullable String> dateTimes(ScheduleRequest request) throws InvalidRequestException {
        return read(request).clock()::dateTime;
    }

    /** A number or a date-time in time units. Only the timeline is checked. */
    public static long time(ScheduleRequest request, Object point, boolean roundUp) throws InvalidRequestException {
        Errors errors = new Errors();
        Clock clock = Clock.read(request.getTimeline(), errors);
        errors.at("");
        long time = clock.time(point, roundUp ? Clock.Use.EARLIEST : Clock.Use.BUSY_FROM, "", errors);
        errors.throwIfAny();
        return time;
    }

    private static Problem read(ScheduleRequest request) throws InvalidRequestException {
        return Problem.read(request, Cancellation.never());
    }
}
