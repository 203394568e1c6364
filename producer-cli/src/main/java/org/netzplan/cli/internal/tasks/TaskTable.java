package org.netzplan.cli.internal.tasks;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.tasks.TaskColumn.Kind;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.NumberText;

/** The rows and columns of a table of tasks, sorted by what they hold. */
final class TaskTable {
    private static final Set<String> CAPACITY_ROW = Set.of("capacity", "capacities");

    final CsvTable csv;
    final List<TaskColumn> columns;
    final List<Row> tasks = new ArrayList<>();
    final List<Row> capacities = new ArrayList<>();
    /** The names by id in the table of resources that GanttProject writes below the tasks. */
    final Map<String, String> resourceNames = new HashMap<>();

    private final Map<Kind, Integer> positions = new EnumMap<>(Kind.class);
    private final int idColumn;

    private TaskTable(CsvTable csv) {
        this.csv = csv;
        List<String> headings = csv.header().cells();
        List<Kind> kinds = kinds(headings);
        idColumn = kinds.indexOf(kinds.contains(Kind.ID) ? Kind.ID : Kind.NAME);
        Row units = csv.units(idColumn);
        columns = IntStream.range(0, headings.size())
                .mapToObj(i -> TaskColumn.of(headings.get(i), units.cell(i)))
                .toList();
        List<Kind> below = List.of();
        for (Row row : csv.rows()) {
            if (!below.isEmpty()) {
                resourceNames.put(row.cell(below.indexOf(Kind.ID)), row.cell(below.indexOf(Kind.NAME)));
            } else if (headsResources(row)) {
                below = kinds(row.cells());
            } else if (CAPACITY_ROW.contains(Names.key(label(row)).replaceAll("[#:]", ""))
                    && row.cell(kinds.indexOf(Kind.DURATION)).isEmpty()) {
                capacities.add(row);
            } else if (!row.equals(units)) {
                tasks.add(row);
            }
        }
        for (int i = 0; i < columns.size(); i++) {
            if (!hasCapacity(i)) {
                positions.putIfAbsent(kinds.get(i), i);
            }
        }
    }

    static TaskTable parse(String text) throws BadInputException {
        CsvTable csv = CsvTable.find(text, TaskTable::fit);
        if (csv == null) {
            throw new BadInputException(
                    1,
                    "no line has the headings id and duration, parted by commas, semicolons or tabs. The file begins with "
                            + quote(text.strip().lines().findFirst().orElse(""))
                            + ". For orders and routings, give their folder with --tables");
        }
        TaskTable table = new TaskTable(csv);
        if (table.tasks.isEmpty()) {
            throw new BadInputException(csv.header().line(), "no activity follows the header");
        }
        return table;
    }

    static int fit(List<String> headings) {
        if (headings.stream().noneMatch(heading -> Names.key(heading).contains("duration"))) {
            return 0;
        }
        List<Kind> kinds = kinds(headings);
        return kinds.contains(Kind.DURATION) && (kinds.contains(Kind.ID) || kinds.contains(Kind.NAME)) ? 1 : 0;
    }

    private boolean headsResources(Row row) {
        return id(row).equalsIgnoreCase("id")
                && row.cells().stream().allMatch(cell -> cell.chars().noneMatch(Character::isDigit))
                && kinds(row.cells()).contains(Kind.NAME);
    }

    private static List<Kind> kinds(List<String> headings) {
        return headings.stream()
                .map(heading -> TaskColumn.of(heading, "").kind())
                .toList();
    }

    /** The position of the first column of a kind, or -1. */
    int column(Kind kind) {
        return positions.getOrDefault(kind, -1);
    }

    String cell(Row row, Kind kind) {
        return row.cell(column(kind));
    }

    String id(Row row) {
        return row.cell(idColumn);
    }

    Set<String> ids() {
        return tasks.stream().map(this::id).collect(Collectors.toSet());
    }

    String label(Row row) {
        return id(row).isEmpty() ? row.cell(0) : id(row);
    }

    @Nullable
    SpanUnit unitOf(Kind kind) {
        return column(kind) < 0 ? null : columns.get(column(kind)).unit();
    }

    TaskUnit unit() {
        SpanUnit headed = Stream.of(
                        Kind.DURATION, Kind.PREDECESSORS, Kind.RELEASE, Kind.DEADLINE, Kind.FIXED_START, Kind.DUE)
                .map(this::unitOf)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
        return TaskUnit.of(cell(tasks.get(0), Kind.DURATION), headed);
    }

    boolean hasCapacity(int index) {
        TaskColumn column = columns.get(index);
        return column.kind().mayBeResource()
                && (!column.capacity().isEmpty()
                        || capacities.stream().anyMatch(row -> !row.cell(index).isEmpty()));
    }

    /** Whether an unknown column holds mostly numbers. The export of a project tool has many such that are none. */
    boolean looksLikeResource(int index) {
        if (columns.get(index).kind() != Kind.OTHER && columns.get(index).kind() != Kind.RESOURCE_NAMES) {
            return false;
        }
        List<String> cells = tasks.stream()
                .map(row -> row.cell(index))
                .filter(cell -> !isBlank(cell))
                .toList();
        long numbers =
                cells.stream().filter(cell -> NumberText.of(cell) != null).count();
        long toolsOwn = columns.stream().filter(c -> c.kind() == Kind.TOOLS_OWN).count();
        return numbers > 0 && 2 * numbers >= cells.size() && toolsOwn < 2;
    }

    /** The headings of the columns that are not read, but for those that begin with # to say so. */
    List<String> passedOver() {
        List<String> headings = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            boolean unread =
                    switch (columns.get(i).kind()) {
                        case NAME, REMARK, TOOLS_OWN, OTHER -> i != idColumn && !looksLikeResource(i);
                        case ASSIGNMENTS -> resourceNames.isEmpty();
                        default -> false;
                    };
            if (unread && !hasCapacity(i)) {
                headings.add(columns.get(i).name());
            }
        }
        return headings;
    }

    /** MS Project writes NA for a date that is not set. */
    static boolean isBlank(String cell) {
        return cell.isEmpty() || cell.equals("-") || cell.equals("NA");
    }
}
