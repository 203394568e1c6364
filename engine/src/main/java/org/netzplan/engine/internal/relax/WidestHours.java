package org.netzplan.engine.internal.relax;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.SharedHours;
import org.netzplan.engine.internal.support.Budget;

/** The hours in which a way could work, if it had any member of its pools at any time. Null is always open. */
final class WidestHours {
    private final Plant plant;
    private final SharedHours unions;
    private final @Nullable WorkCalendar[] ofPool;
    private final boolean[] isUniform;

    WidestHours(Plant plant, Budget budget) {
        this.plant = plant;
        unions = new SharedHours(WorkCalendar::or, budget);
        ofPool = new WorkCalendar[plant.pools.length];
        isUniform = new boolean[plant.pools.length];
        for (int pool = 0; pool < ofPool.length; pool++) {
            WorkCalendar first = plant.resources[plant.pools[pool][0]].calendar();
            ofPool[pool] = first;
            isUniform[pool] = true;
            for (int member : plant.pools[pool]) {
                WorkCalendar own = plant.resources[member].calendar();
                ofPool[pool] = either(ofPool[pool], own);
                isUniform[pool] &= own == first;
            }
        }
    }

    @Nullable
    WorkCalendar of(Way way) {
        WorkCalendar hours = way.calendar();
        for (Way.PoolDemand demand : way.poolDemands()) {
            hours = plant.both(hours, ofPool[demand.pool()]);
        }
        return hours;
    }

    /** Whether the way has just these hours, whichever members it takes. */
    boolean isExact(Way way) {
        return way.poolDemands().stream().allMatch(demand -> isUniform[demand.pool()]);
    }

    @Nullable
    WorkCalendar either(@Nullable WorkCalendar one, @Nullable WorkCalendar other) {
        return one == null || other == null ? null : unions.of(one, other);
    }
}
