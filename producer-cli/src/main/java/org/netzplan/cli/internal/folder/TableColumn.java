package org.netzplan.cli.internal.folder;

import java.util.Arrays;
import java.util.List;

/** Something that a table can hold, with the headings that it goes by. */
public final class TableColumn {
    final String name;
    final List<String> keys;
    /** Whether it belongs to a whole record, in an export that has several rows to a record. */
    final boolean ofRecord;

    private TableColumn(String headings, boolean ofRecord) {
        name = headings.split(", ", -1)[0];
        keys = Arrays.stream(headings.split(", ", -1)).map(Heading::key).toList();
        this.ofRecord = ofRecord;
    }

    /** The headings are parted by commas, the surest first. Messages use the first. */
    public static TableColumn of(String headings) {
        return new TableColumn(headings, false);
    }

    /** As {@link #of}, for what an export writes only in the first row of a record. */
    public static TableColumn ofRecord(String headings) {
        return new TableColumn(headings, true);
    }

    /** Whether a heading is one of this column's. */
    public boolean isHeaded(String heading) {
        return Heading.of(heading, "").keys().stream().anyMatch(keys::contains);
    }
}
