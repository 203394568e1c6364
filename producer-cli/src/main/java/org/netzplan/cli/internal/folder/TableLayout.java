package org.netzplan.cli.internal.folder;

import java.util.List;

/**
 * A kind of table.
 *
 * @param fileNames what its file may be called, parted by commas; messages use the first
 * @param group of its columns in an export that has several rows to a record, as {@link Heading} names it; or empty
 * @param columns in the order in which they claim headings
 * @param needs lists of columns, of each of which it must have one
 */
public record TableLayout(String fileNames, String group, List<TableColumn> columns, List<List<TableColumn>> needs) {
    public String name() {
        return fileNames.split(", ", -1)[0];
    }
}
