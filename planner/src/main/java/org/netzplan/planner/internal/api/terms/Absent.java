package org.netzplan.planner.internal.api.terms;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lists and maps that version 2 added are null where a request has none. */
public final class Absent {
    private Absent() {}

    public static <T> List<T> asEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }

    public static <V> Map<String, V> asEmpty(@Nullable Map<String, V> map) {
        return map == null ? Map.of() : map;
    }
}
