package org.netzplan.benchmarks.internal.rules;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ScheduledActivity;

/**
 * An activity or an operation. It starts in {@code [earliest, latest]} and finishes by the deadline. Without a due date
 * its weight is 0.
 */
public record RestatedTask(
        String id,
        List<RestatedMode> modes,
        @Nullable String family,
        long earliest,
        long latest,
        long deadline,
        long due,
        long weight) {

    Optional<Slot> slot(ScheduledActivity told) {
        Map<String, Integer> held = new HashMap<>(told.getDemands());
        held.values().removeIf(amount -> amount == 0);
        return modes.stream()
                .filter(mode -> Objects.equals(mode.alternative(), told.getAlternative()))
                .filter(mode -> mode.demands().equals(held))
                .map(mode -> new Slot(this, mode, told.getStart()))
                .filter(slot -> slot.finish() == told.getFinish())
                .findAny();
    }
}
