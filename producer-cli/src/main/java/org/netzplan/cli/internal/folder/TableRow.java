package org.netzplan.cli.internal.folder;

import java.util.List;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.text.Place;

/** A row of a table, and the first row of the record that it belongs to. */
public final class TableRow {
    public final TableFile file;

    private final Row row;
    private final Row head;

    TableRow(TableFile file, Row row, Row head) {
        this.file = file;
        this.row = row;
        this.head = head;
    }

    /** Blank if the table lacks the column. A column of the record is read from its first row. */
    public TableCell cell(TableColumn column) {
        return cell(column.ofRecord ? head : row, file.binding.position(column));
    }

    /** As {@link #cell(TableColumn)}, but always from this row. */
    public TableCell own(TableColumn column) {
        return cell(row, file.binding.position(column));
    }

    /** The cell under one of {@link TableFile#otherHeadings}. */
    public TableCell cell(String heading) {
        return cell(row, file.claim(heading));
    }

    /** The first of these cells that is filled, or else the first. */
    public TableCell first(TableColumn... columns) {
        for (TableColumn column : columns) {
            TableCell cell = cell(column);
            if (!cell.isBlank()) {
                return cell;
            }
        }
        return cell(columns[0]);
    }

    /** Whether it has nothing of its own in these columns. */
    public boolean isBlank(List<TableColumn> columns) {
        return columns.stream()
                .allMatch(column -> column.ofRecord || cell(column).isBlank());
    }

    public boolean beginsRecord() {
        return row.line() == head.line();
    }

    public Place place() {
        return new Place(file.name, row.line());
    }

    public Place placeOfRecord() {
        return new Place(file.name, head.line());
    }

    private TableCell cell(Row from, int position) {
        if (position < 0) {
            return new TableCell("", place(), null, file);
        }
        Heading heading = file.binding.headings.get(position);
        return new TableCell(
                from.cell(position), new Place(file.name, from.line(), heading.text()), heading.unit(), file);
    }
}
