package org.netzplan.planner.internal.solve;

import java.util.Arrays;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Model;

/** Whether lags lead from each of some activities to each other, so that none can move far from the rest. */
final class Ties {
    private Ties() {}

    /** The lags are given as in {@link Lags#bounds}, and join only these activities. */
    static boolean holdTogether(Model model, int[] activities, int[] bounds) {
        return activities.length <= 1
                || (reached(model, activities[0], bounds, true) == activities.length
                        && reached(model, activities[0], bounds, false) == activities.length);
    }

    private static int reached(Model model, int origin, int[] bounds, boolean forwards) {
        Lags lags = model.lags();
        int[] firstArc = new int[model.activities().count];
        int[] nextArc = new int[bounds.length];
        Arrays.fill(firstArc, -1);
        for (int arc = 0; arc < bounds.length; arc++) {
            int near = forwards ? lags.tail(bounds[arc]) : lags.head(bounds[arc]);
            nextArc[arc] = firstArc[near];
            firstArc[near] = arc;
        }
        boolean[] seen = new boolean[firstArc.length];
        int[] queue = new int[firstArc.length];
        int count = 1;
        queue[0] = origin;
        seen[origin] = true;
        for (int done = 0; done < count; done++) {
            for (int arc = firstArc[queue[done]]; arc >= 0; arc = nextArc[arc]) {
                int far = forwards ? lags.head(bounds[arc]) : lags.tail(bounds[arc]);
                if (!seen[far]) {
                    seen[far] = true;
                    queue[count++] = far;
                }
            }
        }
        return count;
    }
}
