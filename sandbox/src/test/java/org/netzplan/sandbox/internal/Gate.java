package org.netzplan.sandbox.internal;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.netzplan.planner.Planner;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** A planner that holds a request called "slow" until the gate opens or the solve is cancelled. */
final class Gate {
    final AtomicInteger held = new AtomicInteger();
    final AtomicInteger cancellations = new AtomicInteger();
    private volatile boolean open;

    void open() {
        open = true;
    }

    ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled) {
        if (request.getRequestId().equals("slow")) {
            held.incrementAndGet();
            Await.until("the release", () -> open || cancelled.getAsBoolean());
            cancellations.addAndGet(cancelled.getAsBoolean() ? 1 : 0);
        }
        return new Planner().plan(request, cancelled);
    }
}
