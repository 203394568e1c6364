package org.netzplan.cli.internal.folder;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.sheet.SpanText;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;

/** A file of a folder, with its headings matched to columns. */
public final class TableFile {
    /** Headings that no other program writes. */
    private static final TableColumn ODOO = TableColumn.of("quantity to produce, product_qty, date_deadline,"
            + " component status, manual duration, time_cycle_manual, duration computation, time efficiency,"
            + " oee target, alternative workcenters, default_capacity, work from, hour_from");

    /** Odoo names an export for its model, as in Work Center (mrp.workcenter).csv. */
    private static final Pattern ODOO_MODEL = Pattern.compile("(?i)\\b(mrp|resource)\\.[^/\\\\]+\\.\\w+$");

    final String name;
    final char delimiter;
    final Binding binding;
    final Findings findings;

    private final CsvTable csv;
    private final int headerLine;
    private final List<String> otherHeadings;
    private final List<Row> rows;
    private final Set<String> claimed = new HashSet<>();
    private final boolean fromOdoo;

    TableFile(String name, CsvTable csv, List<TableLayout> layouts, Findings findings) {
        this.name = name;
        this.findings = findings;
        this.csv = csv;
        delimiter = csv.delimiter();
        headerLine = csv.header().line();
        Row units = csv.units();
        List<String> headings = csv.header().cells();
        binding = new Binding(
                IntStream.range(0, headings.size())
                        .mapToObj(i -> Heading.of(headings.get(i), units.cell(i)))
                        .toList(),
                layouts);
        otherHeadings = IntStream.range(0, headings.size())
                .filter(i -> !binding.isBound(i))
                .mapToObj(headings::get)
                .filter(heading -> !heading.isEmpty() && !heading.startsWith("#"))
                .toList();
        fromOdoo = ODOO_MODEL.matcher(name).find() || headings.stream().anyMatch(ODOO::isHeaded);
        rows = new ArrayList<>(csv.rows());
        rows.remove(units);
        if (rows.size() > 1 && isTotal(rows.get(rows.size() - 1))) {
            rows.remove(rows.size() - 1);
        }
    }

    /** A value that stands in no table, such as that of a flag. */
    public static TableCell cell(String text, Place place, Findings findings) {
        CsvTable empty = new CsvTable(new Row(0, List.of()), List.of(), ',');
        return new TableCell(text, place, null, new TableFile(place.file(), empty, List.of(), findings));
    }

    public boolean has(TableColumn column) {
        return binding.position(column) >= 0;
    }

    public boolean holds(TableLayout layout) {
        return binding.layouts.contains(layout);
    }

    /** Odoo gives some headings another meaning. */
    public boolean isFromOdoo() {
        return fromOdoo;
    }

    /** Whether it has several rows to a record, as an export with the record's lines does. */
    public boolean isNested() {
        return binding.headings.stream().anyMatch(heading -> !heading.group().isEmpty());
    }

    /** The rows. One that leaves the key empty continues the record of the last that has it. */
    public List<TableRow> rows(TableColumn key) {
        List<TableRow> all = new ArrayList<>();
        Row head = null;
        for (Row row : rows) {
            if (head == null || !has(key) || !row.cell(binding.position(key)).isEmpty()) {
                head = row;
            }
            all.add(new TableRow(this, row, head));
        }
        return all;
    }

    public List<TableRow> rows() {
        return rows.stream().map(row -> new TableRow(this, row, row)).toList();
    }

    /** The headings that are no known column, in their order. */
    public List<String> otherHeadings() {
        return otherHeadings;
    }

    /** The place of a column's heading. */
    public Place place(TableColumn column) {
        int position = binding.position(column);
        return new Place(
                name,
                headerLine,
                position < 0 ? "" : binding.headings.get(position).text());
    }

    /** The position of one of the other headings, which then is not passed over. */
    int claim(String heading) {
        claimed.add(heading);
        return csv.header().cells().indexOf(heading);
    }

    /** Refuses a column that is there twice, and rows that have slipped. */
    void check() {
        for (int i = 0; i < binding.headings.size(); i++) {
            Heading heading = binding.headings.get(i);
            for (int k = 0; k < i; k++) {
                if (binding.isBound(k) && binding.headings.get(k).text().equalsIgnoreCase(heading.text())) {
                    findings.refuse(
                            new Place(name, headerLine),
                            "the column " + quote(heading.text()) + " is repeated: keep one");
                }
            }
        }
        for (Row row : rows) {
            try {
                csv.checkHeaded(row);
            } catch (BadInputException e) {
                findings.refuse(new Place(name, e.line()), e.reason());
            }
        }
    }

    void tellPassedOver() {
        List<String> unread = new ArrayList<>(otherHeadings());
        unread.removeAll(claimed);
        if (!unread.isEmpty() && !rows.isEmpty()) {
            findings.notice(new Place(name, 0), "these columns are passed over: " + Names.some(unread));
        }
    }

    private static boolean isTotal(Row row) {
        List<String> words = row.cells().stream()
                .filter(cell -> !cell.isEmpty() && SpanText.parts(cell).isEmpty())
                .toList();
        return words.size() == 1 && CsvTable.isTotal(words.get(0));
    }
}
