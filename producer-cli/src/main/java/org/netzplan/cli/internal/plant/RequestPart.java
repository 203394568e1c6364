package org.netzplan.cli.internal.plant;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.draft.Origins;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.sheet.CellDate;
import org.netzplan.cli.internal.text.Place;

/** A part of the request by its path, which notes where its fields stood so that the planner's errors lead there. */
record RequestPart(Origins origins, String path) {
    /** Adds an element to a list of this part. */
    <T> RequestPart add(String field, List<T> list, T element, Place place) {
        RequestPart added = new RequestPart(origins, below(field) + "[" + list.size() + "]");
        list.add(element);
        origins.put(added.path, place);
        return added;
    }

    RequestPart from(String field, TableCell cell) {
        if (!cell.isBlank()) {
            origins.put(below(field), cell.place());
        }
        return this;
    }

    /** A point in time as a request takes it. */
    static @Nullable Object written(@Nullable Object point) {
        return point instanceof CellDate moment ? moment.toString() : point;
    }

    private String below(String field) {
        return path.isEmpty() ? field : path + "." + field;
    }
}
