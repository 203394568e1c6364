package org.netzplan.cli.internal.sheet;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.Month;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.Names;

/**
 * A date as spreadsheets of any country write it, perhaps with a time: {@code 2027-03-25}, {@code 25.03.27 14:00},
 * {@code 3/25/2027 2:00 PM}, {@code Thu 25 Mar 2027}.
 */
public final class DateText {
    private static final int LONGEST = 80;
    private static final int CENTURY = 2000;
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,9})|\\p{L}+");
    private static final Pattern BASIC = Pattern.compile("^(20\\d\\d)(\\d\\d)(\\d\\d)(?!\\d)");
    private static final Pattern BASIC_TIME = Pattern.compile("^(\\d\\d)(\\d\\d)(\\d\\d)?");
    /** What parts the time from the date, with the Chinese, Korean and Russian words for day and year. */
    private static final Pattern GAP = Pattern.compile(Names.plain("^(?:[\\h.,t\u65e5\u0433]|\uc77c|- |at|um)*"));

    private static final Pattern OFFSET = Pattern.compile(" ?(z|utc|[+-]\\d\\d(?::?\\d\\d)?)$");

    private final List<String> numbers = new ArrayList<>();
    private @Nullable Month month;
    private boolean monthFirst;
    private boolean dotted;
    private @Nullable Integer second;
    private String offset = "";

    private DateText() {}

    /** Null if it does not have the form of a date. */
    public static @Nullable DateText of(String written) {
        if (written.length() > LONGEST) {
            return null;
        }
        String text = BASIC.matcher(Names.trim(Names.plain(written))).replaceFirst("$1-$2-$3");
        DateText date = new DateText();
        if (date.read(text)) {
            return date;
        }
        // A weekday may look like a month, as the Spanish Tuesday does.
        DateText later = new DateText();
        return later.read(text.replaceFirst("^\\p{L}+", "")) ? later : null;
    }

    /** Whether day and month can be swapped, to another date. */
    public boolean isAmbiguous() {
        CellDate dayFirst = in(DateOrder.DMY);
        CellDate otherwise = in(DateOrder.MDY);
        return !dotted && dayFirst != null && otherwise != null && !dayFirst.equals(otherwise);
    }

    /** The order of whoever wrote this, if only one makes it a date. */
    public @Nullable DateOrder order() {
        boolean dayFirst = in(DateOrder.DMY) != null;
        if (dayFirst == (in(DateOrder.MDY) != null)) {
            return null;
        }
        return dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    /** Null if there is no such day. The order matters only where neither a month's name nor a whole year shows it. */
    public @Nullable CellDate in(DateOrder order) {
        boolean yearFirst = numbers.get(0).length() == 4
                || (order == DateOrder.YMD && !monthFirst && numbers.get(2).length() < 4);
        int monthAt = yearFirst ? 1 : (month != null ? monthFirst : order == DateOrder.MDY) ? 0 : 1;
        String year = numbers.get(yearFirst ? 0 : 2);
        if (year.length() != 2 && year.length() != 4) {
            return null;
        }
        try {
            LocalDate date = LocalDate.of(
                    Integer.parseInt(year) + (year.length() == 2 ? CENTURY : 0),
                    Integer.parseInt(numbers.get(monthAt)),
                    Integer.parseInt(numbers.get(yearFirst ? 2 : 1 - monthAt)));
            return new CellDate(date, second, offset);
        } catch (DateTimeException e) {
            return null;
        }
    }

    private boolean read(String text) {
        Matcher token = TOKEN.matcher(text);
        while (numbers.size() < 3 && token.find()) {
            if (token.group(1) != null) {
                numbers.add(token.group());
            } else if (month == null && numbers.size() < 2) {
                month = CalendarWords.month(token.group());
                if (month != null) {
                    monthFirst = numbers.isEmpty();
                    numbers.add(Integer.toString(month.getValue()));
                }
            }
        }
        if (numbers.size() < 3 || text.substring(0, token.end()).contains(":")) {
            return false;
        }
        // No country writes the month first with dots.
        dotted = text.substring(0, token.end()).matches(".*\\d\\. ?\\d+\\. ?\\d+");
        return readTime(GAP.matcher(text.substring(token.end())).replaceFirst(""));
    }

    private boolean readTime(String text) {
        Matcher zone = OFFSET.matcher(text);
        boolean zoned = zone.find();
        offset = zoned ? zone.group(1).toUpperCase(Locale.ROOT) : "";
        second = TimeText.second(BASIC_TIME
                .matcher(zoned ? text.substring(0, zone.start()) : text)
                .replaceFirst(basic -> basic.group(3) == null ? "$1:$2" : "$1:$2:$3"));
        return second != null || text.isEmpty();
    }
}
