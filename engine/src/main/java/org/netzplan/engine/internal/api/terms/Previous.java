package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The plan before. An activity's displacement is how far its start is from that of its slot.
 *
 * @param slots at most one for each activity, in any order
 */
public record Previous(Aim aim, List<Slot> slots) {
    public enum Aim {
        /** The least total displacement, then the same machines, then the objective. */
        REPAIR,
        /** The objective, then the least total displacement, then the same machines. */
        IMPROVE
    }

    /**
     * Where an activity was.
     *
     * @param way or {@link Lag#ANY_WAY} if that way is gone
     * @param demands what it held, with the members of its pools; null if that is not known
     */
    public record Slot(
            int activity, long start, int way, @Nullable List<Demand> demands) {}
}
