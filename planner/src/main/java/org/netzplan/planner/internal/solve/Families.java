package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.support.Cancellation;

/**
 * Numbers the families for the engine, in the order of the activities. Having no family is numbered like one, since a
 * machine can be left set up for it.
 */
final class Families {
    private final Activities activities;
    private final Map<String, Integer> numbers = new HashMap<>();

    Families(Problem problem) {
        activities = problem.activities();
        if (problem.resources().anyChangesOver()) {
            for (int i = 0; i < activities.count; i++) {
                number(activities.family(i));
            }
            for (int i = 0; i < problem.resources().count; i++) {
                ChangeoverTable table = problem.resources().changeovers(i);
                if (table != null && table.initialFamily() != null) {
                    number(table.initialFamily());
                }
            }
        }
    }

    private int number(String family) {
        return numbers.computeIfAbsent(family, added -> numbers.size());
    }

    int of(int activity) {
        return numbers.isEmpty() ? Changeovers.NO_FAMILY : number(activities.family(activity));
    }

    /** Without the entries for families that do not occur. */
    @Nullable
    Changeovers translate(@Nullable ChangeoverTable table, Cancellation cancellation) {
        if (table == null) {
            return null;
        }
        List<Changeovers.Entry> entries = new ArrayList<>();
        table.durations().forEach((ends, duration) -> {
            Integer from = ends.from() == null ? Integer.valueOf(Changeovers.ANY) : numbers.get(ends.from());
            Integer to = ends.to() == null ? Integer.valueOf(Changeovers.ANY) : numbers.get(ends.to());
            if (from != null && to != null) {
                entries.add(new Changeovers.Entry(from, to, duration));
            }
        });
        cancellation.spend(table.durations().size());
        return new Changeovers(
                table.initialFamily() == null ? Changeovers.NO_FAMILY : number(table.initialFamily()), entries);
    }
}
