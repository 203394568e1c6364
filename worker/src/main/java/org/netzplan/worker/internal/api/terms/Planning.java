package org.netzplan.worker.internal.api.terms;

import java.util.function.BooleanSupplier;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The planner, as far as the worker needs it. */
public interface Planning {
    /** Plans for an event of that schema version, and so may leave out what that has no room for. */
    ScheduleEvent plan(ScheduleRequest request, int eventVersion, BooleanSupplier cancelled);
}
