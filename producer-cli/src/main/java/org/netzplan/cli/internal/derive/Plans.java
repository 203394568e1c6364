package org.netzplan.cli.internal.derive;

import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The plan that an event offers. */
public final class Plans {
    private Plans() {}

    /** Its schedule, or else that of its fallback. */
    public static @Nullable Schedule of(ScheduleEvent event) {
        return event.getSchedule() != null || event.getFallback() == null
                ? event.getSchedule()
                : event.getFallback().getSchedule();
    }

    /** A time of a plan for a later request: as a date-time if both know those, so the timelines may differ. */
    static Object point(long time, @Nullable String dateTime, ScheduleRequest later) {
        return dateTime != null && later.getTimeline() != null ? dateTime : time;
    }
}
