package org.netzplan.engine.internal.place;

import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Components;

/** Sorts components so that every lag leads to the same or a later one, and otherwise by the least key of a member. */
final class ComponentOrder {
    private ComponentOrder() {}

    static int[] of(Plant plant, Components components, long[] key, Budget budget) {
        // A component is as urgent as the most urgent that waits for it, and their numbers break ties in the lags'
        // order.
        long[] urgency = Indices.filled(components.count, Long.MAX_VALUE);
        for (int at = plant.size - 1; at >= 0; at--) {
            int activity = components.members[at];
            int component = components.of[activity];
            urgency[component] = Math.min(urgency[component], key[activity]);
            for (Lag lag : plant.lagsFrom[activity]) {
                urgency[component] = Math.min(urgency[component], urgency[components.of[lag.to()]]);
            }
        }
        int[] order = Indices.upTo(components.count);
        Indices.sort(order, urgency);
        budget.spend(100L * plant.size + 5L * plant.project.lags().size());
        return order;
    }
}
