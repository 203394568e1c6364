package org.netzplan.planner;

import java.util.function.BooleanSupplier;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/**
 * Answers a request with an event. It keeps no state, so one instance can serve any number of threads. Without a time
 * limit, the same request always gets the same schedule.
 */
public final class Planner {
    /** Creates a planner. */
    public Planner() {}

    /**
     * Plans a request, which it does not change. A malformed request gets a {@code REJECTED} event. The event may share
     * lags and demands with the request.
     *
     * @throws IllegalStateException if a schedule fails the verifier, which is a fault in Netzplan
     */
    public ScheduleEvent plan(ScheduleRequest request) {
        return plan(request, () -> false);
    }

    /**
     * The same, but it can be cancelled.
     *
     * @param cancelled asked often, from the calling thread
     * @throws CancellationException soon after {@code cancelled} returns true
     */
    public ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled) {
        return Pipeline.plan(request, Pipeline.FULL_EVENT, cancelled);
    }
}
