package org.netzplan.cli.internal.gantt;

import static org.netzplan.planner.internal.api.terms.Absent.asEmpty;

import java.time.OffsetDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.derive.ConflictRequest;
import org.netzplan.cli.internal.derive.Plans;
import org.netzplan.cli.internal.report.Causes;
import org.netzplan.cli.internal.report.Note;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;

/** What the Gantt page draws: the event, the network in time units, the breaks, and the clock of the time zone. */
final class GanttData {
    private static final int ZONE_SAMPLES = 2_000;
    /** More breaks than this are finer than any screen. */
    private static final int BREAK_ENDS = 40_000;

    private GanttData() {}

    static Map<String, Object> of(@Nullable ScheduleRequest request, ScheduleEvent event) {
        Map<String, Object> data = new LinkedHashMap<>();
        data.put("title", SafeText.shorten(event.getRequestId(), 200) + ": " + event.getStatus());
        data.put("event", event);
        data.put("notes", Note.allOf(event).stream().map(GanttData::plain).toList());
        data.put(
                "causes",
                Arrays.stream(CauseKind.values())
                        .collect(Collectors.toMap(CauseKind::name, Causes::words, (a, b) -> a, TreeMap::new)));
        if (request != null && (Plans.of(event) != null || event.getInfeasibility() != null)) {
            try {
                addNetwork(request, event, data);
            } catch (InvalidRequestException e) {
                data.put(
                        "notes",
                        List.of(plain(new Note(
                                Note.Kind.REASONS,
                                "This version cannot draw the request",
                                List.of(String.valueOf(e.getMessage()))))));
            }
        }
        return data;
    }

    private static Map<String, Object> plain(Note note) {
        return new TreeMap<>(Map.of("kind", note.kind(), "heading", note.heading(), "lines", note.lines()));
    }

    private static void addNetwork(ScheduleRequest request, ScheduleEvent event, Map<String, Object> data)
            throws InvalidRequestException {
        Schedule schedule = Plans.of(event);
        ScheduleRequest network =
                schedule == null ? ConflictRequest.of(request, event.getInfeasibility()) : Requests.expand(request);
        long from = 0;
        long to = 1;
        if (schedule != null) {
            from = Stream.concat(
                            schedule.getActivities().stream().map(ScheduledActivity::getStart),
                            asEmpty(schedule.getChangeovers()).stream().map(ScheduledChangeover::getStart))
                    .min(Long::compare)
                    .orElse(0L);
            to = Math.max(schedule.getMakespan(), from + 1);
        } else {
            for (Activity activity : network.getActivities()) {
                for (Object point :
                        Arrays.asList(activity.getRelease(), activity.getDeadline(), activity.getFixedStart())) {
                    long time = point instanceof Long units ? units : 0;
                    from = Math.min(from, time);
                    to = Math.max(to, time + activity.getDuration());
                }
            }
        }
        // The chart begins at time 0 and shows now and the due dates after the end, unless that would dwarf the work.
        long span = to - from;
        long first = from > 0 && from <= span ? 0 : from;
        long last = to;
        if (network.getNow() instanceof Long now && now >= from - span && now <= to + span) {
            first = Math.min(first, now);
            last = Math.max(last, now);
        }
        for (Activity activity : network.getActivities()) {
            if (activity.getDue() instanceof Long due && due <= to + span / 2) {
                last = Math.max(last, due);
            }
        }
        last += (last - first + 49) / 50;
        data.put("network", network);
        data.put("from", first);
        data.put("to", last);
        Map<String, List<Long>> breaks = new LinkedHashMap<>();
        Requests.breaks(request, first, last)
                .forEach((calendar, ends) -> breaks.put(
                        calendar,
                        ends.length > BREAK_ENDS
                                ? List.of()
                                : Arrays.stream(ends).boxed().toList()));
        data.put("breaks", breaks);
        LongFunction<@Nullable String> dateTimes = Requests.dateTimes(request);
        String zero = dateTimes.apply(0);
        if (zero != null) {
            data.put("epochSecond", OffsetDateTime.parse(zero).toEpochSecond());
            data.put("offsets", offsets(dateTimes, first, last));
        }
    }

    /** Pairs of a time and the zone's offset in seconds from then on, so that the page needs no zone rules. */
    private static List<List<Long>> offsets(LongFunction<@Nullable String> dateTimes, long from, long to) {
        List<List<Long>> offsets = new ArrayList<>(List.of(List.of(from, offset(dateTimes, from))));
        long step = Math.max(1, (to - from) / ZONE_SAMPLES);
        for (long time = from; time < to; time += step) {
            long before = time;
            long after = time + step;
            long changed = offset(dateTimes, after);
            if (changed != offsets.get(offsets.size() - 1).get(1)) {
                while (after - before > 1) {
                    long middle = before + (after - before) / 2;
                    if (offset(dateTimes, middle) == changed) {
                        after = middle;
                    } else {
                        before = middle;
                    }
                }
                offsets.add(List.of(after, changed));
            }
        }
        return offsets;
    }

    private static long offset(LongFunction<@Nullable String> dateTimes, long time) {
        String dateTime = dateTimes.apply(time);
        return dateTime == null ? 0 : OffsetDateTime.parse(dateTime).getOffset().getTotalSeconds();
    }
}
