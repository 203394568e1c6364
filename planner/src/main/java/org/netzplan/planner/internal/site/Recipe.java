package org.netzplan.planner.internal.site;

import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One way to do an activity.
 *
 * @param id that of its alternative, or null for the activity's own way
 */
public record Recipe(@Nullable String id, long duration, Needs needs, List<Materials.Portion> consumes) {
    public BigDecimal consumed(int material) {
        return consumes.stream()
                .filter(portion -> portion.material() == material)
                .map(Materials.Portion::amount)
                .findAny()
                .orElse(BigDecimal.ZERO);
    }

    /** The position among these ways of an alternative, or with null of the own way; -1 if there is none. */
    public static int find(List<Recipe> ways, @Nullable String id) {
        for (int way = 0; way < ways.size(); way++) {
            if (Objects.equals(ways.get(way).id(), id)) {
                return way;
            }
        }
        return -1;
    }
}
