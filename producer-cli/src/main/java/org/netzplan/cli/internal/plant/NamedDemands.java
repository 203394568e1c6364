package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableRow;

/** Reads the resources that a row names, as in {@code lathe-1 | lathe-2} or {@code bench + fitter:2}. */
final class NamedDemands {
    static final TableColumn MACHINE = TableColumn.of("machine, machines, machine id, workstation, maschine");
    static final TableColumn CENTRE = TableColumn.of("work center, work centers, work center id, work center name,"
            + " workstation type, machine group, pool, arbeitsplatz, wc, station");
    static final TableColumn RESOURCES = TableColumn.of(
            "resources, resource, resource id, demands, also needs, needs, secondary resource, ressource");
    static final TableColumn CREW = TableColumn.of("operator, operators, crew, labour, labor, worker, workers, staff");
    static final TableColumn TOOL = TableColumn.of("tool, tools, tooling, fixture, mould, mold, werkzeug");
    static final List<TableColumn> COLUMNS = List.of(MACHINE, CENTRE, RESOURCES, CREW, TOOL);

    private static final Pattern COUNT_AFTER =
            Pattern.compile("(?i)(?<name>.+?)\\h*(?:[:=(*]|\\hx)\\h*(?<count>\\d+)\\)?");
    private static final Pattern COUNT_BEFORE = Pattern.compile("(?i)(?<count>\\d+)\\h*[x*\u00d7]?\\h+(?<name>.+)");
    private static final String OR = "(?i)\\||\\hor\\h";

    private final WorkCentres centres;

    NamedDemands(WorkCentres centres) {
        this.centres = centres;
    }

    /** The cell that names where the work is done. A machine is more exact than its work centre. */
    static TableCell main(TableRow row) {
        return row.file.has(MACHINE) || row.file.has(CENTRE) ? row.first(MACHINE, CENTRE) : row.cell(RESOURCES);
    }

    /** The choices in a cell, of which each has its work centre first; or one that demands nothing. */
    List<Map<String, Integer>> choices(TableCell cell) {
        List<Map<String, Integer>> choices = new ArrayList<>();
        for (TableCell choice : isName(cell) ? List.of(cell) : cell.split(OR)) {
            List<TableCell> listed = choice.split(centres.areListed() ? "[,;/]" : "[,;]");
            if (!isName(choice)
                    && listed.size() > 1
                    && (!centres.areListed() || listed.stream().allMatch(this::isName))) {
                choice.refuse(quote(choice.text()) + " may mean all of them or any one: part them by + or by |");
            } else {
                choices.add(together(choice, "\\+"));
            }
        }
        return choices.isEmpty() ? List.of(Map.of()) : choices;
    }

    /** What a row needs beside its work centre: by name, or by a count under the name of a resource. */
    Map<String, Integer> beside(TableRow row) {
        Map<String, Integer> demands = new LinkedHashMap<>();
        for (TableColumn column : List.of(RESOURCES, CREW, TOOL)) {
            TableCell cell = row.cell(column);
            if (cell.isBlank() || cell.place().equals(main(row).place())) {
                continue;
            }
            if (cell.isNumber() && !isName(cell)) {
                addCount(cell, demands);
            } else if (!isName(cell) && cell.split(OR).size() > 1) {
                cell.refuse(quote(cell.text()) + " is a choice: make a pool of them, and name that");
            } else {
                demands.putAll(together(cell, "[+,;\\n]"));
            }
        }
        row.file.otherHeadings().stream()
                .filter(heading -> centres.names.find(heading) != null)
                .forEach(heading -> addCount(row.cell(heading), demands));
        return demands;
    }

    private void addCount(TableCell cell, Map<String, Integer> demands) {
        String heading = cell.place().heading();
        String id = centres.names.find(heading);
        id = id != null ? id : centres.names.find(heading.replaceFirst("(?i)s$", ""));
        if (id == null) {
            cell.noticeOnce(heading, "its counts are passed over: for demands, list a resource " + quote(heading));
            return;
        }
        int count = cell.text().equalsIgnoreCase("x") ? 1 : cell.count(0);
        if (count != 0) {
            demands.put(id, count);
        }
    }

    private Map<String, Integer> together(TableCell cell, String separator) {
        Map<String, Integer> demands = new LinkedHashMap<>();
        for (TableCell item : isName(cell) ? List.of(cell) : cell.split(separator)) {
            Matcher counted = counted(item);
            String id = centres.use(counted == null ? item : item.part(counted.group("name")));
            if (id != null) {
                demands.put(
                        id,
                        counted == null ? 1 : item.part(counted.group("count")).count(1));
            }
        }
        return demands;
    }

    /** Without a list of resources, a number in a name such as Lathe (2) cannot be told from a count. */
    private @Nullable Matcher counted(TableCell item) {
        for (Pattern form : List.of(COUNT_AFTER, COUNT_BEFORE)) {
            Matcher counted = form.matcher(item.text());
            if (!isName(item)
                    && counted.matches()
                    && (centres.areListed() || item.text().contains(":"))) {
                return counted;
            }
        }
        return null;
    }

    private boolean isName(TableCell cell) {
        return centres.names.find(cell.text()) != null;
    }
}
