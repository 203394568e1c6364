package org.netzplan.engine.internal.place;

import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;

/** What a loading is to follow, by activity. The arrays may be changed between loadings. */
public final class Wishes {
    /** Smaller keys go first, as far as the lags allow. */
    public final long[] key;
    /** No earlier than the release. */
    public final long[] floor;
    /** Null leaves the choice to the loading. A mode is given up only where it misses the activity's own window. */
    public final @Nullable Mode[] modes;
    /** Ways for all of which there is enough material. Another is taken only where that leaves enough for the rest. */
    public final int[] ways;

    /** Keeps the arrays. */
    public Wishes(long[] key, long[] floor, @Nullable Mode[] modes, int[] ways) {
        this.key = key;
        this.floor = floor;
        this.modes = modes;
        this.ways = ways;
    }

    /** The order and the modes of a plan. */
    public static Wishes like(Plan plan, long[] floor) {
        int[] ways = Stream.of(plan.modes).mapToInt(mode -> mode.way).toArray();
        return new Wishes(plan.starts.clone(), floor, plan.modes.clone(), ways);
    }
}
