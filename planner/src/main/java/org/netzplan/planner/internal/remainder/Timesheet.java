package org.netzplan.planner.internal.remainder;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;

/**
 * Counts working time for what is settled before and after solving. It expands a calendar only as far as it is asked.
 * Past the time for which calendars are followed, all time counts.
 */
public final class Timesheet {
    private static final int FIRST_WEEKS = 4;

    private record Page(WorkCalendar hours, long end) {}

    private final Calendars calendars;
    private final long first;
    private final long last;
    private final long week;
    private final Cancellation cancellation;
    private final Map<Integer, Page> pages = new HashMap<>();

    public Timesheet(Problem problem, Cancellation cancellation) {
        this.calendars = problem.calendars();
        this.cancellation = cancellation;
        first = problem.firstRecalled();
        last = calendars.lastTime(problem.firstTime());
        week = problem.clock().week();
    }

    /** Negative if {@code to} is the earlier one. */
    long between(int calendar, long from, long to) {
        if (calendar == Calendars.ALWAYS) {
            return to - from;
        }
        WorkCalendar hours = page(calendar, Math.max(from, to)).hours();
        return hours.workBefore(to) - hours.workBefore(from);
    }

    /** When so much working time has passed since a time. */
    public long after(int calendar, long time, long work) {
        if (calendar == Calendars.ALWAYS || work == 0) {
            return time + work;
        }
        WorkCalendar hours = reaching(calendar, time, work);
        return hours.firstTimeWith(hours.workBefore(time) + work);
    }

    /** The last time after which so much working time passes by {@code time}. */
    public long before(int calendar, long time, long work) {
        if (calendar == Calendars.ALWAYS || work == 0) {
            return time - work;
        }
        WorkCalendar hours = page(calendar, time).hours();
        long passed = hours.workBefore(time) - work;
        return passed < 0 ? Math.min(first - 1, time - work) : hours.lastTimeWith(passed);
    }

    /** A calendar that is known until so much working time has passed since a time. */
    public WorkCalendar reaching(int calendar, long time, long work) {
        Page page = page(calendar, time);
        while (page.end() < last
                && page.hours().workBefore(page.end()) - page.hours().workBefore(time) < work) {
            page = page(calendar, page.end() + 1);
        }
        return page.hours();
    }

    boolean follows(long time) {
        return time <= last;
    }

    private Page page(int calendar, long until) {
        Page page = pages.get(calendar);
        if (page == null || page.end() < Math.min(last, until)) {
            long end = Math.min(last, first + Math.max(FIRST_WEEKS * week, 2 * (until - first)));
            Stretches hours = calendars.expand(calendar, first, end, cancellation);
            if (end == last) {
                hours = hours.or(Stretches.covering(List.of(new Stretches.Span(last, WorkCalendar.NEVER / 2))));
            }
            page = new Page(inEngineTerms(hours), end);
            pages.put(calendar, page);
        }
        return page;
    }

    public static WorkCalendar inEngineTerms(Stretches hours) {
        long[] opens = new long[hours.count()];
        long[] closes = new long[opens.length];
        Arrays.setAll(opens, hours::open);
        Arrays.setAll(closes, hours::close);
        return new WorkCalendar(opens, closes);
    }
}
