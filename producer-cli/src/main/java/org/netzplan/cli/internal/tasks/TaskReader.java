package org.netzplan.cli.internal.tasks;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.sheet.DateText;
import org.netzplan.cli.internal.tasks.TaskColumn.Kind;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.NumberText;
import org.netzplan.cli.internal.text.WholeNumber;
import org.netzplan.schemas.Activity;

/** Reads a table with a row for each activity. */
public final class TaskReader {
    private final TaskTable table;
    private final TaskUnit unit;
    private final Draft draft;
    private final List<String> notices = new ArrayList<>();

    private TaskReader(String file, TaskTable table, TaskUnit unit) {
        this.table = table;
        this.unit = unit;
        draft = new Draft(file);
    }

    /** Whether a text has the header of such a table. */
    public static boolean fits(String text) {
        return CsvTable.hasHeader(text, TaskTable::fit);
    }

    public static Draft read(String file, String text, Consumer<String> notices) throws BadInputException {
        TaskTable table = TaskTable.parse(text);
        TaskUnit unit = table.unit();
        TaskReader reader;
        do {
            reader = new TaskReader(file, table, unit);
            reader.read();
            unit = unit.finer();
        } while (unit != null);
        reader.notices.forEach(notices);
        return reader.draft;
    }

    private void read() {
        checkRepeatedColumns();
        notice("these columns are passed over: ", table.passedOver());
        TaskResources resources = new TaskResources(table, draft, notices::add);
        Outline outline = new Outline(table);
        notice("these summaries and inactive tasks are left out: ", outline.leftOut());
        Set<String> ids = table.ids();
        Predecessors predecessors = new Predecessors(ids, outline, unit, table.unitOf(Kind.PREDECESSORS), draft);
        int usualWidth = Math.max(
                table.columns.size(),
                table.tasks.stream().mapToInt(row -> row.cells().size()).min().orElse(0));
        for (Row row : table.tasks) {
            checkWidth(row, usualWidth, ids);
            if (row.equals(table.tasks.get(table.tasks.size() - 1)) && isTotal(row)) {
                break;
            }
            String path = "activities[" + draft.request.getActivities().size() + "].";
            if (!outline.leftOut().contains(table.id(row))) {
                readActivity(row, path, resources);
            }
            predecessors.read(table.cell(row, Kind.PREDECESSORS), table.id(row), path + "predecessors", row.line());
        }
        unit.announce(notices::add);
    }

    private void notice(String lead, Collection<String> names) {
        if (!names.isEmpty()) {
            notices.add(lead + Names.some(names));
        }
    }

    private void checkRepeatedColumns() {
        for (int i = 0; i < table.columns.size(); i++) {
            Kind kind = table.columns.get(i).kind();
            if (kind != Kind.NAME && kind.compareTo(Kind.REMARK) < 0 && table.column(kind) != i) {
                draft.problems.add(
                        "",
                        table.csv.header().line(),
                        "the column " + quote(table.columns.get(i).name()) + " is repeated: keep one");
            }
        }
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
        try {
            table.csv.checkHeaded(row);
        } catch (BadInputException e) {
            draft.problems.add("", e);
        }
    }

    private void readActivity(Row row, String path, TaskResources resources) {
        Map<String, Integer> demands = resources.demands(row, path);
        if (TaskTable.isBlank(table.cell(row, Kind.DURATION))) {
            draft.problems.add(
                    path + "duration",
                    row.line(),
                    quote(table.id(row)) + " has no duration: give one, 0 for a milestone");
        }
        long duration = Objects.requireNonNullElse(number(row, Kind.DURATION, path + "duration"), 0L);
        Activity activity = draft.activity(table.id(row), duration, demands, row.line());
        activity.setRelease(number(row, Kind.RELEASE, path + "release"));
        activity.setDeadline(number(row, Kind.DEADLINE, path + "deadline"));
        activity.setFixedStart(number(row, Kind.FIXED_START, path + "fixedStart"));
        activity.setDue(number(row, Kind.DUE, path + "due"));
        activity.setWeight(Objects.requireNonNullElse(number(row, Kind.WEIGHT, path + "weight"), 1L));
        activity.setConsumes(resources.consumes(row, path));
        activity.setOrder(label(row, Kind.ORDER));
        activity.setProduct(label(row, Kind.PRODUCT));
    }

    /** A last row that only adds up the ones above it. */
    private boolean isTotal(Row row) {
        if (!CsvTable.isTotal(table.label(row))
                || !table.cell(row, Kind.PREDECESSORS).isEmpty()) {
            return false;
        }
        long sum = draft.request.getActivities().stream()
                .mapToLong(Activity::getDuration)
                .sum();
        String written = table.cell(row, Kind.DURATION);
        try {
            return written.isEmpty() || unit.parse(written, table.unitOf(Kind.DURATION), row.line()) == sum;
        } catch (BadInputException e) {
            return false;
        }
    }

    private @Nullable String label(Row row, Kind kind) {
        return table.cell(row, kind).isEmpty() ? null : table.cell(row, kind);
    }

    private @Nullable Long number(Row row, Kind kind, String path) {
        String cell = table.cell(row, kind);
        if (TaskTable.isBlank(cell)) {
            return null;
        }
        if (NumberText.of(cell) == null && DateText.of(cell) != null) {
            draft.problems.add(
                    path,
                    row.line(),
                    quote(cell) + " is a date, but a table of tasks counts time from 0: give a number, or put # before"
                            + " the heading to have the column ignored. Orders and routings take dates, with --tables");
            return null;
        }
        try {
            return kind == Kind.WEIGHT
                    ? WholeNumber.parse(cell, row.line())
                    : unit.parse(cell, table.unitOf(kind), row.line());
        } catch (BadInputException e) {
            draft.problems.add(path, e);
            return null;
        }
    }
}
