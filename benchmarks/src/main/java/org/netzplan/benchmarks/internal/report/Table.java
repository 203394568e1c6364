package org.netzplan.benchmarks.internal.report;

import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A Markdown table under a heading. */
public final class Table {
    private final StringBuilder text = new StringBuilder();
    private final int columns;
    private boolean empty = true;

    public Table(String title, String... headers) {
        columns = headers.length;
        text.append("### ").append(title).append("\n\n");
        append(Stream.of(headers));
        text.append("|---".repeat(columns)).append("|\n");
    }

    public void row(Object... cells) {
        if (cells.length != columns) {
            throw new IllegalArgumentException(Arrays.toString(cells) + " does not have " + columns + " cells");
        }
        empty = false;
        append(Stream.of(cells).map(String::valueOf));
    }

    /** Prints nothing if there is no row. */
    public void print() {
        if (!empty) {
            System.out.println(text);
        }
    }

    private void append(Stream<String> cells) {
        text.append(cells.collect(Collectors.joining(" | ", "| ", " |\n")));
    }
}
