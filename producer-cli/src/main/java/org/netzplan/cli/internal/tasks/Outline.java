package org.netzplan.cli.internal.tasks;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.tasks.TaskColumn.Kind;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;

/** The rows of a project tool's export that are no work: summaries of the rows indented below, and inactive tasks. */
final class Outline {
    private static final Set<String> INACTIVE = Set.of("no", "false", "0");
    private static final int DEEPEST = 100;

    private record Summary(int level, List<String> tasks) {}

    /** The tasks that each such row stands for. */
    private final Map<String, List<String>> standIns = new LinkedHashMap<>();

    Outline(TaskTable table) {
        Deque<Summary> open = new ArrayDeque<>();
        for (int i = 0; i < table.tasks.size(); i++) {
            Row row = table.tasks.get(i);
            int level = level(table, row);
            while (!open.isEmpty() && open.getLast().level() >= level) {
                open.removeLast();
            }
            if (level >= 0 && i + 1 < table.tasks.size() && level(table, table.tasks.get(i + 1)) > level) {
                open.add(new Summary(level, new ArrayList<>()));
                standIns.put(table.id(row), open.getLast().tasks());
            } else if (INACTIVE.contains(Names.key(table.cell(row, Kind.ACTIVE)))) {
                standIns.put(table.id(row), List.of());
            } else {
                open.forEach(summary -> summary.tasks().add(table.id(row)));
            }
        }
    }

    /** The depth of a row, or -1 if it has none. */
    private static int level(TaskTable table, Row row) {
        if (row.equals(table.tasks.get(table.tasks.size() - 1)) && CsvTable.isTotal(table.label(row))) {
            return -1;
        }
        String level = table.cell(row, Kind.OUTLINE_LEVEL);
        if (level.matches("\\d\\d?([.,]0+)?")) {
            return Integer.parseInt(level.replaceFirst("[.,].*", ""));
        }
        String number = table.cell(row, Kind.OUTLINE_NUMBER).replaceFirst("[.,]0$", "");
        return number.isEmpty() ? -1 : number.split("[.,]", DEEPEST).length;
    }

    Set<String> leftOut() {
        return standIns.keySet();
    }

    /**
     * The activities at one end of a lag.
     *
     * @param bindsAll whether the lag holds for a summary exactly if it holds for each of its tasks
     */
    List<String> activities(String id, boolean bindsAll, int line) throws BadInputException {
        List<String> tasks = standIns.getOrDefault(id, List.of(id));
        if (tasks.size() > 1 && !bindsAll) {
            throw new BadInputException(
                    line,
                    quote(id) + " is a summary, which can only wait to start or be waited for to finish:"
                            + " link one of its tasks instead");
        }
        return tasks;
    }
}
