package org.netzplan.worker.internal.api.terms;

import java.util.function.BooleanSupplier;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The planner, as far as the worker needs it. */
public interface Planning {
    ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled);
}
