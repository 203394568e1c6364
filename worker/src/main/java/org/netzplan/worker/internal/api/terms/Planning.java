package org.netzplan.worker.internal.api.terms;

import java.util.function.BooleanSupplier;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The planner, as far as the worker needs it. */
public interface Planning {
    /** @param eventVersion of the schema that the event will be written in, which may have no room for some of it */
    ScheduleEvent plan(ScheduleRequest request, int eventVersion, BooleanSupplier cancelled);
}
