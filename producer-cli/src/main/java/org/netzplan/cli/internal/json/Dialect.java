package org.netzplan.cli.internal.json;

import java.util.Set;
import org.apache.avro.Schema;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

/** The two kinds of JSON document, and how strictly each is read. */
public enum Dialect {
    /** People write these, so a name that is not known is a mistake. */
    REQUEST,
    /** These may come from a later version, or from another tool that knows only the schedule. */
    EVENT;

    /** Required in Avro, but not needed to solve a file or to check a schedule. */
    private static final Set<String> OPTIONAL =
            Set.of("requestId", "method", "engineVersion", "solveMicros", "lowerBound", "optimal");

    Schema schema() {
        return this == REQUEST ? ScheduleRequest.getClassSchema() : ScheduleEvent.getClassSchema();
    }

    boolean strict() {
        return this == REQUEST;
    }

    /** Whether a name that a record does not have is no error. The activities of an event may be pasted as previous. */
    boolean passesOver(Schema parent, String name) {
        return !strict()
                || (parent.getFullName().equals(PreviousActivity.class.getName())
                        && Shape.of(ScheduledActivity.getClassSchema()).field(name) != null);
    }

    boolean requires(Schema.Field field) {
        return !field.hasDefaultValue() && !OPTIONAL.contains(field.name());
    }
}
