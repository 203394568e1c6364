package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.sheet.CalendarWords;
import org.netzplan.cli.internal.sheet.TimeText;
import org.netzplan.schemas.Shift;
import org.netzplan.schemas.Weekday;

/** Reads shifts from cells, such as {@code Mon-Fri 06:00-14:00, 14:30-22:00; Sat 8-12}. */
final class ShiftText {
    private static final String TIME = "(\\d\\d?(?:[:.h]\\d\\d){0,2}(?:\\h?[ap]\\.?m\\.?)?)";
    private static final Pattern HOURS =
            Pattern.compile("(?i)" + TIME + "\\h*(?:[-\u2013\u2014]|to|bis)\\h*" + TIME + "(?:\\h?(?:h|uhr)\\b)?");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\d]");
    private static final List<Weekday> WEEK =
            List.of(Weekday.MON, Weekday.TUE, Weekday.WED, Weekday.THU, Weekday.FRI, Weekday.SAT, Weekday.SUN);

    private ShiftText() {}

    static Shift aroundTheClock() {
        return shift(EnumSet.allOf(DayOfWeek.class), 0, TimeText.DAY);
    }

    static Shift shift(Set<DayOfWeek> days, int from, int to) {
        return new Shift(
                days.stream().map(day -> WEEK.get(day.getValue() - 1)).toList(),
                TimeText.show(from),
                TimeText.show(to));
    }

    /** One shift, or its two parts around a break. A part that begins after midnight belongs to the next day. */
    static List<Shift> around(
            Set<DayOfWeek> days, TableCell from, TableCell to, TableCell breakFrom, TableCell breakTo) {
        int start = from.times().secondOfDay();
        int end = to.times().secondOfDay();
        if ((breakFrom.isBlank() && breakTo.isBlank())
                || !breakFrom.require("the beginning of the break")
                || !breakTo.require("the end of the break")) {
            return List.of(shift(days, start, end));
        }
        int pause = breakFrom.times().secondOfDay();
        int resume = breakTo.times().secondOfDay() % TimeText.DAY;
        if (after(start, pause) >= after(start, resume) || after(start, resume) >= after(start, end)) {
            breakFrom.refuse("the break does not lie within its shift: correct its times");
        }
        Set<DayOfWeek> later = EnumSet.noneOf(DayOfWeek.class);
        days.forEach(day -> later.add(day.plus(resume < start ? 1 : 0)));
        return List.of(shift(days, start, pause), shift(later, resume, end));
    }

    /** The seconds from one time of day until the clock next shows another. */
    private static int after(int start, int time) {
        return Math.floorMod(time - start - 1, TimeText.DAY) + 1;
    }

    static boolean hasHours(TableCell cell) {
        return HOURS.matcher(cell.text()).find();
    }

    /** The days that a cell names, or all with a notice if it names none. */
    static Set<DayOfWeek> days(TableCell cell) {
        Set<DayOfWeek> days = CalendarWords.days(cell.text());
        if (cell.isBlank()) {
            cell.noticeOnce("days", "a shift that names no days is worked on all seven");
        } else if (days == null) {
            cell.refuse(quote(cell.text()) + " names no days of the week: write Mon-Fri, or Mon, Wed, Sat");
        }
        return days == null ? EnumSet.allOf(DayOfWeek.class) : days;
    }

    /** Hours hold for the days last named before them, or else for those after them, or else for the usual. */
    static List<Shift> shifts(TableCell cell, TableCell usualDays) {
        List<Shift> shifts = new ArrayList<>();
        String text = cell.text();
        String rest = text.substring(HOURS.matcher(text)
                .results()
                .mapToInt(hours -> hours.end())
                .max()
                .orElse(0));
        TableCell days = WORD.matcher(rest).find() ? cell.part(rest) : usualDays;
        int end = 0;
        for (Matcher hours = HOURS.matcher(text); hours.find(); end = hours.end()) {
            String before = text.substring(end, hours.start()).replaceFirst("(?i)^\\W*and\\b", "");
            if (WORD.matcher(before).find()) {
                days = cell.part(before);
                if (WORD.matcher(rest).find()) {
                    cell.refuse(
                            quote(text) + " is not clear: put the days before their hours, as in Mon-Fri 08:00-16:00");
                }
            }
            shifts.add(shift(
                    days(days),
                    cell.part(hours.group(1)).times().secondOfDay(),
                    cell.part(hours.group(2)).times().secondOfDay()));
        }
        if (shifts.isEmpty() && !cell.isBlank()) {
            cell.refuse(quote(text) + " names no hours: write 08:00-16:00, or leave the cell empty");
        }
        return shifts;
    }
}
