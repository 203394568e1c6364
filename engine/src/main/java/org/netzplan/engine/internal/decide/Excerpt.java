package org.netzplan.engine.internal.decide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demands;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.support.Budget;

/** Writes a {@link Part} out as a project. */
final class Excerpt {
    private final Part part;
    private final Project whole;
    private final BitSet resources;
    private final BitSet pools;
    private final BitSet materials;
    private final BitSet bounded;

    Excerpt(Part part) {
        this.part = part;
        whole = part.whole();
        resources = Part.setOf(part.resources());
        pools = Part.setOf(part.pools());
        materials = Part.setOf(part.materials());
        bounded = Part.setOf(part.bounded());
    }

    Project project(Budget budget) {
        int[] place = new int[whole.activities().size()];
        List<Activity> activities = new ArrayList<>(part.activities().length);
        for (int index : part.activities()) {
            Activity activity = whole.activities().get(index);
            place[index] = activities.size();
            activities.add(narrowed(activity, bounded.get(index)));
            budget.spend(activity.ways() * (300 + 30L * activity.demands().size()));
        }
        List<Lag> lags = new ArrayList<>(part.lags().length);
        for (int index : part.lags()) {
            Lag lag = whole.lags().get(index);
            lags.add(lag.between(place[lag.from()], place[lag.to()]));
            budget.spend(60);
        }
        budget.spend(60L
                * (whole.resources().size()
                        + whole.pools().size()
                        + whole.materials().size()));
        return new Project(
                resources(),
                whole.pools(),
                whole.materials(),
                activities,
                lags,
                List.of(),
                whole.now(),
                whole.horizon());
    }

    private Activity narrowed(Activity activity, boolean keepsBounds) {
        return new Activity(
                narrowed(activity.own()),
                activity.ways() == 1
                        ? List.of()
                        : activity.alternatives().stream().map(this::narrowed).toList(),
                activity.family(),
                activity.release(),
                keepsBounds ? activity.latestStart() : Activity.UNBOUNDED,
                keepsBounds ? activity.deadline() : Activity.UNBOUNDED,
                activity.pausable());
    }

    private Way narrowed(Way way) {
        Demands demands = way.demands().on(resources);
        if (way.poolDemands().isEmpty() && way.consumes().isEmpty()) {
            return new Way(way.duration(), demands, way.calendar());
        }
        return new Way(
                way.duration(),
                demands,
                way.poolDemands().stream()
                        .map(demand -> pools.get(demand.pool()) ? demand : new Way.PoolDemand(demand.pool(), 0))
                        .toList(),
                way.consumes().stream()
                        .filter(taken -> materials.get(taken.material()))
                        .toList(),
                way.calendar());
    }

    /** Those that nothing demands keep only their hours. */
    private List<Resource> resources() {
        BitSet inUse = part.inUse();
        List<Resource> all = new ArrayList<>(whole.resources());
        for (int unused = inUse.nextClearBit(0); unused < all.size(); unused = inUse.nextClearBit(unused + 1)) {
            all.set(
                    unused,
                    new Resource(
                            all.get(unused).capacity(),
                            List.of(),
                            all.get(unused).calendar(),
                            null));
        }
        return all;
    }
}
