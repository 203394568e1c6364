package org.netzplan.benchmarks.internal.dispatch;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;

/** How much of a resource is taken over time. */
final class Load {
    /** The level from each time on, up to the next. */
    private final NavigableMap<Long, Integer> levels = new TreeMap<>(Map.of(Long.MIN_VALUE, 0));

    private final int capacity;

    Load(Resource resource) {
        capacity = resource.getCapacity();
        for (Reservation reservation : resource.getReservations()) {
            add(
                    (Long) reservation.getFrom(),
                    (Long) reservation.getTo(),
                    Objects.requireNonNullElse(reservation.getAmount(), capacity));
        }
    }

    /** A negative amount gives capacity back. */
    void add(long from, long to, int amount) {
        levels.put(from, levels.floorEntry(from).getValue());
        levels.put(to, levels.floorEntry(to).getValue());
        levels.subMap(from, to).replaceAll((time, level) -> level + amount);
    }

    /** {@code from} if the amount fits throughout, or else the end of the last stretch in which it does not. */
    long clearFrom(long from, long to, int amount) {
        if (amount == 0 || from == to) {
            return from;
        }
        for (Map.Entry<Long, Integer> step : levels.subMap(levels.floorKey(from), true, to, false)
                .descendingMap()
                .entrySet()) {
            if (step.getValue() + amount > capacity) {
                return Objects.requireNonNullElse(levels.higherKey(step.getKey()), WorkCalendar.NEVER);
            }
        }
        return from;
    }
}
