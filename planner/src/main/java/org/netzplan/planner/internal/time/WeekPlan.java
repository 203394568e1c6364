package org.netzplan.planner.internal.time;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Weekday;

/** One calendar: its shifts on the wall clock for each day of the week, its holidays and its overtime. */
final class WeekPlan {
    private static final int DAYS = 7;
    /** From the weekday of epoch day 0. */
    private static final List<Weekday> WEEK =
            List.of(Weekday.THU, Weekday.FRI, Weekday.SAT, Weekday.SUN, Weekday.MON, Weekday.TUE, Weekday.WED);

    /** In seconds from the midnight that begins the day. */
    private final Stretches[] shifts;

    private final long[] holidays;

    /** In epoch seconds. */
    private final Stretches overtime;

    private WeekPlan(Stretches[] shifts, long[] holidays, Stretches overtime) {
        this.shifts = shifts;
        this.holidays = holidays;
        this.overtime = overtime;
    }

    static WeekPlan read(Calendar calendar, String path, Clock clock, Errors errors, Cancellation cancellation) {
        List<Interval> overtime = Absent.asEmpty(calendar.getOvertime());
        if (calendar.getShifts().isEmpty() && overtime.isEmpty()) {
            errors.add("shifts", "calendar " + quote(calendar.getId()) + " has no shift: give at least one");
        }
        return new WeekPlan(
                shifts(calendar.getShifts(), path + ".shifts", errors, cancellation),
                holidays(calendar.getHolidays(), path + ".holidays", errors, cancellation),
                overtime(overtime, path + ".overtime", clock, errors, cancellation));
    }

    private static Stretches overtime(
            List<Interval> intervals, String path, Clock clock, Errors errors, Cancellation cancellation) {
        List<Stretches.Span> spans = new ArrayList<>();
        for (Interval interval : intervals) {
            errors.at(path, spans.size());
            spans.add(clock.seconds(interval.getFrom(), interval.getTo(), errors));
            cancellation.spend(1);
        }
        return Stretches.covering(spans);
    }

    /** Its shifts alone. */
    WeekPlan usual() {
        return new WeekPlan(shifts, new long[0], new Stretches());
    }

    private static Stretches[] shifts(List<Shift> shifts, String path, Errors errors, Cancellation cancellation) {
        record Span(int day, long from, long to) {}
        Set<Span> spans = new TreeSet<>(
                Comparator.comparingLong(Span::from).thenComparingLong(Span::to).thenComparingInt(Span::day));
        for (int i = 0; i < shifts.size(); i++) {
            Shift shift = shifts.get(i);
            errors.at(path, i);
            long from = secondOfDay(shift.getFrom(), "from", errors);
            long to = shift.getTo().matches("24:00(:00)?") ? Clock.DAY : secondOfDay(shift.getTo(), "to", errors);
            if (shift.getDays().isEmpty()) {
                errors.add("days", "[] names no day: name at least one, or leave it out for all");
            }
            int position = 0;
            for (Weekday day : shift.getDays()) {
                errors.known("days[" + position++ + "]", day);
                spans.add(new Span(Math.max(0, WEEK.indexOf(day)), from, to > from ? to : to + Clock.DAY));
                cancellation.spend(1);
            }
            cancellation.spend(1);
        }
        Stretches[] byDay = new Stretches[DAYS];
        Arrays.setAll(byDay, day -> new Stretches());
        for (Span span : spans) {
            byDay[span.day()].add(span.from(), span.to());
        }
        return byDay;
    }

    private static long secondOfDay(String text, String field, Errors errors) {
        try {
            return LocalTime.parse(text.indexOf(':') == 1 ? "0" + text : text).toSecondOfDay();
        } catch (DateTimeException e) {
            errors.add(field, quote(text) + " is no time of day: write 08:00 or 22:30");
            return 0;
        }
    }

    private static long[] holidays(List<String> dates, String path, Errors errors, Cancellation cancellation) {
        long[] days = new long[dates.size()];
        for (int i = 0; i < days.length; i++) {
            errors.at(path, i);
            try {
                LocalDate date = LocalDate.parse(dates.get(i));
                errors.within("", date.getYear(), 1, 9999);
                days[i] = date.toEpochDay();
            } catch (DateTimeException e) {
                errors.add("", quote(dates.get(i)) + " is no date: write 2027-03-26");
            }
            cancellation.spend(1);
        }
        Arrays.sort(days);
        return days;
    }

    int shiftsPerWeek() {
        int count = 0;
        for (Stretches day : shifts) {
            count += day.count();
        }
        return count;
    }

    /** An epoch second after which no holiday and no overtime has an effect. */
    long endOfExceptions() {
        return Math.max(
                endOfOvertime(),
                holidays.length == 0 ? Clock.FIRST_SECOND : (holidays[holidays.length - 1] + 3) * Clock.DAY);
    }

    /** An epoch second from which there is none. */
    long endOfOvertime() {
        return Math.max(Clock.FIRST_SECOND, overtime.end());
    }

    /** The time units in {@code [from, to)} that are open from their beginning to their end. */
    Stretches expand(Clock clock, long from, long to, Cancellation cancellation) {
        WallClock wall = new WallClock(clock.zone());
        Stretches seconds = new Stretches();
        long lastDay = Math.floorDiv(clock.secondAt(to), Clock.DAY) + 1;
        for (long day = Math.floorDiv(clock.secondAt(from), Clock.DAY) - 2; day <= lastDay; day++) {
            Stretches today = shifts[Math.floorMod(day, DAYS)];
            if (Arrays.binarySearch(holidays, day) < 0) {
                long midnight = day * Clock.DAY;
                for (int i = 0; i < today.count(); i++) {
                    seconds.add(
                            wall.epochSecond(midnight + today.open(i)), wall.epochSecond(midnight + today.close(i)));
                }
            }
            cancellation.spend(1 + today.count());
        }
        if (overtime.count() > 0) {
            seconds = seconds.or(overtime);
        }
        Stretches units = new Stretches();
        for (int i = 0; i < seconds.count(); i++) {
            units.add(
                    Math.max(from, clock.unitAt(seconds.open(i) - 1) + 1),
                    Math.min(to, clock.unitAt(seconds.close(i))));
        }
        return units;
    }
}
