package org.netzplan.worker.internal.metrics;

import java.util.Objects;
import org.netzplan.schemas.Counts;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/**
 * What is counted of an event once it commits. It holds no text, so no label can hold a sender's.
 *
 * @param gap the share of the objective that the lower bound leaves open; NaN with no schedule
 */
public record Summary(Status status, Method method, long solveMicros, int activities, long backwardSteps, double gap) {

    public static Summary of(ScheduleEvent event) {
        Counts counts = event.getCounts() == null ? new Counts() : event.getCounts();
        return new Summary(
                event.getStatus(),
                event.getMethod(),
                event.getSolveMicros(),
                counts.getActivities(),
                counts.getBackwardSteps(),
                event.getSchedule() == null ? Double.NaN : gap(event.getSchedule()));
    }

    private static double gap(Schedule schedule) {
        double value = schedule.getObjective() == Objective.WEIGHTED_TARDINESS
                ? Objects.requireNonNullElse(schedule.getWeightedTardiness(), 0L)
                : schedule.getMakespan();
        return value <= 0 ? 0 : Math.max(0, (value - schedule.getLowerBound()) / value);
    }
}
