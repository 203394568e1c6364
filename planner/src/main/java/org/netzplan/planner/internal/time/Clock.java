package org.netzplan.planner.internal.time;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.Timeline;

/** Turns date-times into time units and back. Without a timeline only numbers pass. */
public final class Clock {
    /** Stands for no pin, no deadline or no due date. */
    public static final long NONE = Long.MAX_VALUE;

    static final long DAY = 86_400;
    private static final long NANOS = 1_000_000_000;
    /** The years 1 to 9999, which every date-time library can write. */
    static final long FIRST_SECOND = LocalDate.of(1, 1, 3).toEpochDay() * DAY;

    static final long LAST_SECOND = LocalDate.of(9999, 12, 29).toEpochDay() * DAY;

    private static final Clock WITHOUT_TIMELINE = new Clock(false, 0, ZoneOffset.UTC, 60);

    /** What a point in time is for. That says which way it is safe to round, and what a date alone means. */
    public enum Use {
        EARLIEST(true, false),
        LATEST(false, true),
        PIN(false, false),
        BUSY_FROM(false, false),
        BUSY_TO(true, true),
        /** Rounded to the nearest unit. */
        FACT(false, false);

        private final boolean roundsUp;
        private final boolean includesDay;

        Use(boolean roundsUp, boolean includesDay) {
            this.roundsUp = roundsUp;
            this.includesDay = includesDay;
        }
    }

    private final boolean real;
    private final long startSecond;
    private final ZoneId zone;
    private final long unitSeconds;

    private Clock(boolean real, long startSecond, ZoneId zone, long unitSeconds) {
        this.real = real;
        this.startSecond = startSecond;
        this.zone = zone;
        this.unitSeconds = unitSeconds;
    }

    /** After an error it returns a stand-in, with which the rest of the request can still be checked. */
    public static Clock read(@Nullable Timeline timeline, Errors errors) {
        if (timeline == null) {
            return WITHOUT_TIMELINE;
        }
        errors.at("timeline");
        errors.known("unit", timeline.getUnit());
        long unitSeconds =
                switch (timeline.getUnit()) {
                    case SECONDS, UNKNOWN -> 1;
                    case MINUTES -> 60;
                    case HOURS -> 3_600;
                    case DAYS -> DAY;
                };
        ZoneId zone = ZoneOffset.UTC;
        try {
            zone = DateTimeText.zone(timeline.getZone());
        } catch (DateTimeException e) {
            errors.add(
                    "zone", "unknown zone " + quote(timeline.getZone()) + ": use an IANA name, such as Europe/Berlin");
        }
        Instant start = parse(timeline.getStart(), zone, false, "start", errors);
        if (start != null && start.getNano() != 0) {
            errors.add("start", quote(timeline.getStart()) + " has a fraction of a second: leave it out");
        }
        return start == null ? new Clock(true, 0, zone, 1) : new Clock(true, start.getEpochSecond(), zone, unitSeconds);
    }

    /** Whether there is a timeline. */
    public boolean real() {
        return real;
    }

    /** A number or a date-time in time units, or 0 after an error. */
    public long time(Object point, Use use, String field, Errors errors) {
        if (point instanceof Long || point instanceof Integer) {
            return errors.within(field, ((Number) point).longValue(), -Limits.TIME, Limits.TIME);
        }
        if (!real) {
            errors.add(field, quote(point) + " is no whole number: a date-time needs a timeline in the request");
            return 0;
        }
        Instant instant = parse(point.toString(), zone, use.includesDay, field, errors);
        if (instant == null) {
            return 0;
        }
        long time = unitAt(instant.getEpochSecond());
        if (secondAt(time) == instant.getEpochSecond() && instant.getNano() == 0) {
            return time;
        }
        if (use == Use.PIN) {
            errors.add(field, quote(point) + " falls inside a time unit: use " + dateTime(time) + ", or a finer unit");
        }
        long nanosInto = (instant.getEpochSecond() - secondAt(time)) * NANOS + instant.getNano();
        return use.roundsUp || (use == Use.FACT && 2 * nanosInto >= unitSeconds * NANOS) ? time + 1 : time;
    }

