package org.netzplan.benchmarks.internal.rules;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/**
 * If there is a schedule, an optimal one ends by this time: after the last fixed time, a stretch that no work, changeover
 * or lag covers can be cut out. Calendars allow no such proof, and get eight days more.
 */
final class RestatedHorizon {
    private static final long CALENDAR_HOURS = 8 * 24;

    private RestatedHorizon() {}

    static long of(ScheduleRequest request) {
        Map<String, Long> gaps = new HashMap<>();
        for (Lag lag : request.getLags()) {
            gaps.merge(lag.getFrom(), Fields.time(lag.getMin(), 0), Math::max);
            gaps.merge(lag.getTo(), -Fields.time(lag.getMax(), 0), Math::max);
        }
        long changeover = request.getResources().stream()
                .flatMap(resource -> Fields.list(resource.getChangeovers()).stream())
                .mapToLong(Changeover::getDuration)
                .reduce(0, Math::max);
        long horizon = lastFixedTime(request) + (request.getCalendars().isEmpty() ? 0 : CALENDAR_HOURS);
        for (Activity activity : request.getActivities()) {
            long work = Fields.list(activity.getAlternatives()).stream()
                    .mapToLong(way -> Fields.time(way.getDuration(), 0))
                    .reduce(activity.getDuration(), Math::max);
            horizon += changeover + work + Math.max(0, gaps.getOrDefault(activity.getId(), 0L));
        }
        return horizon;
    }

    private static long lastFixedTime(ScheduleRequest request) {
        LongStream.Builder times = LongStream.builder().add(Fields.time(request.getNow(), 0));
        for (Activity activity : request.getActivities()) {
            times.add(Fields.time(activity.getRelease(), 0)).add(Fields.time(activity.getFixedStart(), 0));
        }
        for (Resource resource : request.getResources()) {
            resource.getReservations().forEach(reservation -> times.add((Long) reservation.getTo()));
            Fields.list(resource.getDowntimes()).forEach(downtime -> times.add((Long) downtime.getTo()));
        }
        Fields.list(request.getMaterials())
                .forEach(material -> material.getReceipts().forEach(receipt -> times.add((Long) receipt.getAt())));
        Fields.list(request.getPrevious()).forEach(before -> times.add((Long) before.getStart()));
        return times.build().reduce(0, Math::max);
    }
}
