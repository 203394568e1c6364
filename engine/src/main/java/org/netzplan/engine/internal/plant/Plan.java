package org.netzplan.engine.internal.plant;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Indices;

/** A mode and a start for each activity. Nothing writes to the arrays once it is made. */
public final class Plan {
    public final Mode[] modes;
    public final long[] starts;

    public Plan(Mode[] modes, long[] starts) {
        this.modes = modes;
        this.starts = starts;
    }

    public long finish(int activity) {
        return modes[activity].pace.finish(starts[activity]);
    }

    public long[] finishes() {
        long[] finishes = new long[starts.length];
        Arrays.setAll(finishes, this::finish);
        return finishes;
    }

    /** The activities by start. */
    public int[] order() {
        int[] order = Indices.upTo(starts.length);
        Indices.sort(order, starts);
        return order;
    }
}
