package org.netzplan.cli.internal.sheet;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/** A time of day as spreadsheets of any country write it: {@code 14:30}, {@code 2:30 PM}, {@code 14h30}, {@code 14}. */
public final class TimeText {
    public static final int DAY = 86_400;

    private static final int NOON = 12;
    /** With the Chinese, Japanese and Korean words, which stand before the time. */
    private static final Pattern MORNING =
            Pattern.compile(Names.plain("a\\.? ?m\\.?|\u4e0a\u5348|\u5348\u524d|\uc624\uc804"));

    private static final Pattern AFTERNOON =
            Pattern.compile(Names.plain("p\\.? ?m\\.?|\u4e0b\u5348|\u5348\u5f8c|\uc624\ud6c4"));
    private static final Pattern FORM =
            Pattern.compile("(\\d\\d?)(?: ?[:h.] ?([0-5]\\d)(?:[:.]([0-5]\\d)(?:[.,]\\d+)?)?)? ?(?:h|uhr)?");

    private TimeText() {}

    /** The second of the day, up to its end; null if it is no time. */
    public static @Nullable Integer second(String written) {
        String text = Names.plain(written);
        Matcher morning = MORNING.matcher(text);
        Matcher afternoon = AFTERNOON.matcher(text);
        Matcher half = morning.find() ? morning : afternoon.find() ? afternoon : null;
        Matcher parts = FORM.matcher(Names.trim(half == null ? text : half.replaceFirst("")));
        if (!parts.matches()) {
            return null;
        }
        int hour = number(parts, 1);
        if (half != null) {
            if (hour > NOON) {
                return null;
            }
            hour = hour % NOON + (half.equals(afternoon) ? NOON : 0);
        }
        int second = (hour * 60 + number(parts, 2)) * 60 + number(parts, 3);
        return second <= DAY ? second : null;
    }

    /** As a shift takes it, such as 08:00. */
    public static String show(int second) {
        String minutes = String.format(Locale.ROOT, "%02d:%02d", second / 3600, second / 60 % 60);
        return second % 60 == 0 ? minutes : minutes + String.format(Locale.ROOT, ":%02d", second % 60);
    }

    private static int number(Matcher parts, int group) {
        return parts.group(group) == null ? 0 : Integer.parseInt(parts.group(group));
    }
}
