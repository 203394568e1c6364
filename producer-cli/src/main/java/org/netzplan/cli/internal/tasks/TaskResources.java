package org.netzplan.cli.internal.tasks;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.tasks.TaskColumn.Kind;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.DecimalMark;
import org.netzplan.cli.internal.text.NumberText;
import org.netzplan.cli.internal.text.WholeNumber;

/** The resources of a table of tasks: those that have a column of their own, and those that cells name; and its materials. */
final class TaskResources {
    private final TaskTable table;
    private final Draft draft;
    private final List<Integer> sized = new ArrayList<>();
    private final List<Integer> stocked = new ArrayList<>();
    private final NamedResources named;

    TaskResources(TaskTable table, Draft draft, Consumer<String> notices) {
        this.table = table;
        this.draft = draft;
        List<Integer> naming = new ArrayList<>();
        for (int i = 0; i < table.columns.size(); i++) {
            if (table.hasCapacity(i)) {
                readCapacity(i);
            } else if (table.looksLikeResource(i)) {
                refuse(table.columns.get(i));
            } else if (table.columns.get(i).kind() == Kind.RESOURCE_NAMES) {
                naming.add(i);
            } else if (table.columns.get(i).kind() == Kind.MATERIAL) {
                TaskColumn column = table.columns.get(i);
                int line = table.csv.header().line();
                draft.material(
                        column.resource(),
                        fraction(column.capacity(), "materials[" + stocked.size() + "].stock", line),
                        line);
                stocked.add(i);
            }
        }
        named = new NamedResources(table, naming, draft, notices);
    }

    Map<String, Integer> demands(Row row, String path) {
        Map<String, Integer> demands = named.demands(row);
        for (int index : sized) {
            String resource = table.columns.get(index).resource();
            int amount = TaskTable.isBlank(row.cell(index))
                    ? 0
                    : amount(row.cell(index), path + "demands." + resource, row.line());
            if (amount != 0) {
                demands.put(resource, amount);
            }
        }
        return demands;
    }

    /** Null if it consumes nothing. */
    @Nullable
    Map<String, Double> consumes(Row row, String path) {
        Map<String, Double> consumes = new LinkedHashMap<>();
        for (int index : stocked) {
            String material = table.columns.get(index).resource();
            if (!TaskTable.isBlank(row.cell(index))) {
                consumes.put(material, fraction(row.cell(index), path + "consumes." + material, row.line()));
            }
        }
        return consumes.isEmpty() ? null : consumes;
    }

    private double fraction(String cell, String path, int line) {
        NumberText number = NumberText.of(cell);
        if (number == null || number.isAmbiguous()) {
            draft.problems.add(path, line, quote(cell) + " is no clear number: write one such as 1200, 1.2 or 1.1250");
            return 0;
        }
        return number.value(DecimalMark.POINT).doubleValue();
    }

    private void readCapacity(int index) {
        TaskColumn column = table.columns.get(index);
        String path = "resources[" + draft.request.getResources().size() + "].capacity";
        Set<Integer> given = new LinkedHashSet<>();
        int line = table.csv.header().line();
        if (!column.capacity().isEmpty()) {
            given.add(amount(column.capacity(), path, line));
        }
        for (Row row : table.capacities) {
            if (!row.cell(index).isEmpty()) {
                line = row.line();
                given.add(amount(row.cell(index), path, line));
            }
        }
        if (given.size() > 1) {
            draft.problems.add(path, line, quote(column.resource()) + " has the capacities " + given + ": give one");
        }
        draft.resource(column.resource(), given.iterator().next(), line);
        sized.add(index);
    }

    private void refuse(TaskColumn column) {
        draft.problems.add(
                "",
                table.csv.header().line(),
                "the column " + quote(column.name()) + " is read as a resource, but has no capacity: head it "
                        + quote(column.name() + " (2)") + ", add a row with the id capacity, or head it "
                        + quote("#" + column.name()) + " to have it ignored");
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
