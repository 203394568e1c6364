package org.netzplan.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.SafeText;

/** Text in aligned columns. Columns of numbers are set to the right, and empty columns are left out. */
final class Table {
    private static final int WIDEST = 60;
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]*%?");

    private final List<List<String>> rows = new ArrayList<>();

    Table(String... headings) {
        rows.add(List.of(headings));
    }

    void add(@Nullable Object... cells) {
        rows.add(Arrays.stream(cells)
                .map(cell -> SafeText.clean(Objects.toString(cell, "")))
                .toList());
    }

    /** Each line is indented and ends in a line feed, with an empty line above. Nothing if there are no rows. */
    String text() {
        if (rows.size() == 1) {
            return "";
        }
        List<StringBuilder> lines =
                rows.stream().map(row -> new StringBuilder()).toList();
        for (int column = 0; column < rows.get(0).size(); column++) {
            addColumn(column, lines);
        }
        return lines.stream()
                .map(line -> line.toString().stripTrailing())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    private void addColumn(int column, List<StringBuilder> lines) {
        List<String> cells = rows.stream().map(row -> row.get(column)).toList();
        List<String> values = cells.subList(1, cells.size());
        if (values.stream().allMatch(String::isEmpty)) {
            return;
        }
        boolean numbers =
                values.stream().allMatch(value -> NUMBER.matcher(value).matches());
        int width =
                Math.min(WIDEST, cells.stream().mapToInt(String::length).max().orElse(0));
        for (int row = 0; row < cells.size(); row++) {
            String padding = " ".repeat(Math.max(0, width - cells.get(row).length()));
            lines.get(row).append("  ").append(numbers ? padding + cells.get(row) : cells.get(row) + padding);
        }
    }
}
