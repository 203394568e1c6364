package org.netzplan.cli.internal.format;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;

/** A column of a planner's table: what it holds and, for a resource, its id and any capacity in the heading. */
record CsvColumn(Kind kind, String name, String capacity) {
    private static final Pattern WITH_CAPACITY = Pattern.compile(
            "(?i)(.*?)\\h*+[(\\[:=]\\h*+(?:(?:capacity|cap\\.?|max\\.?)[\\h:=]*+)?([+-]?\\d[\\d.,]*+)\\h*+[)\\]]?");
    private static final Pattern UNIT = Pattern.compile("\\h*+[(\\[][^\\d()\\[\\]]*+[)\\]]$");

    enum Kind {
        ID("id|activityid|taskid"),
        /** The id if no column is headed so, and otherwise a remark. */
        NAME("activity|task|name|activityname|taskname"),
        DURATION("duration"),
        PREDECESSORS("predecessors|predecessor|preds|dependson"),
        RELEASE("release"),
        DEADLINE("deadline"),
        FIXED_START("fixedstart"),
        DUE("due|duedate"),
        WEIGHT("weight"),
        ORDER("order"),
        PRODUCT("product"),
        REMARK("description|note|notes|comment|comments|remark|remarks|#.*"),
        UNNAMED(""),
        RESOURCE(".*");

        private final Pattern headings;

        Kind(String headings) {
            this.headings = Pattern.compile(headings, Pattern.DOTALL);
        }
    }

    static CsvColumn of(String heading) {
        String name = SafeText.shorten(heading, Limits.TEXT_LENGTH).replace('\n', ' ');
        String key = Names.key(UNIT.matcher(name).replaceFirst(""));
        for (Kind kind : Kind.values()) {
            if (kind != Kind.RESOURCE && kind.headings.matcher(key).matches()) {
                return new CsvColumn(kind, name, "");
            }
        }
        // Headings mean the same in any letter case, so the id of a resource must not depend on it.
        String id = name.toLowerCase(Locale.ROOT);
        Matcher sized = WITH_CAPACITY.matcher(id);
        return sized.matches()
                ? new CsvColumn(Kind.RESOURCE, sized.group(1), sized.group(2))
                : new CsvColumn(Kind.RESOURCE, id, "");
    }
}
