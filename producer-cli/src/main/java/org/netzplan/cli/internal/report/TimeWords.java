package org.netzplan.cli.internal.report;

import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;

/** Times as a planner says them. An event does not name its unit, but its date-times give it away. */
final class TimeWords {
    /** In a plan that reaches further, a date needs its year. */
    private static final Duration NEAR = Duration.ofDays(180);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM uuuu", Locale.ENGLISH);

    /** Zero if there is no timeline. */
    private final long unitSeconds;

    private final DateTimeFormatter inColumn;

    TimeWords(Schedule schedule) {
        Stream<Long> byActivities =
                schedule.getActivities().stream().map(a -> unit(schedule, a.getStart(), a.getStartAt()));
        Stream<Long> byOrders = schedule.getOrders().stream()
                .filter(order -> order.getDue() != null)
                .map(order -> unit(schedule, order.getDue(), order.getDueAt()));
        unitSeconds = Stream.concat(byActivities, byOrders)
                .filter(unit -> unit > 0)
                .findFirst()
                .orElse(0L);
        long first = schedule.getActivities().stream()
                .mapToLong(ScheduledActivity::getStart)
                .min()
                .orElse(0);
        boolean far = (double) (schedule.getMakespan() - first) * unitSeconds > NEAR.toSeconds();
        inColumn = DateTimeFormatter.ofPattern(
                "EEE ppd MMM" + (far ? " uuuu" : "") + " HH:mm" + (unitSeconds == 1 ? ":ss" : ""), Locale.ENGLISH);
    }

    private static long unit(Schedule schedule, long time, @Nullable String dateTime) {
        OffsetDateTime then = parse(dateTime);
        OffsetDateTime end = parse(schedule.getFinishAt());
        return then == null || end == null || time == schedule.getMakespan()
                ? 0
                : Duration.between(then, end).toSeconds() / (schedule.getMakespan() - time);
    }

    /** Such as {@code 2 h 10 min}, or the bare number. */
    String length(long units) {
        if (unitSeconds == 0 || units == 0 || Math.abs((double) units * unitSeconds) > 1e18) {
            return Long.toString(units);
        }
        Duration length = Duration.ofSeconds(Math.abs(units) * unitSeconds);
        String words = Stream.of(
                        length.toDays() + " d",
                        length.toHoursPart() + " h",
                        length.toMinutesPart() + " min",
                        length.toSecondsPart() + " s")
                .filter(part -> !part.startsWith("0"))
                .collect(Collectors.joining(" "));
        return units < 0 ? "-" + words : words;
    }

    /** A date-time on the clock of its zone, for a column. */
    @Nullable
    String point(@Nullable String dateTime) {
        OffsetDateTime time = parse(dateTime);
        return time == null ? dateTime : time.format(inColumn);
    }

    String point(long time, @Nullable String dateTime) {
        return Objects.requireNonNullElse(point(dateTime), Long.toString(time));
    }

    /** The end of a sentence. */
    static String when(long time, @Nullable String dateTime) {
        return parse(dateTime) == null ? "at " + time : "on " + inFull(dateTime, "");
    }

    /** Such as {@code Tue 2 Mar 2027, 09:00}, with seconds if it has any. */
    static String inFull(@Nullable String dateTime, String otherwise) {
        OffsetDateTime parsed = parse(dateTime);
        return parsed == null ? otherwise : parsed.format(DAY) + ", " + parsed.toLocalTime();
    }

    private static @Nullable OffsetDateTime parse(@Nullable String dateTime) {
        try {
            return dateTime == null ? null : OffsetDateTime.parse(dateTime);
        } catch (DateTimeParseException fromAnotherTool) {
            return null;
        }
    }
}
