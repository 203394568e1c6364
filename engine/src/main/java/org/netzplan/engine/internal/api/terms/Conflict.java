package org.netzplan.engine.internal.api.terms;

import java.util.List;

/**
 * A part of a project that has no schedule on its own. The activities count with their releases, pins, deadlines and
 * calendars, and the resources with their reservations and changeovers. Each activity keeps all its ways, and the hours
 * that its pools would give it.
 *
 * @param lags for {@link Kind#POSITIVE_CYCLE} in the order of the cycle
 * @param pools those whose demands count; their members are among the resources
 * @param bounded the activities whose pin or deadline takes part. A positive cycle that has one leads from the
 *     release of the first activity to that pin or deadline
 * @param overshoot by how much a positive cycle misses, otherwise 0
 * @param withinHorizon whether the proof only shows that nothing fits before the project's horizon
 */
public record Conflict(
        Kind kind,
        List<Integer> activities,
        List<Integer> lags,
        List<Integer> resources,
        List<Integer> pools,
        List<Integer> materials,
        List<Integer> bounded,
        long overshoot,
        boolean withinHorizon) {
    public enum Kind {
        /** Lags, releases, pins and deadlines contradict each other, even with the most helpful ways. */
        POSITIVE_CYCLE,
        /** One activity asks more of a resource than it has, in each of its ways and whichever members it takes. */
        DEMAND_ABOVE_CAPACITY,
        /** Lags and time windows cannot be kept under the calendars, whatever the capacities. */
        CALENDAR,
        /** Activities that cannot overlap in pairs have no order that the lags allow. */
        PAIR_RULE,
        /** A complete search found no way to fit the activities on the resources. */
        SEARCH,
        /** One material does not last, or comes too late, whatever the capacities. */
        MATERIAL
    }

    /** The same with other numbers for its lags. */
    public Conflict withLags(List<Integer> numbers) {
        return new Conflict(kind, activities, numbers, resources, pools, materials, bounded, overshoot, withinHorizon);
    }
}
