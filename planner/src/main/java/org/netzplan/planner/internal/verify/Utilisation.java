package org.netzplan.planner.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ResourceUse;

/** Measures how much of each resource a plan uses, from its first work to its last. What has happened does not count. */
final class Utilisation {
    private Utilisation() {}

    /** In the order of the request. */
    static List<ResourceUse> of(Problem problem, Placement placement, long[] peaks) {
        Resources resources = problem.resources();
        double[] work = new double[resources.count];
        long first = Long.MAX_VALUE;
        long last = 0;
        for (int i = 0; i < problem.activities().count; i++) {
            Fact fact = problem.facts().of(i);
            if (placement.placed[i] && (fact == null || !fact.finished())) {
                first = Math.min(first, placement.begin[i]);
                last = Math.max(last, placement.finish[i]);
                int[] held = placement.entries.resources[i];
                for (int entry = 0; entry < held.length; entry++) {
                    work[held[entry]] += (double) placement.work[i] * placement.entries.amounts[i][entry];
                }
            }
        }
        List<ResourceUse> uses = new ArrayList<>(resources.count);
        for (Resource resource : problem.request().getResources()) {
            int i = resources.find(resource.getId());
            long open = placement.openingTimes.of(resources.calendar[i]).between(Math.min(first, last), last);
            double offered = (double) open * resources.capacity[i];
            double utilisation = offered > 0 ? Math.rint(work[i] / offered * 1e4) / 1e4 : 0;
            uses.add(new ResourceUse(
                    resource.getId(), resources.capacity[i], (int) Math.min(Integer.MAX_VALUE, peaks[i]), utilisation));
        }
        return uses;
    }
}
