package org.netzplan.benchmarks.internal.dispatch;

import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.netzplan.benchmarks.internal.rules.Link;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Timeline;

/** When the activities of an expanded request can work, and where the points of its lags lie. */
final class ShiftClock {
    private final long horizon;
    private final Map<String, long[]> breaks;
    private final Map<String, String> calendarOfResource = new HashMap<>();
    private final Map<Set<String>, WorkCalendar> common = new HashMap<>();

    ShiftClock(ScheduleRequest request) throws InvalidRequestException {
        horizon = request.getCalendars().isEmpty() ? WorkCalendar.NEVER / 2 : threeYears(request.getTimeline());
        breaks = request.getCalendars().isEmpty() ? Map.of() : Requests.breaks(request, 0, horizon);
        for (Resource resource : request.getResources()) {
            if (resource.getCalendar() != null) {
                calendarOfResource.put(resource.getId(), resource.getCalendar());
            }
        }
    }

    long horizon() {
        return horizon;
    }

    /** The first time from {@code time} on at which the calendars let the activity start. */
    long nextStart(Activity activity, long time) {
        return of(activity).nextStretch(time, activity.getPausable() ? 1 : Math.max(1, activity.getDuration()));
    }

    long finish(Activity activity, long start) {
        return afterWork(activity, start, activity.getDuration());
    }

    /** The point that the lag counts from, on the lag's clock. */
    long tail(Lag lag, Activity from, long start) {
        return clock(lag, afterWork(from, start, Link.workAtTail(lag, from.getDuration())));
    }

    /** The point that the lag counts to, on the lag's clock. Work that goes on after a break is needed only then. */
    long head(Lag lag, Activity to, long start) {
        long work = Link.workAtHead(lag, to.getDuration());
        return clock(lag, work == to.getDuration() ? finish(to, start) : afterWork(to, start, work + 1) - 1);
    }

    private long afterWork(Activity activity, long start, long work) {
        WorkCalendar calendar = of(activity);
        return work == 0 ? calendar.nextStretch(start, 1) : calendar.firstTimeWith(calendar.workBefore(start) + work);
    }

    private long clock(Lag lag, long time) {
        return lag.getCalendar() == null
                ? time
                : openIn(Set.of(lag.getCalendar())).workBefore(time);
    }

    private WorkCalendar of(Activity activity) {
        return openIn(activity.getDemands().entrySet().stream()
                .filter(demand -> demand.getValue() > 0)
                .flatMap(demand -> Stream.ofNullable(calendarOfResource.get(demand.getKey())))
                .collect(Collectors.toSet()));
    }

    private WorkCalendar openIn(Set<String> calendars) {
        return common.computeIfAbsent(calendars, this::intersection);
    }

    private WorkCalendar intersection(Set<String> calendars) {
        Map<Long, Long> closed = new TreeMap<>(Map.of(horizon, horizon));
        for (String calendar : calendars) {
            long[] times = Objects.requireNonNull(breaks.get(calendar));
            for (int i = 0; i < times.length; i += 2) {
                closed.merge(times[i], times[i + 1], Math::max);
            }
        }
        LongStream.Builder opens = LongStream.builder();
        LongStream.Builder closes = LongStream.builder();
        long open = 0;
        for (Map.Entry<Long, Long> pause : closed.entrySet()) {
            if (pause.getKey() > open) {
                opens.add(open);
                closes.add(pause.getKey());
            }
            open = Math.max(open, pause.getValue());
        }
        return new WorkCalendar(opens.build().toArray(), closes.build().toArray());
    }

    private static long threeYears(Timeline timeline) {
        Duration unit = ChronoUnit.valueOf(timeline.getUnit().name()).getDuration();
        return Duration.ofDays(3 * 365).dividedBy(unit);
    }
}
