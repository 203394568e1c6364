package org.netzplan.planner;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Weekday;

/** Says of each time unit whether it is open, by looking at the wall clock. Shifts begin and end on whole hours. */
public final class NaiveHours {
    private final ScheduleRequest request;
    private final Map<String, Map<Long, Boolean>> known = new HashMap<>();

    /** The timeline counts hours. */
    public NaiveHours(ScheduleRequest request) {
        this.request = request;
    }

    public boolean isOpen(String calendarId, long time) {
        return calendarId == null
                || known.computeIfAbsent(calendarId, id -> new HashMap<>())
                        .computeIfAbsent(time, t -> lookUp(calendarId, t));
    }

    public boolean allOpen(Map<String, Integer> demands, long time) {
        return request.getResources().stream()
                .allMatch(resource -> demands.getOrDefault(resource.getId(), 0) == 0 || isOpen(resource, time));
    }

    public boolean isOpen(Resource resource, long time) {
        return isOpen(resource.getCalendar(), time) && !covers(resource.getDowntimes(), time);
    }

    private static boolean covers(List<Interval> intervals, long time) {
        return intervals != null
                && intervals.stream().anyMatch(span -> (long) span.getFrom() <= time && time < (long) span.getTo());
    }

    /** Signed. */
    public long between(String calendarId, long from, long to) {
        if (calendarId == null) {
            return to - from;
        }
        return from > to
                ? -between(calendarId, to, from)
                : LongStream.range(from, to).filter(t -> isOpen(calendarId, t)).count();
    }

    private boolean lookUp(String calendarId, long time) {
        Calendar calendar = request.getCalendars().stream()
                .filter(c -> c.getId().equals(calendarId))
                .findFirst()
                .orElseThrow();
        LocalDateTime wall = LocalDateTime.parse(request.getTimeline().getStart())
                .atZone(ZoneId.of(request.getTimeline().getZone()))
                .plusHours(time)
                .toLocalDateTime();
        for (LocalDate day : List.of(wall.toLocalDate(), wall.toLocalDate().minusDays(1))) {
            for (Shift shift : calendar.getShifts()) {
                LocalDateTime from = day.atTime(LocalTime.parse(shift.getFrom()));
                LocalDateTime to = day.atTime(LocalTime.parse(shift.getTo()));
                if (shift.getDays()
                                .contains(Weekday.valueOf(
                                        day.getDayOfWeek().name().substring(0, 3)))
                        && !calendar.getHolidays().contains(day.toString())
                        && !wall.isBefore(from)
                        && wall.isBefore(to.isAfter(from) ? to : to.plusDays(1))) {
                    return true;
                }
            }
        }
        return covers(calendar.getOvertime(), time);
    }
}
