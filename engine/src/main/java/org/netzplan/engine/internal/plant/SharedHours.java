package org.netzplan.engine.internal.plant;

import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.Budget;

/** The hours in which two calendars are both open. Only pairs that are asked for are worked out, and each once. */
final class SharedHours {
    private final Map<WorkCalendar, Map<WorkCalendar, WorkCalendar>> known = new IdentityHashMap<>();
    private final Budget budget;

    SharedHours(Budget budget) {
        this.budget = budget;
    }

    /** Null stands for always open. */
    @Nullable
    WorkCalendar of(@Nullable WorkCalendar one, @Nullable WorkCalendar other) {
        if (one == null || other == null || one == other) {
            return one == null ? other : one;
        }
        Map<WorkCalendar, WorkCalendar> withOne = known.computeIfAbsent(one, unused -> new IdentityHashMap<>());
        WorkCalendar shared = withOne.get(other);
        if (shared == null) {
            shared = one.and(other);
            withOne.put(other, shared);
            budget.spend(20L * (one.stretches() + other.stretches()));
        }
        return shared;
    }
}
