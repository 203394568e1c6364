package org.netzplan.engine.internal.reason;

import java.util.Map;
import java.util.function.IntPredicate;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Reasons;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** The reasons of a feasible plan. Holds and floats take two sorts and one look at each lag and demand. */
public final class PlanReasons implements Reasons {
    private final Layout layout;
    private final Holds holds;
    private final long[] floats;

    public PlanReasons(Plant plant, Timetable timetable, Choices choices, long makespan, Budget budget) {
        layout = new Layout(plant, timetable, choices, budget);
        holds = new Holds(layout, budget);
        floats = Floats.of(layout, makespan, budget);
    }

    @Override
    public Cause heldBy(int activity) {
        return holds.of(activity);
    }

    @Override
    public long floatOf(int activity) {
        return floats[activity];
    }

    @Override
    public Map<Cause, Long> delays(DueDate date, IntPredicate own) {
        return CriticalChain.delays(layout, holds, date, own);
    }
}