    /** A stretch that is taken, rounded outwards. */
    public Stretches.Span busy(Object from, Object to, Errors errors) {
        int before = errors.count();
        Stretches.Span span =
                new Stretches.Span(time(from, Use.BUSY_FROM, "from", errors), time(to, Use.BUSY_TO, "to", errors));
        if (span.to() < span.from() && errors.count() == before) {
            errors.add("to", show(span.to()) + " is before from, " + show(span.from()) + ": swap them");
        }
        return span;
    }

    /** A stretch in epoch seconds, so that it can be joined to a shift before it is rounded. */
    Stretches.Span seconds(Object from, Object to, Errors errors) {
        int before = errors.count();
        busy(from, to, errors);
        return errors.count() > before
                ? new Stretches.Span(0, 0)
                : new Stretches.Span(second(from, false, errors), second(to, true, errors));
    }

    private long second(Object point, boolean includesDay, Errors errors) {
        return point instanceof Number units
                ? secondAt(units.longValue())
                : Objects.requireNonNull(parse(point.toString(), zone, includesDay, "", errors))
                        .getEpochSecond();
    }

    /** Null without a timeline, and outside the years 1 to 9999. */
    public @Nullable String dateTime(long time) {
        if (!real || time < unitAt(FIRST_SECOND) || time > unitAt(LAST_SECOND)) {
            return null;
        }
        // The same text as from a DateTimeFormatter, in a fraction of its time.
        OffsetDateTime dateTime = OffsetDateTime.ofInstant(Instant.ofEpochSecond(secondAt(time)), zone);
        return dateTime.toLocalDateTime() + (dateTime.getSecond() == 0 ? ":00" : "") + dateTime.getOffset();
    }

    /** A time for a message: the number, and the date-time if there is one. */
    public String show(long time) {
        String dateTime = dateTime(time);
        return dateTime == null ? Long.toString(time) : time + " (" + dateTime + ")";
    }

    /** The time units in a week. */
    public long week() {
        return 7 * DAY / unitSeconds;
    }

    ZoneId zone() {
        return zone;
    }

    long unitSeconds() {
        return unitSeconds;
    }

    long secondAt(long time) {
        return startSecond + time * unitSeconds;
    }

    /** The time unit in which an epoch second falls. */
    long unitAt(long second) {
        return Math.floorDiv(second - startSecond, unitSeconds);
    }

    private static @Nullable Instant parse(String text, ZoneId zone, boolean includesDay, String field, Errors errors) {
        try {
            DateTimeText written = DateTimeText.parse(text);
            LocalDateTime local = written.local();
            ZoneOffset offset = written.offset();
            ZoneId place = Objects.requireNonNullElse(written.zone(), zone);
            Instant instant;
            if (written.dateAlone()) {
                instant = local.toLocalDate()
                        .plusDays(includesDay ? 1 : 0)
                        .atStartOfDay(place)
                        .toInstant();
            } else if (offset != null) {
                instant = local.toInstant(offset);
            } else {
                ZoneOffsetTransition change = place.getRules().getTransition(local);
                if (change != null) {
                    errors.add(field, quote(text) + atClockChange(change, place));
                    return null;
                }
                instant = local.atZone(place).toInstant();
            }
            long second = instant.getEpochSecond();
            if (second >= FIRST_SECOND - 4 * DAY && second <= LAST_SECOND + 4 * DAY) {
                return instant;
            }
            errors.add(field, quote(text) + " is out of range: use the years 1 to 9999");
        } catch (DateTimeException e) {
            errors.add(field, quote(text) + " is no date-time: write 2027-03-01T08:00 or 2027-03-01T08:00+01:00");
        }
        return null;
    }

    private static String atClockChange(ZoneOffsetTransition change, ZoneId zone) {
        return (change.isGap() ? " is skipped" : " occurs twice") + " when the clocks change in " + zone
                + ": add the offset " + change.getOffsetBefore() + " or " + change.getOffsetAfter();
    }
}
