package org.netzplan.cli.internal.tasks;

import static java.util.Objects.requireNonNull;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;

/** Reads a cell of predecessors, such as {@code A; B SS+2; C FS+0..5}. */
final class Predecessors {
    private static final String NUMBER = "[+-]?\\h*\\d+(?:[.,]\\d+)*(?:\\h*" + SpanUnit.NAMES + ")?";
    /** What may follow an id: a type, a least lag or a star for none, and a greatest lag. */
    private static final Pattern RULE = Pattern.compile("(?i)\\h*(?<type>FS|SS|FF|SF)?\\h*(?<min>" + NUMBER
            + "|\\*)?\\h*(?:(?:\\.\\.\\.?|\u2026|max)\\h*(?<max>" + NUMBER + "))?");
    /** GanttProject writes -FS=P1D, or > for a link that does not pull the task along. Both are least lags. */
    private static final Pattern GANTT_PROJECT = Pattern.compile("(?i)-(FS|SS|FF|SF)(?:[=>]P(-?\\d+)D)?");

    private static final Map<String, LagType> TYPES = Map.of(
            "FS",
            LagType.FINISH_START,
            "SS",
            LagType.START_START,
            "FF",
            LagType.FINISH_FINISH,
            "SF",
            LagType.START_FINISH);
    private static final int LONGEST_RULE = 60;

    private final Set<String> ids;
    private final Outline outline;
    private final TaskUnit unit;
    private final @Nullable SpanUnit ofColumn;
    private final Draft draft;

    Predecessors(Set<String> ids, Outline outline, TaskUnit unit, @Nullable SpanUnit ofColumn, Draft draft) {
        this.outline = outline;
        this.ofColumn = ofColumn;
        this.unit = unit;
        this.ids = ids;
        this.draft = draft;
    }

    void read(String cell, String activity, String path, int line) {
        for (String part : ids.contains(cell) ? List.of(cell) : split(cell, "[;\\n]")) {
            // A comma may be part of an id or of a number. Only otherwise does it part predecessors.
            for (String item : endsOfId(part).isEmpty() ? split(part, ",") : List.of(part)) {
                try {
                    add(item, activity, line);
                } catch (BadInputException e) {
                    draft.problems.add(path, e);
                }
            }
        }
    }

    private void add(String item, String activity, int line) throws BadInputException {
        List<Integer> ends = endsOfId(item);
        if (ends.isEmpty()) {
            if (item.equals("-")) {
                return;
            }
            String advice = ids.stream()
                    .filter(item::equalsIgnoreCase)
                    .findFirst()
                    .map(id -> "did you mean " + quote(id) + "?")
                    .orElse("give the id of a row, alone or as in B SS+2, B FS-1 or B FS+0..5");
            throw new BadInputException(line, "unknown predecessor " + quote(item) + ": " + advice);
        }
        if (ends.size() > 1) {
            throw new BadInputException(
                    line,
                    quote(item) + " is ambiguous: the predecessor may be " + quote(item.substring(0, ends.get(0)))
                            + " or " + quote(item.substring(0, ends.get(1)))
                            + ". Write a space and the type after the id");
        }
        Matcher rule = requireNonNull(rule(item.substring(ends.get(0))));
        String type = Objects.toString(rule.group("type"), "FS").toUpperCase(Locale.ROOT);
        String min = Objects.toString(rule.group("min"), "0");
        Long least = min.equals("*") ? null : number(min, line);
        Long most = rule.group("max") == null ? null : number(rule.group("max"), line);
        List<String> froms =
                outline.activities(item.substring(0, ends.get(0)), type.startsWith("F") && most == null, line);
        List<String> tos = outline.activities(activity, type.endsWith("S") && most == null, line);
        if (draft.request.getLags().size() + (long) froms.size() * tos.size() > Limits.LAGS) {
            throw new BadInputException(line, "there are more than " + Limits.LAGS + " lags: split the project");
        }
        for (String from : froms) {
            for (String to : tos) {
                Lag lag = draft.lag(from, to, requireNonNull(TYPES.get(type)), 0, line);
                lag.setMin(least);
                lag.setMax(most);
            }
        }
    }

    /** Where the id of a row could end so that a rule follows. An id that ends at a space or at the end wins. */
    private List<Integer> endsOfId(String item) {
        List<Integer> ends = new ArrayList<>();
        for (int end = item.length(); end > Math.max(0, item.length() - LONGEST_RULE); end--) {
            if (ids.contains(item.substring(0, end)) && rule(item.substring(end)) != null) {
                if (end == item.length() || (ends.isEmpty() && Names.isSpace(item.charAt(end)))) {
                    return List.of(end);
                }
                ends.add(end);
            }
        }
        return ends;
    }

    private @Nullable Matcher rule(String text) {
        Matcher exported = GANTT_PROJECT.matcher(text);
        if (exported.matches()) {
            String days = exported.group(2) == null ? "" : exported.group(2) + (unit.isUnnamed() ? "" : "d");
            return rule(exported.group(1) + days);
        }
        Matcher rule = RULE.matcher(text.replace('\u2212', '-').replace('\u2013', '-'));
        if (!rule.matches()) {
            return null;
        }
        // Without a type or a sign, digits belong to an id: A1 is not A with a lag of 1.
        String min = Objects.toString(rule.group("min"), "+").strip();
        boolean bare = rule.group("type") == null && Character.isDigit(min.charAt(0));
        // Nor is the unknown id A-1 a lead of 1 on A.
        boolean hyphenated = text.startsWith("-");
        return bare || hyphenated ? null : rule;
    }

    private long number(String text, int line) throws BadInputException {
        return unit.parse(text.replaceAll("\\h", ""), ofColumn, line);
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1))
                .map(Names::trim)
                .filter(item -> !item.isEmpty())
                .toList();
    }
}
