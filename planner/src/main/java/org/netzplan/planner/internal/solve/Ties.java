package org.netzplan.planner.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;

/** Which activities a set of lags keeps from moving away from which. The lags are given as in {@link Lags#bounds}. */
final class Ties {
    private Ties() {}

    /** Whether lags lead from each of the activities to each other one. */
    static boolean holdTogether(Problem problem, int[] activities, int[] bounds) {
        int[] one = Arrays.copyOf(activities, Math.min(1, activities.length));
        BitSet both = reached(problem, one, bounds, true);
        both.and(reached(problem, one, bounds, false));
        return Arrays.stream(activities).allMatch(both::get);
    }

    /** These activities, and all from which lags lead to one of them. */
    static BitSet heldBackBy(Problem problem, int[] activities, int[] bounds) {
        return reached(problem, activities, bounds, false);
    }

    private static BitSet reached(Problem problem, int[] origins, int[] bounds, boolean forwards) {
        Lags lags = problem.lags();
        int[] firstArc = new int[problem.activities().count];
        int[] nextArc = new int[bounds.length];
        Arrays.fill(firstArc, -1);
        for (int arc = 0; arc < bounds.length; arc++) {
            int near = forwards ? lags.tail(bounds[arc]) : lags.head(bounds[arc]);
            nextArc[arc] = firstArc[near];
            // A lag that holds for some ways alone ties nothing for certain.
            if (!lags.isConditional(bounds[arc] / 2)) {
                firstArc[near] = arc;
            }
        }
        BitSet seen = new BitSet();
        Arrays.stream(origins).forEach(seen::set);
        int[] queue = Arrays.copyOf(origins, firstArc.length);
        int count = origins.length;
        for (int done = 0; done < count; done++) {
            for (int arc = firstArc[queue[done]]; arc >= 0; arc = nextArc[arc]) {
                int far = forwards ? lags.head(bounds[arc]) : lags.tail(bounds[arc]);
                if (!seen.get(far)) {
                    seen.set(far);
                    queue[count++] = far;
                }
            }
        }
        return seen;
    }
}
