package org.netzplan.cli.internal.folder;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.Names;

/**
 * What the heading of a column says.
 *
 * @param group the rows within a record that the column belongs to, or empty. Odoo writes {@code Operations/Work
 *     Center}, and ERPNext {@code Workstation (Operations)}
 * @param keys its letters and digits: with a remark in brackets and without, with a unit and without
 * @param looseKeys those without a word that adds little, as in machine code or standard time
 */
record Heading(
        String text,
        String group,
        List<String> keys,
        List<String> looseKeys,
        @Nullable SpanUnit unit) {
    private static final int LONGEST = 200;
    private static final Pattern HUMP = Pattern.compile("(?<=\\p{Ll})(?=\\p{Lu})");
    /** A remark with a number, as in min/100, changes the meaning and so stays part of the key. */
    private static final Pattern REMARK = Pattern.compile("(.+?)[(\\[]([^\\d()\\[\\]]*)[)\\]]\\W*");

    private static final Pattern LINKED_NAME =
            Pattern.compile("/(\\.?id|external id|internal reference|default_code|(display )?name)$");
    private static final Pattern FILLER =
            Pattern.compile("^(standard|std|numberof|noof|num)|(id|no|nr|number|code|name)$");
    private static final Map<String, Pattern> GROUPS = Map.of(
            "lines", Pattern.compile("items|bomlines|bomlineids"),
            "operations", Pattern.compile("operations|operationids"),
            "hours", Pattern.compile("workinghours|workingtime|attendanceids"),
            "holidays", Pattern.compile("holidays"));

    /** The cell below may name the unit. */
    static Heading of(String text, String below) {
        String plain = text.length() > LONGEST
                ? ""
                : Names.plain(parted(text)).replace('\n', ' ').replaceFirst("(?<=hour|minute|day)\\(s\\)", "s");
        int slash = plain.indexOf('/');
        // In Odoo the working hours of a work centre are a link to a calendar, and no rows of its own.
        String group = slash < 0 || plain.startsWith("working hours/") ? "" : group(plain.substring(0, slash));
        plain = LINKED_NAME
                .matcher(group.isEmpty() ? plain : plain.substring(slash + 1))
                .replaceFirst("");
        Matcher remark = REMARK.matcher(plain);
        if (remark.matches() && !group(remark.group(2)).isEmpty()) {
            group = group(remark.group(2));
            plain = remark.group(1);
            remark = REMARK.matcher(plain);
        }
        List<String> keys = new ArrayList<>();
        SpanUnit unit = addKeys(plain, keys);
        if (remark.matches()) {
            addKeys(remark.group(1), keys);
        }
        List<String> loose =
                keys.stream().map(key -> FILLER.matcher(key).replaceAll("")).toList();
        return new Heading(text, group, keys, loose, unit != null ? unit : SpanUnit.among(below));
    }

    /** The letters and digits of a name, in lower case. */
    static String key(String name) {
        return String.join("", words(Names.plain(name)));
    }

    /** With a space between the words of a name such as dueDate. */
    static String parted(String name) {
        return HUMP.matcher(name).replaceAll(" ");
    }

    /** Returns the last unit among the words. */
    private static @Nullable SpanUnit addKeys(String plain, List<String> keys) {
        List<String> words = words(plain);
        keys.add(String.join("", words));
        for (int i = words.size() - 1; i >= 0; i--) {
            SpanUnit unit = SpanUnit.named(words.get(i));
            // At the front, std is standard, and the min of a wait is its least.
            boolean otherWord = i == 0 && keys.get(keys.size() - 1).matches("minwait.*|std(?!pro|je).+");
            if (unit != null && !otherWord) {
                words.subList(i > 0 && words.get(i - 1).equals("in") ? i - 1 : i, i + 1)
                        .clear();
                keys.add(String.join("", words));
                return unit;
            }
        }
        return null;
    }

    static List<String> words(String plain) {
        List<String> words =
                new ArrayList<>(Arrays.asList(plain.replace("centre", "center").split("[^\\p{L}\\d]+", -1)));
        words.removeIf(String::isEmpty);
        return words;
    }

    private static String group(String name) {
        String key = key(name);
        return GROUPS.entrySet().stream()
                .filter(group -> group.getValue().matcher(key).matches())
                .map(Map.Entry::getKey)
                .findAny()
                .orElse("");
    }
}
