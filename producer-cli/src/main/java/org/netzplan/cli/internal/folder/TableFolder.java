package org.netzplan.cli.internal.folder;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;

/** The files of a folder, each known by its name or else by its headings. */
public final class TableFolder {
    private final Map<TableLayout, List<TableLayout>> kinds;
    private final Findings findings;
    private final List<TableFile> files = new ArrayList<>();

    /**
     * @param texts by the path of their file
     * @param kinds the kinds of table, each with those that its file may hold as well
     */
    public TableFolder(Map<String, String> texts, Map<TableLayout, List<TableLayout>> kinds, Findings findings) {
        this.kinds = kinds;
        this.findings = findings;
        Map<String, String> unnamed = new LinkedHashMap<>();
        texts.forEach((file, text) -> {
            TableLayout layout = byName(file, kinds.keySet().stream());
            if (layout == null) {
                unnamed.put(file, text);
            } else {
                open(file, text, layout);
            }
        });
        unnamed.forEach(this::openByHeadings);
    }

    /** The layout whose name ends last in that of the file, as receipts does in material receipts; or null. */
    public static @Nullable TableLayout byName(String file, Stream<TableLayout> layouts) {
        List<String> words = Heading.words(Names.plain(
                Heading.parted(file.replaceFirst("(?s).*[/\\\\]", "")).replaceAll("\\.\\w+$|\\d", " ")));
        Map<String, TableLayout> names = new HashMap<>();
        layouts.forEach(layout ->
                Stream.of(layout.fileNames().split(", ", -1)).forEach(name -> names.put(singular(name), layout)));
        for (int end = words.size(); end > 0; end--) {
            for (int start = 0; start < end; start++) {
                TableLayout layout = names.get(singular(String.join("", words.subList(start, end))));
                if (layout != null) {
                    return layout;
                }
            }
        }
        return null;
    }

    private static String singular(String name) {
        return Heading.key(name).replaceFirst("s$", "");
    }

    /** The files that hold a kind of table. */
    public List<TableFile> files(TableLayout layout) {
        return files.stream().filter(file -> file.holds(layout)).toList();
    }

    /** The rows of those files; see {@link TableFile#rows(TableColumn)}. */
    public List<TableRow> rows(TableLayout layout, TableColumn key) {
        return files(layout).stream().flatMap(file -> file.rows(key).stream()).toList();
    }

    public List<TableRow> rows(TableLayout layout) {
        return files(layout).stream().flatMap(file -> file.rows().stream()).toList();
    }

    /** Whether any of its files is an export of Odoo. */
    public boolean isFromOdoo() {
        return files.stream().anyMatch(TableFile::isFromOdoo);
    }

    /** Names the columns that nothing has read. */
    public void tellPassedOver() {
        files.forEach(TableFile::tellPassedOver);
    }

    private void open(String file, String text, TableLayout layout) {
        try {
            CsvTable csv = find(text, layout);
            TableFile table = csv == null ? null : new TableFile(file, csv, withCompanions(layout), findings);
            if (table == null || table.binding.layouts.isEmpty()) {
                refuse(file, text, csv, layout);
            } else {
                table.check();
                files.add(table);
            }
        } catch (BadInputException e) {
            findings.refuse(new Place(file, e.line()), e.reason());
        }
    }

    private void openByHeadings(String file, String text) {
        TableLayout best = null;
        int most = 1;
        for (TableLayout layout : kinds.keySet()) {
            int known = files(layout).isEmpty() ? knownHeadings(text, layout) : 0;
            if (known > most) {
                best = layout;
                most = known;
            }
        }
        if (best != null) {
            findings.notice(new Place(file, 0), "by its headings it is read as the table of " + best.name());
            open(file, text, best);
        } else {
            String names = kinds.keySet().stream().map(TableLayout::name).collect(Collectors.joining(", "));
            findings.notice(new Place(file, 0), "this file is passed over; to have it read, name it one of " + names);
        }
    }

    /** How many of the file's headings a layout knows, if they are enough for it and more than half; or 0. */
    private int knownHeadings(String text, TableLayout layout) {
        try {
            CsvTable csv = find(text, layout);
            Binding binding = bind(csv == null ? List.of() : csv.header().cells(), List.of(layout));
            return 2 * binding.size() > binding.headings.size() ? binding.size() : 0;
        } catch (BadInputException e) {
            return 0;
        }
    }

    private void refuse(String file, String text, @Nullable CsvTable csv, TableLayout layout) {
        List<String> headings = csv != null
                ? csv.header().cells()
                : text.strip().lines().limit(1).toList();
        String lacking = bind(csv == null ? List.of() : headings, List.of()).lacking(layout).stream()
                .map(name -> "a column " + quote(name))
                .collect(Collectors.joining(" and "));
        findings.refuse(
                new Place(file, csv == null ? 1 : csv.header().line()),
                "a table of " + layout.name() + " needs " + lacking
                        + ": add or rename one, or rename the file. Its headings are " + Names.some(headings));
    }

    private @Nullable CsvTable find(String text, TableLayout layout) throws BadInputException {
        return CsvTable.find(text, cells -> {
            Binding none = bind(cells, List.of());
            return withCompanions(layout).stream().mapToInt(none::known).sum();
        });
    }

    private List<TableLayout> withCompanions(TableLayout layout) {
        return Stream.concat(Stream.of(layout), kinds.getOrDefault(layout, List.of()).stream())
                .toList();
    }

    private static Binding bind(List<String> headings, List<TableLayout> layouts) {
        return new Binding(headings.stream().map(text -> Heading.of(text, "")).toList(), layouts);
    }
}
