package org.netzplan.engine.internal.place;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/**
 * Finds the mode in which one activity breaks its lags least, and then ends soonest without wasting much. Pools are
 * settled one after the other, following up only the best few members, so their sizes add up instead of multiplying.
 */
final class ModeChooser {
    /** Once a mode is found, this many members of a pool are combined with the next pool. */
    private static final int FOLLOWED_UP = 2;
    /** Bounds the look for members that have any hours in common. */
    private static final int MOST_TRIALS = 20_000;

    record Spot(Mode mode, long start, long breach, long cost) {}

    private static final Comparator<Spot> BEST_FIRST =
            Comparator.comparingLong(Spot::breach).thenComparingLong(Spot::cost);

    private final Plant plant;
    private final Occupancy occupancy;
    private final PartialPlan draft;
    private final Budget budget;
    private @Nullable Spot best;
    private int trials;

    ModeChooser(Plant plant, Occupancy occupancy, PartialPlan draft, Budget budget) {
        this.plant = plant;
        this.occupancy = occupancy;
        this.draft = draft;
        this.budget = budget;
    }

    /** Null if no mode keeps the activity's own window. A wanted mode is taken if it does. */
    @Nullable
    Spot choose(int activity, @Nullable Mode wanted) {
        best = null;
        Spot wished = wanted == null ? null : tryOut(activity, wanted, -NEVER);
        if (wished != null) {
            return wished;
        }
        for (int way = 0; way < plant.activities[activity].ways(); way++) {
            trials = 0;
            Mode mode = plant.mode(activity, way);
            Spot spot = tryOut(activity, mode, -NEVER);
            if (spot != null) {
                complete(activity, spot);
            }
        }
        exchangeMembers(activity);
        return best;
    }

    /**
     * The member of the first pool that is free soonest may be so only while no member of the next one is. So each
     * member in turn is chosen again, given all the others.
     */
    private void exchangeMembers(int activity) {
        Spot before = null;
        while (best != null && best.mode().members.length > 1 && !best.equals(before)) {
            before = best;
            int way = before.mode().way;
            List<Way.PoolDemand> demands = plant.activities[activity].way(way).poolDemands();
            int[] chosen = before.mode().members;
            for (int i = 0; i < demands.size(); i++) {
                for (int member : plant.pools[demands.get(i).pool()]) {
                    int[] members = chosen.clone();
                    members[i] = member;
                    Spot spot =
                            member == chosen[i] ? null : tryOut(activity, plant.mode(activity, way, members), -NEVER);
                    if (spot != null && BEST_FIRST.compare(spot, best) < 0) {
                        best = spot;
                        chosen = members;
                    }
                }
            }
        }
    }

    private void complete(int activity, Spot partial) {
        Mode mode = partial.mode();
        List<Way.PoolDemand> demands = plant.activities[activity].way(mode.way).poolDemands();
        if (mode.members.length == demands.size()) {
            best = best == null || BEST_FIRST.compare(partial, best) < 0 ? partial : best;
            return;
        }
        boolean lastPool = mode.members.length + 1 == demands.size();
        List<Spot> longer = new ArrayList<>();
        for (int member : plant.pools[demands.get(mode.members.length).pool()]) {
            Spot spot = tryOut(activity, plant.with(activity, mode, member), partial.start());
            if (spot != null && lastPool) {
                complete(activity, spot);
            } else if (spot != null) {
                longer.add(spot);
            }
        }
        longer.sort(BEST_FIRST);
        for (int i = 0; i < longer.size() && trials < MOST_TRIALS && (best == null || i < FOLLOWED_UP); i++) {
            if (longer.get(i).start() <= lastUsefulStart(longer.get(i).mode())) {
                complete(activity, longer.get(i));
            }
        }
    }

    private @Nullable Spot tryOut(int activity, Mode mode, long notBefore) {
        trials++;
        budget.spend(70);
        if (!plant.isWithinCapacity(mode)) {
            return null;
        }
        long last = Math.min(lastUsefulStart(mode), plant.lastStart(activity, mode.pace));
        long start = occupancy.earliestFit(activity, mode, Math.max(notBefore, draft.earliest(activity, mode)), last);
        if (start > last || start >= NEVER) {
            return null;
        }
        // The time that it takes from others counts half as much as its own.
        long taken = mode.pace.duration() + Math.max(0, occupancy.waste(activity, mode, start));
        return new Spot(mode, start, draft.breach(activity, mode, start), mode.pace.finish(start) + taken / 2);
    }

    private long lastUsefulStart(Mode mode) {
        long duration = mode.pace.duration();
        return best == null || best.breach() > 0 ? NEVER : best.cost() - duration - duration / 2 - 1;
    }
}
