package org.netzplan.cli.internal.format;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.CsvColumn.Kind;
import org.netzplan.cli.internal.format.CsvTable.Row;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.WholeNumber;
import org.netzplan.schemas.Activity;

/** A planner's table: a row for each activity, a column for each resource. */
final class CsvReader {
    private static final Set<String> CAPACITY_ROW = Set.of("capacity", "capacities");
    private static final Set<String> TOTAL_ROW = Set.of("total", "totals", "sum", "grandtotal");
    private static final Set<Kind> REPEATABLE = Set.of(Kind.RESOURCE, Kind.NAME, Kind.REMARK, Kind.UNNAMED);

    private final CsvTable table;
    private final Draft draft;
    private final Map<Kind, Integer> columns = new EnumMap<>(Kind.class);
    private final int idColumn;
    /** Columns without a capacity. They may be no resources at all, so their cells are not blamed. */
    private final Set<Integer> unsized = new HashSet<>();

    private CsvUnit unit = new CsvUnit("");

    private CsvReader(String file, CsvTable table) {
        this.table = table;
        draft = new Draft(file);
        for (Kind kind : Kind.values()) {
            columns.put(kind, table.column(kind));
        }
        idColumn = table.column(table.column(Kind.ID) >= 0 ? Kind.ID : Kind.NAME);
    }

    static Entry read(String file, String text) throws BadInputException {
        return new CsvReader(file, CsvTable.parse(text)).read();
    }

