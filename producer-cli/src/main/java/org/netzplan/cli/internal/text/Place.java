package org.netzplan.cli.internal.text;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

/**
 * Where a value stands.
 *
 * @param line counted from 1, or 0 for the file as a whole
 * @param heading of its column in a table, or empty
 */
public record Place(String file, int line, String heading) {
    public Place(String file, int line) {
        this(file, line, "");
    }

    /** A message that begins with this place. */
    public String says(String message) {
        return file + (line > 0 ? ":" + line : "") + ": " + (heading.isEmpty() ? "" : "column " + quote(heading) + ": ")
                + message;
    }
}
