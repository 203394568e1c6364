package org.netzplan.cli.internal.tasks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.tasks.TaskColumn.Kind;
import org.netzplan.cli.internal.text.Names;

/**
 * Resources that cells name, as in {@code Saw, Welder[200%]}, or as in {@code Saw 1 | Saw 2} for any one. An export does not say how many there are, so each has
 * what the most demanding task needs, and at least one. A resource that tasks take parts of is counted in percent.
 */
final class NamedResources {
    private static final int WHOLE = 100;
    private static final Pattern ITEM = Pattern.compile("([^;,\\n\\[]++)(?:\\[([^]]*+)])?");
    private static final Pattern SHARE = Pattern.compile("(\\d{1,7})(?:[.,]\\d+)?\\h*(%?)");
    /** GanttProject's id of a resource and its load in percent. */
    private static final Pattern ASSIGNMENT = Pattern.compile("(\\d++):(\\d{1,7})");

    /** The first spelling of each name, by its lower case. */
    private final Map<String, String> ids = new HashMap<>();

    private final Map<Integer, Map<String, Integer>> percentsByLine = new HashMap<>();
    private final Map<String, List<String>> pools = new LinkedHashMap<>();
    private final Set<String> inPercent = new LinkedHashSet<>();
    private final Set<String> materials = new LinkedHashSet<>();

    NamedResources(TaskTable table, List<Integer> columns, Draft draft, Consumer<String> notices) {
        draft.request.getResources().forEach(resource -> id(resource.getId()));
        Set<String> sized = new HashSet<>(ids.values());
        Map<String, Integer> most = new LinkedHashMap<>();
        for (Row row : table.tasks) {
            Map<String, Integer> percents = new LinkedHashMap<>();
            columns.forEach(column -> readNames(row.cell(column), percents));
            readLoads(table.cell(row, Kind.ASSIGNMENTS), table.resourceNames, percents);
            percentsByLine.put(row.line(), percents);
            percents.forEach((id, percent) -> {
                for (String member : pools.getOrDefault(id, List.of(id))) {
                    if (!sized.contains(member)) {
                        most.merge(member, Math.max(percent, WHOLE), Math::max);
                        if (percent % WHOLE != 0) {
                            inPercent.add(member);
                        }
                    }
                }
            });
        }
        addPools(draft, table.csv.header().line());
        List<String> assumed = new ArrayList<>();
        most.forEach((id, percent) -> {
            draft.resource(id, amount(id, percent), table.csv.header().line());
            assumed.add(id + " (" + amount(id, percent) + (inPercent.contains(id) ? "%)" : ")"));
        });
        if (!assumed.isEmpty()) {
            notices.accept("these capacities are assumed: " + Names.some(assumed)
                    + ". For another, add an empty column with such a heading");
        }
        if (!materials.isEmpty()) {
            notices.accept("these materials and costs are passed over: " + Names.some(materials));
        }
    }

    Map<String, Integer> demands(Row row) {
        Map<String, Integer> demands = new LinkedHashMap<>();
        percentsByLine
                .getOrDefault(row.line(), Map.of())
                .forEach((id, percent) -> demands.put(id, amount(id, percent)));
        return demands;
    }

    private void readNames(String cell, Map<String, Integer> percents) {
        for (Matcher item = ITEM.matcher(cell); item.find(); ) {
            String name = Names.trim(item.group(1));
            Matcher share = SHARE.matcher(Objects.toString(item.group(2), "1"));
            if (!share.matches()) {
                materials.add(item.group());
            } else if (!TaskTable.isBlank(name)) {
                // Without a percent sign MS Project writes a count, which may have a fraction.
                double written =
                        Double.parseDouble(share.group().replace(',', '.').replaceAll("[\\h%]", ""));
                percents.put(name.contains("|") ? pool(name) : id(name), (int)
                        Math.round(share.group(2).isEmpty() ? written * WHOLE : written));
            }
        }
    }

    private void readLoads(String cell, Map<String, String> names, Map<String, Integer> percents) {
        for (Matcher load = ASSIGNMENT.matcher(cell); load.find(); ) {
            String name = names.get(load.group(1));
            if (name != null) {
                percents.put(id(name), Integer.valueOf(load.group(2)));
            }
        }
    }

    private String pool(String choice) {
        List<String> members = Arrays.stream(choice.split("\\|", -1))
                .map(Names::trim)
                .filter(name -> !name.isEmpty())
                .map(this::id)
                .distinct()
                .toList();
        String id = String.join(" | ", members);
        if (members.size() > 1) {
            pools.put(id, members);
        }
        return id;
    }

    /** One demand must mean the same on each member, so none of them can be counted in percent. */
    private void addPools(Draft draft, int line) {
        pools.forEach((id, members) -> {
            members.forEach(inPercent::remove);
            draft.pool(id, members, line);
        });
    }

    private String id(String name) {
        return ids.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> name);
    }

    private int amount(String id, int percent) {
        return inPercent.contains(id) ? percent : (percent + WHOLE - 1) / WHOLE;
    }
}
