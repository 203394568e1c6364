package org.netzplan.cli.internal.tasks;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;

/**
 * What the heading of a column says.
 *
 * @param name the heading without a capacity
 * @param capacity or stock, as written in the heading, or empty
 */
record TaskColumn(
        Kind kind, String name, String capacity, @Nullable SpanUnit unit) {
    private static final Pattern WITH_CAPACITY = Pattern.compile(
            "(?i)(.*?)\\h*+[(\\[:=]\\h*+(?:(?:capacity|cap\\.?|max\\.?)[\\h:=]*+)?([+-]?\\d[\\d.,]*+)\\h*+[)\\]]?");
    private static final Pattern WITH_STOCK =
            Pattern.compile("(?i)(.+?)\\h*+[(\\[]\\h*+stock[\\h:=]*+(\\d[\\d.,]*+)\\h*+[)\\]]");
    private static final Pattern REMARK = Pattern.compile("\\h*+[(\\[]([^\\d()\\[\\]]*+)[)\\]]$");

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
        REMARK("description|note|notes|comment|comments|remark|remarks"),
        SWITCHED_OFF("#.*|"),
        /** Known by the stock in its heading, not by a name. */
        MATERIAL("(?!)"),
        // With a capacity, any of the following is a resource.
        RESOURCE_NAMES("resources?|resourcenames?|machines?|workcent(er|re)s?|workstations?"),
        ASSIGNMENTS("assignments"),
        OUTLINE_LEVEL("outlinelevel"),
        OUTLINE_NUMBER("outlinenumber"),
        ACTIVE("active"),
        /** What MS Project and GanttProject add, and a schedule does not depend on. */
        TOOLS_OWN("taskmode|start|finish|begindate|enddate|startdate|finishdate|completion|%complete|cost|priority"
                + "|coordinator|taskcolor|weblink|wbs|uniqueid|work|milestone|summary"),
        OTHER(".*");

        private final Pattern headings;

        Kind(String headings) {
            this.headings = Pattern.compile(headings, Pattern.DOTALL);
        }

        boolean mayBeResource() {
            return compareTo(RESOURCE_NAMES) >= 0;
        }
    }

    /** The unit is the one in the heading, or else the one in the cell below it. */
    static TaskColumn of(String heading, String below) {
        String name = SafeText.shorten(heading, Limits.TEXT_LENGTH).replace('\n', ' ');
        // In predecessor(s), the s is no unit.
        String plain = Normalizer.normalize(name, Normalizer.Form.NFKC).replaceFirst("(?i)(?<=r)\\(s\\)$", "");
        Matcher remark = REMARK.matcher(plain);
        boolean remarked = remark.find();
        String key = Names.key(remarked ? plain.substring(0, remark.start()) : plain);
        SpanUnit unit = SpanUnit.among((remarked ? remark.group(1) : "") + " " + below);
        for (Kind kind : Kind.values()) {
            if (kind != Kind.OTHER && kind.headings.matcher(key).matches()) {
                return new TaskColumn(kind, name, "", unit);
            }
        }
        Matcher stocked = WITH_STOCK.matcher(name);
        if (stocked.matches()) {
            return new TaskColumn(Kind.MATERIAL, stocked.group(1), stocked.group(2), null);
        }
        Matcher sized = WITH_CAPACITY.matcher(name);
        return sized.matches()
                ? new TaskColumn(Kind.OTHER, sized.group(1), sized.group(2), null)
                : new TaskColumn(Kind.OTHER, name, "", null);
    }

    /** Headings mean the same in any letter case, so the id of a resource must not depend on it. */
    String resource() {
        return name.toLowerCase(Locale.ROOT);
    }
}
