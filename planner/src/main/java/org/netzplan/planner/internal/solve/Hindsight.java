package org.netzplan.planner.internal.solve;

import org.netzplan.engine.internal.api.Engine;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Reasons;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.support.Cancellation;

/** Asks the engine why a schedule is as it is. That costs nothing until it is done. */
public final class Hindsight {
    private final Translation translation;
    private final Outcome.Scheduled scheduled;

    Hindsight(Translation translation, Outcome.Scheduled scheduled) {
        this.translation = translation;
        this.scheduled = scheduled;
    }

    /** The makespan is that of the whole schedule, with the work that has started. */
    public Reasons reasons(long makespan, Cancellation cancellation) {
        return Engine.reasons(
                translation.project, scheduled.timetable(), scheduled.choices(), makespan, cancellation.supplier());
    }

    /** An open goal in the engine's terms, due at that time. */
    public DueDate dueDate(Goal goal, long due) {
        return new DueDate(translation.dueDate(goal).ends(), due, goal.weight());
    }
}
