package org.netzplan.engine.internal.api.terms;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What is wanted of a schedule besides its objective. Bounds and {@code optimal} go on speaking of the objective.
 *
 * @param lateFor null leaves work where the search put it. Otherwise work then moves as late as it can without making
 *     one of these dates tardy or tardier, whatever its weight. What {@link Previous.Aim#REPAIR} keeps does not move
 * @param leastMakespan work outside the project lasts until then, so nothing is gained by ending sooner
 */
public record Preferences(
        @Nullable Previous previous, @Nullable List<DueDate> lateFor, long leastMakespan) {
    public static final Preferences NONE = new Preferences(null, null, 0);
}
