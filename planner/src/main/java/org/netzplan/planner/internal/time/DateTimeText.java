package org.netzplan.planner.internal.time;

import static java.util.Objects.requireNonNullElse;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A date or a date-time as it was written: in the extended or the basic form of ISO 8601, or as databases print it.
 *
 * @param local for a date alone, the midnight that begins it
 * @param zone from the brackets in {@code 2027-03-01T08:00[Europe/Berlin]}
 */
record DateTimeText(
        LocalDateTime local,
        boolean dateAlone,
        @Nullable ZoneOffset offset,
        @Nullable ZoneId zone) {
    private static final Pattern FORM = Pattern.compile(
            "(?<year>\\d{4}|[+-]\\d{4,9})(?<dash>-?)(?<month>\\d\\d)\\k<dash>(?<day>\\d\\d)"
                    + "(?:[T ](?<hour>\\d\\d|\\d(?=:))"
                    + "(?:(?<colon>:?)(?<minute>\\d\\d)(?:\\k<colon>(?<second>\\d\\d)(?:[.,](?<fraction>\\d{1,9}))?)?)?"
                    + " ?(?<offset>Z|UTC|[+-]\\d\\d(?::?\\d\\d){0,2})?(?:\\[(?<zone>[^\\]]+)\\])?)?",
            Pattern.CASE_INSENSITIVE);

    /** Throws a {@link DateTimeException} for any other text. */
    static DateTimeText parse(String text) {
        Matcher parts = FORM.matcher(text.strip());
        // Eight digits alone may as well be a number of time units in quotes.
        if (!parts.matches() || (parts.group("dash").isEmpty() && parts.group("hour") == null)) {
            throw new DateTimeException("no date-time");
        }
        LocalDate date = LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
        String nanos = (requireNonNullElse(parts.group("fraction"), "") + "000000000").substring(0, 9);
        LocalTime pastTheHour =
                LocalTime.of(0, number(parts, "minute"), number(parts, "second"), Integer.parseInt(nanos));
        int hour = number(parts, "hour");
        String offset = parts.group("offset");
        String zone = parts.group("zone");
        return new DateTimeText(
                hour == 24 && pastTheHour.equals(LocalTime.MIDNIGHT)
                        ? date.plusDays(1).atStartOfDay()
                        : date.atTime(pastTheHour.withHour(hour)),
                parts.group("hour") == null,
                offset == null
                        ? null
                        : ZoneOffset.of(offset.toUpperCase(Locale.ROOT).replace("UTC", "Z")),
                zone == null ? null : zone(zone));
    }

    /** A zone by its name in any letter case. Throws a {@link DateTimeException} if there is none. */
    static ZoneId zone(String name) {
        String stripped = name.strip();
        try {
            return ZoneId.of(stripped);
        } catch (DateTimeException unknown) {
            return ZoneId.of(ZoneId.getAvailableZoneIds().stream()
                    .filter(stripped::equalsIgnoreCase)
                    .findAny()
                    .orElseThrow(() -> unknown));
        }
    }

    private static int number(Matcher parts, String group) {
        return Integer.parseInt(requireNonNullElse(parts.group(group), "0"));
    }
}
