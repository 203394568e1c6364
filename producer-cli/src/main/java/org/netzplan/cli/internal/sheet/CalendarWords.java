package org.netzplan.cli.internal.sheet;

import java.time.DayOfWeek;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/** The names of months and weekdays, whole or cut short, in the languages that are tried in turn. Thread-safe. */
public final class CalendarWords {
    private static final List<Locale> LANGUAGES = Stream.of("en de fr es it pt nl sv da nb pl cs tr ru".split(" "))
            .map(Locale::forLanguageTag)
            .toList();
    private static final Map<Locale, List<List<String>>> MONTHS = new ConcurrentHashMap<>();
    private static final Map<Locale, List<List<String>>> DAYS = new ConcurrentHashMap<>();
    private static final Pattern EVERY_DAY = Pattern.compile("daily|all( days)?|every ?day|taglich");
    private static final Pattern WORKING_DAYS = Pattern.compile("(week|work|working) ?days|mtwtf|m-f\\b");
    private static final Pattern DASH = Pattern.compile("\\.?\\h*(?:[-\u2013\u2014]|\\.\\.|\\b(?:to|bis|a)\\b)\\h*");

    private CalendarWords() {}

    /** The month of a word in {@link Names#plain} form, or null. */
    static @Nullable Month month(String word) {
        for (int i = 0; word.length() >= 3 && i < LANGUAGES.size(); i++) {
            int found = find(word, MONTHS.computeIfAbsent(LANGUAGES.get(i), CalendarWords::months));
            if (found >= 0) {
                return Month.of(found + 1);
            }
        }
        return null;
    }

    /** The days of a list such as {@code Mon-Fri, Sun} or {@code 1-5}, all in one language; or null. */
    public static @Nullable Set<DayOfWeek> days(String written) {
        String text = Names.trim(Names.plain(written)).replace("-feira", "");
        text = EVERY_DAY.matcher(text).replaceAll("1-7");
        text = WORKING_DAYS.matcher(text).replaceAll("1-5").replaceAll("weekends?", "6-7");
        List<String> items = Arrays.stream(DASH.matcher(text).replaceAll("-").split("[^\\p{L}\\d-]+", -1))
                .filter(item -> !item.isEmpty() && !item.equals("and"))
                .toList();
        for (Locale language : LANGUAGES) {
            Set<DayOfWeek> days = days(items, DAYS.computeIfAbsent(language, CalendarWords::weekdays));
            if (days != null) {
                return days.isEmpty() ? null : days;
            }
        }
        return null;
    }

    private static @Nullable Set<DayOfWeek> days(List<String> items, List<List<String>> names) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String item : items) {
            int[] ends = Arrays.stream(item.split("-", -1))
                    .mapToInt(word -> word.matches("[1-7]") ? word.charAt(0) - '1' : find(word, names))
                    .toArray();
            if (ends.length > 2 || ends[0] < 0 || ends[ends.length - 1] < 0) {
                return null;
            }
            for (int i = 0; i <= Math.floorMod(ends[ends.length - 1] - ends[0], names.size()); i++) {
                days.add(DayOfWeek.MONDAY.plus((long) ends[0] + i));
            }
        }
        return days;
    }

    /** The position of the only entry with a name that begins with the word, or -1. */
    private static int find(String word, List<List<String>> names) {
        List<Integer> found = new ArrayList<>();
        for (int i = 0; word.length() >= 2 && i < names.size(); i++) {
            if (names.get(i).stream().anyMatch(name -> name.startsWith(word))) {
                found.add(i);
            }
        }
        return found.size() == 1 ? found.get(0) : -1;
    }

    private static List<List<String>> months(Locale language) {
        List<List<String>> names = names(Month.values(), (month, style) -> month.getDisplayName(style, language));
        // Excel's German abbreviation is not Java's.
        names.get(Month.MARCH.getValue() - 1).add("mrz");
        return names;
    }

    private static List<List<String>> weekdays(Locale language) {
        return names(DayOfWeek.values(), (day, style) -> day.getDisplayName(style, language));
    }

    private static <T> List<List<String>> names(T[] values, BiFunction<T, TextStyle, String> name) {
        return Arrays.stream(values)
                .<List<String>>map(
                        value -> new ArrayList<>(Stream.of(TextStyle.FULL, TextStyle.FULL_STANDALONE, TextStyle.SHORT)
                                .map(style -> Names.plain(name.apply(value, style)))
                                .toList()))
                .toList();
    }
}
