package org.netzplan.planner.internal.site;

import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.ScheduleRequest;

/**
 * What activities and orders are read against.
 *
 * @param now the time before which only pinned activities start, 0 or more
 */
public record Site(Clock clock, long now, Calendars calendars, Resources resources) {
    public static Site read(ScheduleRequest request, Errors errors, Cancellation cancellation) {
        Clock clock = Clock.read(request.getTimeline(), errors);
        errors.at("");
        long now = request.getNow() == null ? 0 : clock.time(request.getNow(), Clock.Use.EARLIEST, "now", errors);
        Calendars calendars = new Calendars(request.getCalendars(), clock, errors, cancellation);
        Resources resources = new Resources(request.getResources(), clock, calendars, errors, cancellation);
        return new Site(clock, Math.max(0, now), calendars, resources);
    }

    /** An optional point in time, or {@link Clock#NONE}. */
    public long time(@Nullable Object point, Clock.Use use, String field, Errors errors) {
        return point == null ? Clock.NONE : clock.time(point, use, field, errors);
    }
}
