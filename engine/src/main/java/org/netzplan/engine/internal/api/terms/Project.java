package org.netzplan.engine.internal.api.terms;

import java.util.List;

/**
 * A scheduling problem. The caller has checked it: indices are in range, times are within 10^13 of zero, and the sum
 * of weights times the longest conceivable tardiness stays below 2^61.
 *
 * @param dueDates with any, the objective is weighted tardiness and then makespan; with none, makespan alone
 * @param now no changeover begins earlier. Activities are held back by their releases alone
 * @param horizon {@link Activity#UNBOUNDED}, or with calendars the time up to which they are known; everything
 *     finishes by then
 */
public record Project(
        List<Resource> resources,
        List<Pool> pools,
        List<Material> materials,
        List<Activity> activities,
        List<Lag> lags,
        List<DueDate> dueDates,
        long now,
        long horizon) {
    /** Without pools and materials. */
    public Project(
            List<Resource> resources, List<Activity> activities, List<Lag> lags, List<DueDate> dueDates, long horizon) {
        this(resources, List.of(), List.of(), activities, lags, dueDates, 0, horizon);
    }

    /** Other work in the same place. */
    public Project withWork(List<Activity> otherActivities, List<Lag> otherLags, List<DueDate> otherDueDates) {
        return new Project(resources, pools, materials, otherActivities, otherLags, otherDueDates, now, horizon);
    }

    public boolean canMeet(Demand demand) {
        return demand.amount() <= resources.get(demand.resource()).capacity();
    }

    public boolean canMeet(Way.PoolDemand demand) {
        for (int member : pools.get(demand.pool()).members()) {
            if (demand.amount() <= resources.get(member).capacity()) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is RCPSP/max alone: nothing to choose, no changeover and no material. */
    public boolean isClassic() {
        boolean classic = pools.isEmpty() && materials.isEmpty();
        for (int i = 0; classic && i < resources.size(); i++) {
            classic = resources.get(i).changeovers() == null;
        }
        for (int i = 0; classic && i < activities.size(); i++) {
            classic = activities.get(i).alternatives().isEmpty();
        }
        return classic;
    }
}
