package org.netzplan.cli.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;

/** Text in aligned columns. Columns of numbers are set to the right, and empty columns are left out. */
final class TextColumns {
    private static final int WIDEST = 60;
    private static final Pattern NUMBER = Pattern.compile("-?[\\d.]*%?");

    private static final Pattern WIDE = Pattern.compile(
            "[\\x{1100}-\\x{115F}\\x{2E80}-\\x{A4CF}\\x{AC00}-\\x{D7A3}\\x{F900}-\\x{FAFF}\\x{FF01}-\\x{FF60}"
                    + "\\x{1F300}-\\x{1FAFF}\\x{20000}-\\x{3FFFD}]");
    private static final Pattern ACCENT = Pattern.compile("\\p{Mn}");

    private final List<List<String>> rows = new ArrayList<>();

    TextColumns(String... headings) {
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

    /** In a terminal, East Asian letters and emoji take two cells, and combining accents none. */
    private static int width(String text) {
        if (text.chars().allMatch(c -> c < 0x300)) {
            return text.length();
        }
        String narrow = WIDE.matcher(ACCENT.matcher(text).replaceAll("")).replaceAll("  ");
        return narrow.codePointCount(0, narrow.length());
    }

    private void addColumn(int column, List<StringBuilder> lines) {
        List<String> cells = rows.stream().map(row -> row.get(column)).toList();
        List<String> values = cells.subList(1, cells.size());
        if (values.stream().allMatch(String::isEmpty)) {
            return;
        }
        boolean numbers =
                values.stream().allMatch(value -> NUMBER.matcher(value).matches());
        int width = Math.min(
                WIDEST, cells.stream().mapToInt(TextColumns::width).max().orElse(0));
        for (int row = 0; row < cells.size(); row++) {
            String padding = " ".repeat(Math.max(0, width - width(cells.get(row))));
            lines.get(row).append("  ").append(numbers ? padding + cells.get(row) : cells.get(row) + padding);
        }
    }
}
