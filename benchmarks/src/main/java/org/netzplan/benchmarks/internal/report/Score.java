package org.netzplan.benchmarks.internal.report;

import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;

/** What either solver made of a project. The objective and the bound mean something only if it is scheduled. */
public record Score(
        Status status, long objective, long lowerBound, boolean optimal, double millis, long backwardSteps) {
    public static Score of(ScheduleEvent event) {
        double millis = event.getSolveMicros() / 1000.0;
        long steps = event.getCounts() == null ? 0 : event.getCounts().getBackwardSteps();
        Schedule schedule = event.getSchedule();
        if (schedule == null) {
            return new Score(event.getStatus(), 0, 0, false, millis, steps);
        }
        long objective = schedule.getObjective() == Objective.WEIGHTED_TARDINESS
                ? schedule.getWeightedTardiness()
                : schedule.getMakespan();
        return new Score(event.getStatus(), objective, schedule.getLowerBound(), schedule.getOptimal(), millis, steps);
    }

    public boolean scheduled() {
        return status == Status.SCHEDULED;
    }

    public boolean infeasible() {
        return status == Status.INFEASIBLE;
    }

    public boolean unresolved() {
        return status == Status.UNRESOLVED;
    }

    /** Whether more time could not change it. */
    public boolean proved() {
        return optimal || infeasible();
    }
}
