package org.netzplan.engine.internal.api.terms;

import java.util.List;

/** A renewable resource. Where reservations add up to more than the capacity, nothing is left. */
public record Resource(int capacity, List<Reservation> reservations) {
    /** Capacity that is taken in {@code [from, to)}. */
    public record Reservation(long from, long to, int amount) {}
}
