package org.netzplan.engine.internal.plant;

import java.util.IdentityHashMap;
import java.util.function.BiFunction;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Budget;

/** Calendars that are made from two others. Only pairs that are asked for are worked out, and each once. */
public final class SharedHours {
    private final IdentityHashMap<WorkCalendar, IdentityHashMap<WorkCalendar, WorkCalendar>> known =
            new IdentityHashMap<>();
    private final BiFunction<WorkCalendar, WorkCalendar, WorkCalendar> combination;
    private final Budget budget;

    public SharedHours(BiFunction<WorkCalendar, WorkCalendar, WorkCalendar> combination, Budget budget) {
        this.combination = combination;
        this.budget = budget;
    }

    public WorkCalendar of(WorkCalendar one, WorkCalendar other) {
        if (one == other) {
            return one;
        }
        IdentityHashMap<WorkCalendar, WorkCalendar> withOne =
                known.computeIfAbsent(one, unused -> new IdentityHashMap<>());
        WorkCalendar shared = withOne.get(other);
        if (shared == null) {
            shared = combination.apply(one, other);
            withOne.put(other, shared);
            budget.spend(20L * (one.stretches() + other.stretches()));
        }
        return shared;
    }
}
