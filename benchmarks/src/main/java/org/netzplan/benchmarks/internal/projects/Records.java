package org.netzplan.benchmarks.internal.projects;

import java.util.List;
import java.util.function.BiConsumer;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;

/** Walks through a message without knowing its fields. */
public final class Records {
    private Records() {}

    /** Visits each field of the record and of all records within it. */
    public static void forEachField(Object value, BiConsumer<IndexedRecord, Schema.Field> visitor) {
        if (value instanceof List<?> items) {
            items.forEach(item -> forEachField(item, visitor));
        } else if (value instanceof IndexedRecord record) {
            for (Schema.Field field : record.getSchema().getFields()) {
                visitor.accept(record, field);
                forEachField(record.get(field.pos()), visitor);
            }
        }
    }
}
