package org.netzplan.cli.internal.sheet;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.TextDecoder;

/** The header and the filled rows of a CSV file, whatever its delimiter and whatever stands above the header. */
public record CsvTable(Row header, List<Row> rows, char delimiter) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int TITLE_LINES = 100;
    private static final int LINES_TO_A_BETTER_FIT = 12;
    private static final Set<String> TOTALS = Set.of("total", "totals", "sum", "grandtotal", "summe", "gesamt");
    private static final Pattern UNIT = Pattern.compile("(?i)[(\\[].*[)\\]]|[-%\\p{Sc}]|(?:" + SpanUnit.NAMES
            + "|pcs?|pieces|units?|stk|kg|g|l|t|eur|usd|date)\\.?(?: ?/.*| per .*)?");

    /** A record of the file, with the line on which it begins. */
    public record Row(int line, List<String> cells) {
        /** Empty for a column that is absent, or that a short row leaves out. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Start(int offset, int line, char delimiter) {}

    /** Whether {@link #find} has a header to begin with. */
    public static boolean hasHeader(String text, ToIntFunction<List<String>> fit) {
        return findHeader(text, fit) != null;
    }

    /**
     * The table below the first line that fits best as a header, or null if none does.
     *
     * @param fit how well some cells serve as headings, with 0 for not at all
     */
    public static @Nullable CsvTable find(String text, ToIntFunction<List<String>> fit) throws BadInputException {
        Start start = findHeader(text, fit);
        if (start == null) {
            return null;
        }
        List<Row> rows = rows(text.substring(start.offset()), start.delimiter(), start.line());
        Row header = rows.remove(0);
        rows.removeIf(row -> row.cells().equals(header.cells()));
        int width = header.cells().size();
        List<Row> ragged =
                rows.stream().filter(row -> row.cells().size() < width).toList();
        if (!text.endsWith("\n") && rows.size() > 1 && ragged.equals(rows.subList(rows.size() - 1, rows.size()))) {
            throw new BadInputException(
                    ragged.get(0).line(),
                    "the file is truncated: its last row has "
                            + ragged.get(0).cells().size() + " of " + width + " cells");
        }
        return new CsvTable(header, rows, start.delimiter());
    }

    /** Whether a label is one that a row of sums has. */
    public static boolean isTotal(String label) {
        return TOTALS.contains(Names.key(label).replaceAll("[#:]", ""));
    }

    /** The row under the header if it has no key and no number, such as "days" under "duration"; or an empty one. */
    public Row units(int keyColumn) {
        boolean namesUnits = !rows.isEmpty()
                && rows.get(0).cell(keyColumn).isEmpty()
                && String.join("", rows.get(0).cells()).chars().noneMatch(Character::isDigit);
        return namesUnits ? rows.get(0) : new Row(0, List.of());
    }

    /** The row under the header if it holds nothing but units; or an empty one. */
    public Row units() {
        Row first = units(-1);
        List<String> cells =
                first.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        boolean namesUnits = cells.stream().allMatch(cell -> UNIT.matcher(cell).matches());
        return namesUnits ? first : new Row(0, List.of());
    }

    /** Refuses a cell under no heading, since the row has then most likely slipped. */
    public void checkHeaded(Row row) throws BadInputException {
        // A first column without a heading holds the row numbers that data frames write.
        for (int i = 1; i < row.cells().size(); i++) {
            if (Names.key(header.cell(i)).isEmpty() && !row.cell(i).isEmpty()) {
                throw new BadInputException(
                        row.line(),
                        quote(row.cell(i)) + " stands in column " + (i + 1) + ", which has no heading:"
                                + " give it one, or put quotes around a cell that holds the delimiter");
            }
        }
    }

    private static @Nullable Start findHeader(String text, ToIntFunction<List<String>> fit) {
        Start best = null;
        int bestFit = 0;
        int offset = 0;
        int lastLine = TITLE_LINES;
        for (int line = 1; line <= lastLine && offset < text.length(); line++) {
            int end = TextDecoder.endOfLine(text, offset);
            String content = text.substring(offset, end);
            for (char delimiter : DELIMITERS) {
                int found = fit.applyAsInt(headings(content, delimiter));
                if (found > bestFit) {
                    best = new Start(offset, line, delimiter);
                    bestFit = found;
                    lastLine = line + LINES_TO_A_BETTER_FIT;
                }
            }
            offset = end + 1;
        }
        return best;
    }

    private static List<String> headings(String line, char delimiter) {
        if (line.chars().noneMatch(Character::isLetter)) {
            return List.of();
        }
        // A heading may hold a line break, which leaves a quote open on this line.
        boolean open = line.chars().filter(c -> c == '"').count() % 2 == 1;
        try {
            List<Row> rows = rows(open ? line + '"' : line, delimiter, 1);
            return rows.isEmpty() ? List.of() : rows.get(0).cells();
        } catch (BadInputException e) {
            return List.of();
        }
    }

    private static List<Row> rows(String text, char delimiter, int firstLine) throws BadInputException {
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreEmptyLines(false)
                .setIgnoreSurroundingSpaces(true)
                .get();
        List<Row> rows = new ArrayList<>();
        int line = firstLine;
        try (CSVParser parser = CSVParser.parse(text, format)) {
            for (CSVRecord parsed : parser) {
                List<String> cells = parsed.stream().map(Names::trim).toList();
                long filled = cells.stream().filter(cell -> !cell.isEmpty()).count();
                boolean comment = filled == 1 && cells.get(0).startsWith("#");
                if (filled > 0 && !comment) {
                    rows.add(new Row(line, cells));
                }
                line = firstLine + (int) parser.getCurrentLineNumber();
            }
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(
                    line,
                    "a quote is not closed, or text follows it: put the whole cell in quotes and double those in it");
        }
        return rows;
    }
}
