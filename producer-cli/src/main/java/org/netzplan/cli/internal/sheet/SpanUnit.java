package org.netzplan.cli.internal.sheet;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/** A unit in which people write lengths of time, from the finest to the coarsest. */
public enum SpanUnit {
    SECONDS(1, "seconds|second|secs|sec|s|sekunden|sek"),
    MINUTES(60, "minutes|minute|mins|min|m|minuten"),
    HOURS(3600, "hours|hour|hrs|hr|h|stunden|stunde|std"),
    DAYS(0, "days|day|d|workdays|tage|tag"),
    WEEKS(0, "weeks|week|wks|wk|w|wochen|woche"),
    MONTHS(0, "months|month|mons|mon|mo|monate"),
    SHIFTS(0, "shifts|schichten");

    /** A regular expression for the name of any unit. */
    public static final String NAMES =
            Arrays.stream(values()).map(unit -> unit.names).collect(Collectors.joining("|", "(?:", ")"));

    private static final Map<String, SpanUnit> BY_NAME = new HashMap<>();

    static {
        for (SpanUnit unit : values()) {
            Arrays.stream(unit.names.split("\\|")).forEach(name -> BY_NAME.put(name, unit));
        }
    }

    private final int seconds;
    private final String names;

    SpanUnit(int seconds, String names) {
        this.seconds = seconds;
        this.names = names;
    }

    public static @Nullable SpanUnit named(String word) {
        return BY_NAME.get(word.toLowerCase(Locale.ROOT));
    }

    /** The first unit among the words of a remark such as {@code in working days} or {@code min/piece}. */
    public static @Nullable SpanUnit among(String remark) {
        for (String word : Names.plain(remark).split("\\P{L}+", -1)) {
            if (BY_NAME.containsKey(word)) {
                return BY_NAME.get(word);
            }
        }
        return null;
    }

    /** Whether it has a fixed length. A day of work may have 8 hours or 24, and a week 5 days or 7. */
    public boolean isExact() {
        return seconds > 0;
    }

    /** Its length by the clock, or 0 if that varies too. */
    public int elapsedSeconds() {
        return switch (this) {
            case DAYS -> TimeText.DAY;
            case WEEKS -> 7 * TimeText.DAY;
            default -> seconds;
        };
    }

    /** The length of an exact unit, or 0. */
    public int seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
