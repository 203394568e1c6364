package org.netzplan.engine.internal.steady;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Draws modes for an activity, so that a move costs the same however many there are. */
final class Variety {
    private static final int DRAWS = 4;

    private final Plant plant;
    private final Anchors anchors;
    private final SplittableRandom random;
    private final Budget budget;

    Variety(Plant plant, Anchors anchors, SplittableRandom random, Budget budget) {
        this.plant = plant;
        this.anchors = anchors;
        this.random = random;
        this.budget = budget;
    }

    /** Its home, its present mode and a few others: each once, and within the capacities. */
    List<Mode> some(int activity, Mode present) {
        List<Mode> modes = new ArrayList<>(2 + DRAWS);
        addNew(modes, anchors.home[activity]);
        if (hasChoice(activity)) {
            addNew(modes, present);
            for (int draw = 0; draw < DRAWS; draw++) {
                addNew(modes, near(activity, present));
            }
        }
        return modes;
    }

    private void addNew(List<Mode> modes, Mode mode) {
        for (Mode known : modes) {
            if (known.isSameAs(mode)) {
                return;
            }
        }
        if (plant.isWithinCapacity(mode)) {
            modes.add(mode);
        }
    }

    private boolean hasChoice(int activity) {
        return plant.activities[activity].ways() > 1 || anchors.home[activity].members.length > 0;
    }

    /** Another way, or another member for one pool. It is the present mode if the draw is beyond a capacity. */
    Mode near(int activity, Mode present) {
        if (!hasChoice(activity)) {
            return present;
        }
        int way = random.nextInt(plant.activities[activity].ways());
        List<Way.PoolDemand> demands = plant.activities[activity].way(way).poolDemands();
        int[] members = way == present.way ? present.members.clone() : new int[demands.size()];
        int redrawn = members.length == 0 ? 0 : random.nextInt(members.length);
        for (int i = 0; i < members.length; i++) {
            if (way != present.way || i == redrawn) {
                int[] pool = plant.pools[demands.get(i).pool()];
                members[i] = pool[random.nextInt(pool.length)];
            }
        }
        budget.spend(100);
        Mode mode = plant.mode(activity, way, members);
        return plant.isWithinCapacity(mode) ? mode : present;
    }
}
