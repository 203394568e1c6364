package org.netzplan.cli.internal.derive;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lists and maps that version 2 added to the messages are null where they are absent. */
public final class Absent {
    private Absent() {}

    public static <T> List<T> orEmpty(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    public static <V> Map<String, V> orEmpty(@Nullable Map<String, V> entries) {
        return entries == null ? Map.of() : entries;
    }
}