    private Entry read() throws BadInputException {
        List<Row> rows = new ArrayList<>();
        List<Row> capacities = new ArrayList<>();
        for (Row row : table.rows()) {
            if (row.equals(table.rows().get(0)) && namesUnits(row)) {
                continue;
            }
            boolean isCapacity = CAPACITY_ROW.contains(label(row))
                    && cell(row, Kind.DURATION).isEmpty();
            (isCapacity ? capacities : rows).add(row);
        }
        if (rows.isEmpty()) {
            throw new BadInputException(table.headerLine(), "no activity follows the header");
        }
        readColumns(capacities);
        unit = new CsvUnit(cell(rows.get(0), Kind.DURATION));
        Set<String> ids = rows.stream().map(row -> row.cell(idColumn)).collect(Collectors.toSet());
        Predecessors predecessors = new Predecessors(ids, unit, draft);
        int usualWidth = Math.max(
                table.columns().size(),
                rows.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        for (Row row : rows) {
            checkWidth(row, usualWidth, ids);
            if (!row.equals(rows.get(rows.size() - 1)) || !isTotal(row)) {
                readActivity(row, predecessors);
            }
        }
        return draft.entry();
    }

    /** A row under the header that has no id and no number, such as "days" under "duration". */
    private boolean namesUnits(Row row) {
        return row.cell(idColumn).isEmpty()
                && String.join("", row.cells()).chars().noneMatch(Character::isDigit);
    }

    private void checkWidth(Row row, int usualWidth, Set<String> ids) {
        // With numbers as ids, a list that lacks its quotes would pass for a predecessor and a demand.
        int list = table.column(Kind.PREDECESSORS);
        if (row.cells().size() > usualWidth && !row.cell(list).isEmpty() && ids.contains(row.cell(list + 1))) {
            draft.problems.add(
                    "",
                    row.line(),
                    "the row has more cells than the header, so " + quote(row.cell(list + 1))
                            + " may be a predecessor: put quotes around a list of them");
            return;
        }
        for (int i = 0; i < row.cells().size(); i++) {
            // A first column without a heading holds the row numbers that data frames write.
            boolean headed = i == 0
                    || (i < table.columns().size() && table.columns().get(i).kind() != Kind.UNNAMED);
            if (!headed && !row.cell(i).isEmpty()) {
                draft.problems.add(
                        "",
                        row.line(),
                        quote(row.cell(i)) + " stands in column " + (i + 1) + ", which has no heading:"
                                + " give it one, or put quotes around a cell that holds the delimiter");
                return;
            }
        }
    }

    private void readColumns(List<Row> capacities) {
        for (int i = 0; i < table.columns().size(); i++) {
            CsvColumn column = table.columns().get(i);
            if (column.kind() == Kind.RESOURCE) {
                readResource(i, capacities);
            } else if (!REPEATABLE.contains(column.kind()) && table.column(column.kind()) != i) {
                draft.problems.add(
                        "", table.headerLine(), "the column " + quote(column.name()) + " is repeated: keep one");
            }
        }
    }

    private void readResource(int index, List<Row> capacities) {
        CsvColumn column = table.columns().get(index);
        String path = "resources[" + draft.request.getResources().size() + "].capacity";
        Set<Integer> given = new LinkedHashSet<>();
        int line = table.headerLine();
        if (!column.capacity().isEmpty()) {
            given.add(amount(column.capacity(), path, line));
        }
        for (Row row : capacities) {
            if (!row.cell(index).isEmpty()) {
                line = row.line();
                given.add(amount(row.cell(index), path, line));
            }
        }
        String name = quote(column.name());
        if (given.isEmpty()) {
            unsized.add(index);
            draft.problems.add(
                    path,
                    line,
                    "the column " + name + " is read as a resource, but has no capacity: head it "
                            + quote(column.name() + " (2)") + ", add a row with the id capacity, or head it "
                            + quote("#" + column.name()) + " to have it ignored");
        } else if (given.size() > 1) {
            draft.problems.add(path, line, name + " has the capacities " + given + ": give one");
        }
        draft.resource(column.name(), given.stream().findFirst().orElse(0), line);
    }

    private void readActivity(Row row, Predecessors predecessors) {
        String path = "activities[" + draft.request.getActivities().size() + "].";
        Map<String, Integer> demands = new LinkedHashMap<>();
        for (int i = 0; i < table.columns().size(); i++) {
            CsvColumn column = table.columns().get(i);
            if (column.kind() == Kind.RESOURCE && !isBlank(row.cell(i)) && !unsized.contains(i)) {
                int amount = amount(row.cell(i), path + "demands." + column.name(), row.line());
                if (amount != 0) {
                    demands.put(column.name(), amount);
                }
            }
        }
        String id = row.cell(idColumn);
        if (isBlank(cell(row, Kind.DURATION))) {
            draft.problems.add(
                    path + "duration", row.line(), quote(id) + " has no duration: give one, 0 for a milestone");
        }
        Long duration = number(row, Kind.DURATION, path + "duration");
        Activity activity = draft.activity(id, Objects.requireNonNullElse(duration, 0L), demands, row.line());
        activity.setRelease(number(row, Kind.RELEASE, path + "release"));
        activity.setDeadline(number(row, Kind.DEADLINE, path + "deadline"));
        activity.setFixedStart(number(row, Kind.FIXED_START, path + "fixedStart"));
        activity.setDue(number(row, Kind.DUE, path + "due"));
        activity.setWeight(Objects.requireNonNullElse(number(row, Kind.WEIGHT, path + "weight"), 1L));
        activity.setOrder(cell(row, Kind.ORDER).isEmpty() ? null : cell(row, Kind.ORDER));
        activity.setProduct(cell(row, Kind.PRODUCT).isEmpty() ? null : cell(row, Kind.PRODUCT));
        predecessors.read(cell(row, Kind.PREDECESSORS), id, path + "predecessors", row.line());
    }

    /** A last row that only adds up the ones above it. */
    private boolean isTotal(Row row) {
        if (!TOTAL_ROW.contains(label(row)) || !cell(row, Kind.PREDECESSORS).isEmpty()) {
            return false;
        }
        long sum = draft.request.getActivities().stream()
                .mapToLong(Activity::getDuration)
                .sum();
        try {
            return cell(row, Kind.DURATION).isEmpty() || unit.parse(cell(row, Kind.DURATION), row.line()) == sum;
        } catch (BadInputException e) {
            return false;
        }
    }

    private String label(Row row) {
        String label = row.cell(idColumn).isEmpty() ? row.cell(0) : row.cell(idColumn);
        return Names.key(label).replaceAll("[#:]", "");
    }

    private String cell(Row row, Kind kind) {
        return row.cell(columns.getOrDefault(kind, -1));
    }

    private static boolean isBlank(String cell) {
        return cell.isEmpty() || cell.equals("-");
    }

    private @Nullable Long number(Row row, Kind kind, String path) {
        try {
            return isBlank(cell(row, kind)) ? null : unit.parse(cell(row, kind), row.line());
        } catch (BadInputException e) {
            draft.problems.add(path, e);
            return null;
        }
    }

    private int amount(String cell, String path, int line) {
        try {
            return WholeNumber.toInt(WholeNumber.parse(cell, line), line);
        } catch (BadInputException e) {
            draft.problems.add(path, e);
            return 0;
        }
    }
}
