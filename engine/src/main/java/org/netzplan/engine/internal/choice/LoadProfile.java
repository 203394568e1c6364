package org.netzplan.engine.internal.choice;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.search.Deductions;
import org.netzplan.engine.internal.search.Literal;

/** What is left of one resource beside the uses that are certain, each from its latest start to its earliest finish. */
final class LoadProfile {
    private final Selections.Use[] uses;
    private final int[] finishOf;

    /** What reservations leave: {@code unreserved[i]} from {@code changes[i]} on. */
    private final long[] changes;

    private final long[] unreserved;

    /** By use, its certain stretch, which may be empty. */
    private final long[] from;

    private final long[] to;

    /** Segment s covers {@code [times[s], times[s + 1])}, and the same uses run throughout it. */
    final long[] times;

    final long[] left;
    private final long[] whole;
    int segments;

    LoadProfile(Selections.Use[] uses, int[] finishOf, Skyline reservations) {
        this.uses = uses;
        this.finishOf = finishOf;
        changes = new long[reservations.segments()];
        unreserved = new long[changes.length];
        Arrays.setAll(changes, reservations::from);
        Arrays.setAll(unreserved, reservations::freeAmount);
        from = new long[uses.length];
        to = new long[uses.length];
        times = new long[changes.length + 2 * uses.length + 1];
        left = new long[times.length];
        whole = new long[times.length];
    }

    void update(Deductions known) {
        int count = changes.length;
        System.arraycopy(changes, 0, times, 0, count);
        for (int use = 0; use < uses.length; use++) {
            from[use] = known.upper(uses[use].activity());
            to[use] = known.holds(uses[use].when()) ? known.lower(finishOf[use]) : from[use];
            if (from[use] < to[use]) {
                times[count++] = from[use];
                times[count++] = to[use];
            }
        }
        Arrays.sort(times, 0, count);
        segments = 0;
        for (int i = 0, change = 0; i < count; i++) {
            if (segments == 0 || times[i] != times[segments - 1]) {
                change += change + 1 < changes.length && changes[change + 1] == times[i] ? 1 : 0;
                times[segments] = times[i];
                whole[segments] = unreserved[change];
                left[segments++] = unreserved[change];
            }
        }
        times[segments] = Long.MAX_VALUE;
        for (int use = 0; use < uses.length; use++) {
            if (from[use] < to[use]) {
                for (int segment = segmentAt(from[use]); times[segment] < to[use]; segment++) {
                    left[segment] -= uses[use].amount();
                }
            }
        }
    }

    int segmentAt(long time) {
        int found = Arrays.binarySearch(times, 0, segments, time);
        return found >= 0 ? found : -found - 2;
    }

    /** Whether the other uses leave this one no room in the segment. */
    boolean blocks(int segment, int use) {
        return left[segment] < uses[use].amount() && !covers(use, segment);
    }

    private boolean covers(int use, int segment) {
        return from[use] <= times[segment] && times[segment] < to[use];
    }

    /** Gives the reasons why less than {@code needed} is left from {@code first} to {@code last} in the segment. */
    void explain(int segment, long first, long last, long needed, Deductions known) {
        long room = whole[segment];
        for (int use = 0; room >= needed; use++) {
            if (covers(use, segment)) {
                room -= uses[use].amount();
                known.because(uses[use].when());
                known.because(Literal.atMost(uses[use].activity(), first));
                known.because(Literal.atLeast(finishOf[use], last + 1));
            }
        }
    }
}
