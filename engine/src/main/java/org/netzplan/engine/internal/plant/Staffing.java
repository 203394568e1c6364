package org.netzplan.engine.internal.plant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Way;

/** Whether a way's demands can all be met at once in an idle plant, where several may fall on the same resource. */
public final class Staffing {
    /** Packing pools into their members is hard in general. Past this many tries a way counts as possible. */
    private static final int MOST_TRIES = 10_000;

    private final Project project;
    private final List<Way.PoolDemand> demands;
    private final Map<Integer, Long> taken = new HashMap<>();
    private int tries;

    private Staffing(Project project, Way way) {
        this.project = project;
        demands = way.poolDemands();
        way.demands().forEach(demand -> taken.put(demand.resource(), (long) demand.amount()));
    }

    /** False only if it is proved that the way can never be taken. */
    public static boolean isPossible(Way way, Project project) {
        boolean possible = true;
        for (int i = 0; i < way.demands().size(); i++) {
            possible &= project.canMeet(way.demands().get(i));
        }
        return way.duration() == 0 || (possible && (way.poolDemands().isEmpty() || new Staffing(project, way).fill(0)));
    }

    private boolean fill(int next) {
        if (next == demands.size() || tries > MOST_TRIES) {
            return true;
        }
        long amount = demands.get(next).amount();
        for (int member : project.pools().get(demands.get(next).pool()).members()) {
            tries++;
            if (taken.merge(member, amount, Long::sum)
                            <= project.resources().get(member).capacity()
                    && fill(next + 1)) {
                return true;
            }
            taken.merge(member, -amount, Long::sum);
        }
        return false;
    }

    /** The least that a possible way of the activity takes of a material. */
    public static long leastAmount(Activity activity, int material, Project project) {
        long least = Long.MAX_VALUE;
        for (int number = 0; number < activity.ways(); number++) {
            Way way = activity.way(number);
            least = activity.ways() == 1 || isPossible(way, project) ? Math.min(least, way.amountOf(material)) : least;
        }
        return least;
    }
}
