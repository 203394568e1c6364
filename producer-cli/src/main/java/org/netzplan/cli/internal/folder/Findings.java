package org.netzplan.cli.internal.folder;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.cli.internal.text.Problems;

/** What one reading of a folder goes by, and what it comes upon. */
public final class Findings {
    public final Spelling spelling;
    /** Of the plan, and of lengths of time that name none. */
    public SpanUnit unit = SpanUnit.MINUTES;

    /** The columns with lengths of time that name no unit. */
    final Set<String> unitless = new LinkedHashSet<>();

    boolean otherUnits;
    boolean dated;

    private final Problems problems;
    private final Set<String> notices = new LinkedHashSet<>();
    private final Set<String> said = new HashSet<>();

    public Findings(Problems problems, Spelling spelling) {
        this.problems = problems;
        this.spelling = spelling;
    }

    public void refuse(Place place, String message) {
        if (isFirst(place.says(message))) {
            problems.add("", place, message);
        }
    }

    public void notice(Place place, String message) {
        notices.add(place.says(message));
    }

    public boolean hasErrors() {
        return !problems.errors().isEmpty();
    }

    /** Whether any cell held a date. */
    public boolean isDated() {
        return dated;
    }

    /** The notices, once all is read. */
    public Set<String> notices(String folder) {
        if (otherUnits && !unitless.isEmpty()) {
            notice(
                    new Place(folder, 0),
                    "these columns name no unit, and are read as " + unit + ": " + Names.some(unitless));
        }
        return notices;
    }

    boolean isFirst(String topic) {
        return said.add(topic);
    }
}
