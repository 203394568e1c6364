package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A renewable resource. Where reservations add up to more than the capacity, nothing is left.
 *
 * @param calendar its hours, which count where it is taken from a pool and for its changeovers. For a direct demand
 *     they are part of {@link Way#calendar}
 * @param changeovers only at a capacity of 1
 */
public record Resource(
        int capacity,
        List<Reservation> reservations,
        @Nullable WorkCalendar calendar,
        @Nullable Changeovers changeovers) {
    /** Capacity that is taken in {@code [from, to)}. */
    public record Reservation(long from, long to, int amount) {}

    /** In no pool, and without changeovers. */
    public Resource(int capacity, List<Reservation> reservations) {
        this(capacity, reservations, null, null);
    }
}
