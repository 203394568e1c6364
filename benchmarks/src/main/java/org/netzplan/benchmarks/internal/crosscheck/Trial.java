package org.netzplan.benchmarks.internal.crosscheck;

import org.netzplan.planner.Planner;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/**
 * What came of planning one request.
 *
 * @param answer the event, or the exception in its place
 */
public record Trial(Judgement finding, Object answer) {
    /** Takes any request, valid or not. */
    public static Trial of(ScheduleRequest request, long peerMillis) {
        ScheduleEvent event;
        try {
            event = new Planner().plan(request);
        } catch (RuntimeException failure) {
            return new Trial(Judgement.FAILED, failure);
        }
        if (event.getStatus() == Status.REJECTED) {
            return new Trial(Judgement.REJECTED, event);
        }
        return new Trial(new CrossExamination(request, peerMillis).judge(event), event);
    }
}
