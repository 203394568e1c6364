package org.netzplan.cli.internal.json;

import java.util.Set;
import org.apache.avro.Schema;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The two kinds of JSON document, and how strictly each is read. */
public enum Dialect {
    /** People write these, so a name that is not known is a mistake. */
    REQUEST(ScheduleRequest.getClassSchema(), true, Set.of("requestId")),
    /** These may come from a later version, or from another tool that knows only the schedule. */
    EVENT(
            ScheduleEvent.getClassSchema(),
            false,
            Set.of("requestId", "method", "engineVersion", "solveMicros", "lowerBound", "optimal"));

    private final Schema schema;
    private final boolean strict;
    private final Set<String> optional;

    Dialect(Schema schema, boolean strict, Set<String> optional) {
        this.schema = schema;
        this.strict = strict;
        this.optional = optional;
    }

    Schema schema() {
        return schema;
    }

    boolean strict() {
        return strict;
    }

    boolean requires(Schema.Field field) {
        return !field.hasDefaultValue() && !optional.contains(field.name());
    }
}
