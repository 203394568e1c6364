package org.netzplan.engine.internal.steady;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Where the plan before had each activity, and what it costs to be elsewhere. An activity without a slot is fresh. */
final class Anchors {
    /** Other machines at all count for more than how many of them are other, or the way. */
    private static final int OTHER_MACHINES = 16;

    /** Bounds the ways to share the previous resources among pools that overlap. */
    private static final int MOST_TRIALS = 256;

    /** By activity, the mode that is most like its slot; for a fresh one its first. It may be beyond a capacity. */
    final Mode[] home;

    private final Plant plant;
    private final Previous.@Nullable Slot[] slots;

    /** By activity, the changes that even its home has. They are nobody's choice, and do not count. */
    private final int[] unavoidable;

    private int trials;

    Anchors(Plant plant, Previous previous, Budget budget) {
        this.plant = plant;
        slots = new Previous.Slot[plant.size];
        previous.slots().forEach(slot -> slots[slot.activity()] = slot);
        home = new Mode[plant.size];
        unavoidable = new int[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            Mode best = null;
            for (int way = 0; way < plant.activities[activity].ways(); way++) {
                trials = 0;
                best = likest(activity, way, new int[0], best);
                budget.spend(150L * trials);
            }
            unavoidable[activity] = changes(activity, Objects.requireNonNull(best));
            home[activity] = best;
        }
    }

    boolean isFresh(int activity) {
        return slots[activity] == null;
    }

    /** The previous start, or for a fresh activity the given one. */
    long startOr(int activity, long otherwise) {
        Previous.Slot slot = slots[activity];
        return slot == null ? otherwise : slot.start();
    }

    long displacement(int activity, long start) {
        return Math.abs(start - startOr(activity, start));
    }

    /** Whether a fresh activity is not done in its own way. */
    boolean isDetour(int activity, Mode mode) {
        return mode.way != 0 && isFresh(activity);
    }

    /** 0 for a fresh activity, and for the machines and the way of the plan before. */
    int changes(int activity, Mode mode) {
        Previous.Slot slot = slots[activity];
        if (slot == null || mode == home[activity]) {
            return 0;
        }
        int otherWay = mode.way == slot.way() ? 0 : 1;
        List<Demand> before = slot.demands();
        if (before == null) {
            return Math.max(0, otherWay * OTHER_MACHINES - unavoidable[activity]);
        }
        Way way = plant.activities[activity].way(mode.way);
        int differing = 0;
        int kept = 0;
        for (Demand demand : before) {
            long held = held(way, mode, demand.resource());
            differing += held == demand.amount() ? 0 : held < 0 ? 2 : 1;
            kept += held > 0 ? 1 : 0;
        }
        boolean same = differing == 0 && kept >= mode.resources.length;
        return Math.max(0, (same ? 0 : OTHER_MACHINES + 2 * differing) + otherWay - unavoidable[activity]);
    }

    /** How much of the resource the mode asks for, or -1 if it does not name it. */
    private static long held(Way way, Mode mode, int resource) {
        long amount = -1;
        for (Demand demand : way.demands()) {
            amount = demand.resource() == resource ? demand.amount() : amount;
        }
        for (int i = 0; i < mode.members.length; i++) {
            if (mode.members[i] == resource) {
                amount = Math.max(0, amount) + way.poolDemands().get(i).amount();
            }
        }
        return amount;
    }

    /** Completes the members in every way that uses the previous resources, and returns the best mode so far. */
    private @Nullable Mode likest(int activity, int way, int[] members, @Nullable Mode best) {
        List<Way.PoolDemand> demands = plant.activities[activity].way(way).poolDemands();
        if (members.length == demands.size()) {
            trials++;
            Mode mode = plant.mode(activity, way, members);
            return best == null || unlikeness(activity, mode) < unlikeness(activity, best) ? mode : best;
        }
        Way.PoolDemand demand = demands.get(members.length);
        int[] pool = plant.pools[demand.pool()];
        int[] candidates =
                Arrays.stream(pool).filter(member -> wasHeld(activity, member)).toArray();
        if (candidates.length == 0) {
            candidates = new int[] {
                Arrays.stream(pool)
                        .filter(member -> plant.resources[member].capacity() >= demand.amount())
                        .findFirst()
                        .orElse(pool[0])
            };
        }
        Mode found = best;
        for (int i = 0; i < candidates.length && trials < MOST_TRIALS; i++) {
            int[] longer = Arrays.copyOf(members, members.length + 1);
            longer[members.length] = candidates[i];
            found = likest(activity, way, longer, found);
        }
        return found;
    }

    private int unlikeness(int activity, Mode mode) {
        return plant.isWithinCapacity(mode) ? changes(activity, mode) : Integer.MAX_VALUE;
    }

    private boolean wasHeld(int activity, int resource) {
        Previous.Slot slot = slots[activity];
        List<Demand> before = slot == null ? null : slot.demands();
        for (int i = 0; before != null && i < before.size(); i++) {
            if (before.get(i).resource() == resource) {
                return true;
            }
        }
        return false;
    }
}
