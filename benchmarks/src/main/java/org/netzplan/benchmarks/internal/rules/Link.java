package org.netzplan.benchmarks.internal.rules;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;

/** A lag between the tasks of two indexes: {@code min <= head - tail <= max}, with both points read on its clock. */
public record Link(Lag lag, int from, int to, OpenTime clock) {
    /** How much of its duration the lag's first activity has done at the point that the lag counts from. */
    public static long workAtTail(Lag lag, long duration) {
        boolean finish = lag.getType() == LagType.FINISH_START || lag.getType() == LagType.FINISH_FINISH;
        return Fields.time(lag.getFromProgress(), finish ? duration : 0);
    }

    /** The same for the activity that it counts to. */
    public static long workAtHead(Lag lag, long duration) {
        boolean finish = lag.getType() == LagType.START_FINISH || lag.getType() == LagType.FINISH_FINISH;
        return Fields.time(lag.getToProgress(), finish ? duration : 0);
    }

    public long tail(RestatedMode mode, long start) {
        return clock.between(0, mode.hasDone(start, workAtTail(lag, mode.duration())));
    }

    public long head(RestatedMode mode, long start) {
        return clock.between(0, mode.goesOn(start, workAtHead(lag, mode.duration())));
    }

    public boolean bindsTail(RestatedMode mode) {
        return names(lag.getFromAlternative(), mode);
    }

    public boolean bindsHead(RestatedMode mode) {
        return names(lag.getToAlternative(), mode);
    }

    boolean holds(Slot first, Slot second) {
        if (!bindsTail(first.mode()) || !bindsHead(second.mode())) {
            return true;
        }
        long distance = head(second.mode(), second.start()) - tail(first.mode(), first.start());
        return Fields.time(lag.getMin(), distance) <= distance && distance <= Fields.time(lag.getMax(), distance);
    }

    private static boolean names(@Nullable String alternative, RestatedMode mode) {
        return alternative == null || alternative.equals(Objects.requireNonNullElse(mode.alternative(), ""));
    }
}
