package org.netzplan.planner.internal.solve;

import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;

/** A rough measure of how long a problem takes, from which no proof follows. */
final class Workload {
    private Workload() {}

    /** The elapsed time that the busiest resource needs, if all take their own ways and pools share work evenly. */
    static double busiest(Problem problem, Rhythms rhythms) {
        Resources resources = problem.resources();
        double[] work = new double[resources.count];
        double[] pooled = new double[problem.pools().count];
        long changeover = resources.longestChangeover();
        for (int i = 0; i < problem.activities().count; i++) {
            Recipe way = problem.activities().ways(i).get(0);
            Needs needs = way.needs();
            double time = (double) (way.duration() + changeover);
            for (int entry = 0; entry < needs.resources.length; entry++) {
                work[needs.resources[entry]] += time * needs.amounts[entry];
            }
            for (int entry = 0; entry < needs.pools.length; entry++) {
                pooled[needs.pools[entry]] += time * needs.poolAmounts[entry];
            }
        }
        for (int pool = 0; pool < pooled.length; pool++) {
            int[] members = problem.pools().members(pool);
            for (int member : members) {
                work[member] += pooled[pool] / members.length;
            }
        }
        double busiest = 0;
        for (int i = 0; i < resources.count; i++) {
            double rate = resources.capacity[i] * rhythms.openShare(resources.calendar[i]);
            busiest = rate > 0 ? Math.max(busiest, work[i] / rate) : busiest;
        }
        return busiest;
    }
}
