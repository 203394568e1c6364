package org.netzplan.cli.internal.format;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.TextDecoder;

/** The header and the filled rows of a CSV file, whatever its delimiter and whatever stands above the header. */
record CsvTable(int headerLine, List<CsvColumn> columns, List<Row> rows) {
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int TITLE_LINES = 100;

    record Row(int line, List<String> cells) {
        /** Empty for a column that is absent, or that a short row leaves out. */
        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private record Start(int offset, int line, char delimiter) {}

    static boolean hasHeader(String text) {
        return findHeader(text) != null;
    }

    static CsvTable parse(String text) throws BadInputException {
        Start start = findHeader(text);
        if (start == null) {
            String first = text.strip().lines().findFirst().orElse("");
            throw new BadInputException(
                    1,
                    "no line has the headings id and duration, parted by commas, semicolons or tabs. The file begins with "
                            + quote(first));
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
        return new CsvTable(
                header.line(), header.cells().stream().map(CsvColumn::of).toList(), rows);
    }

    /** The position of the first column of a kind, or -1. */
    int column(CsvColumn.Kind kind) {
        return IntStream.range(0, columns.size())
                .filter(i -> columns.get(i).kind() == kind)
                .findFirst()
                .orElse(-1);
    }

    private static @Nullable Start findHeader(String text) {
        int offset = 0;
        for (int line = 1; line <= TITLE_LINES && offset < text.length(); line++) {
            int end = TextDecoder.endOfLine(text, offset);
            String content = text.substring(offset, end);
            for (char delimiter : DELIMITERS) {
                if (isHeader(content, delimiter)) {
                    return new Start(offset, line, delimiter);
                }
            }
            offset = end + 1;
        }
        return null;
    }

    private static boolean isHeader(String line, char delimiter) {
        if (!line.toLowerCase(Locale.ROOT).contains("duration")) {
            return false;
        }
        // A heading may hold a line break, which leaves a quote open on this line.
        boolean open = line.chars().filter(c -> c == '"').count() % 2 == 1;
        try {
            Set<CsvColumn.Kind> kinds = rows(open ? line + '"' : line, delimiter, 1).stream()
                    .flatMap(row -> row.cells().stream())
                    .map(heading -> CsvColumn.of(heading).kind())
                    .collect(Collectors.toSet());
            return kinds.contains(CsvColumn.Kind.DURATION)
                    && (kinds.contains(CsvColumn.Kind.ID) || kinds.contains(CsvColumn.Kind.NAME));
        } catch (BadInputException e) {
            return false;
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
