package org.netzplan.benchmarks.internal.rules;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Optional fields of a message whose points in time are numbers. */
public final class Fields {
    private Fields() {}

    public static long time(@Nullable Object point, long absent) {
        return point == null ? absent : (Long) point;
    }

    public static <T> List<T> list(@Nullable List<T> items) {
        return items == null ? List.of() : items;
    }

    public static <V> Map<String, V> map(@Nullable Map<String, V> entries) {
        return entries == null ? Map.of() : entries;
    }
}
