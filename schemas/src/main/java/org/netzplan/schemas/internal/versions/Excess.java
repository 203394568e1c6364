package org.netzplan.schemas.internal.versions;

import java.util.Collection;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.jspecify.annotations.Nullable;

/** Finds what a record holds beyond an earlier version of its schema: a later field that is set, or a later symbol. */
public final class Excess {
    private Excess() {}

    /** The path of the first such field, as in {@code activities[3].family}, or null if the version holds it all. */
    public static @Nullable String of(IndexedRecord record, Schema earlier) {
        int known = earlier.getFields().size();
        for (Schema.Field field : record.getSchema().getFields()) {
            Object value = record.get(field.pos());
            if (value != null) {
                String below = field.pos() < known
                        ? below(value, earlier.getFields().get(field.pos()).schema())
                        : "";
                if (below != null) {
                    return field.name() + below;
                }
            }
        }
        return null;
    }

    /** The rest of the path, which is empty for the value itself. */
    private static @Nullable String below(@Nullable Object value, Schema earlier) {
        if (earlier.isUnion()) {
            for (Schema branch : earlier.getTypes()) {
                String below = below(value, branch);
                if (below != null) {
                    return below;
                }
            }
        } else if (earlier.getType() == Schema.Type.RECORD && value instanceof IndexedRecord record) {
            String path = of(record, earlier);
            return path == null ? null : "." + path;
        } else if (earlier.getType() == Schema.Type.ENUM && value instanceof Enum<?> symbol) {
            return earlier.hasEnumSymbol(symbol.name()) ? null : "";
        } else if (earlier.getType() == Schema.Type.ARRAY && value instanceof Collection<?> items) {
            int index = 0;
            for (Object item : items) {
                String below = below(item, earlier.getElementType());
                if (below != null) {
                    return "[" + index + "]" + below;
                }
                index++;
            }
        }
        return null;
    }

    /** The earliest version that holds all of a record. */
    public static int earliestVersion(IndexedRecord record) {
        for (var version :
                Released.versionsOf(record.getSchema()).headMap(Released.LATEST).entrySet()) {
            if (of(record, version.getValue()) == null) {
                return version.getKey();
            }
        }
        return Released.LATEST;
    }
}
