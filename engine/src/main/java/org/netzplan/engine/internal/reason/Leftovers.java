package org.netzplan.engine.internal.reason;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Supply;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/** What a whole plan leaves free of each resource and material, and who had it before. */
final class Leftovers {
    private final Plant plant;
    private final long[] finishes;
    private final Profile free;

    /** By resource, those that hold it, in order of their finish. */
    private final IntList[] holders;

    /** By resource and segment of its skyline, the next segment with less free. Made when first needed. */
    private final int[] @Nullable [] tighter;

    /** By material and period, the level at its end. */
    private final long[][] levels;

    /** @param order the activities by start */
    Leftovers(Plant plant, Plan plan, long[] finishes, int[] order, Budget budget) {
        this.plant = plant;
        this.finishes = finishes;
        free = plant.unreserved.fork();
        holders = new IntList[plant.resources.length];
        Arrays.setAll(holders, resource -> new IntList());
        tighter = new int[holders.length][];
        levels = levels(plant, plan);
        int[] byFinish = order.clone();
        Indices.sort(byFinish, finishes);
        for (int activity : byFinish) {
            for (int resource : plan.modes[activity].resources) {
                holders[resource].add(activity);
            }
        }
        take(plan, order, budget);
    }

    /** In the order of starts, each skyline is passed once and needs no search. */
    private void take(Plan plan, int[] order, Budget budget) {
        int[] reached = new int[holders.length];
        for (int activity : order) {
            Mode mode = plan.modes[activity];
            long start = plan.starts[activity];
            for (int i = 0; i < mode.resources.length; i++) {
                Skyline skyline = free.lane(mode.resources[i]);
                int segment = reached[mode.resources[i]];
                while (skyline.from(segment + 1) <= start) {
                    segment++;
                }
                segment = skyline.split(segment, start);
                skyline.addUpTo(segment, finishes[activity], -mode.amounts[i]);
                reached[mode.resources[i]] = segment;
            }
            budget.spend(60L * mode.resources.length);
        }
    }

    private static long[][] levels(Plant plant, Plan plan) {
        long[][] levels = new long[plant.supplies.length][];
        Arrays.setAll(levels, material -> new long[plant.supplies[material].total.length]);
        for (int activity = 0; levels.length > 0 && activity < plant.size; activity++) {
            for (Way.Consumption taken : plan.modes[activity].consumes) {
                int period = plant.supplies[taken.material()].periodAt(plan.starts[activity]);
                levels[taken.material()][period] += taken.amount();
            }
        }
        for (int material = 0; material < levels.length; material++) {
            long used = 0;
            for (int period = 0; period < levels[material].length; period++) {
                used += levels[material][period];
                levels[material][period] = plant.supplies[material].total[period] - used;
            }
        }
        return levels;
    }

    /** The first moment from {@code time} on with less than the amount free, or {@code NEVER}. */
    long nextShortage(int resource, long amount, long time) {
        Skyline skyline = free.lane(resource);
        int segment = skyline.segmentAt(time);
        while (segment < skyline.segments() && skyline.shortage(segment, amount) == 0) {
            segment = tighter(resource)[segment];
        }
        return segment == skyline.segments() ? NEVER : Math.max(time, skyline.from(segment));
    }

    private int[] tighter(int resource) {
        int[] next = tighter[resource];
        if (next == null) {
            Skyline skyline = free.lane(resource);
            next = new int[skyline.segments()];
            for (int segment = next.length - 1; segment >= 0; segment--) {
                int later = segment + 1;
                while (later < next.length && skyline.free(later) >= skyline.free(segment)) {
                    later = next[later];
                }
                next[segment] = later;
            }
            tighter[resource] = next;
        }
        return next;
    }

    /** Where the last shortage that meets {@code [from, to)} ends, or {@code from}. */
    long endOfShortage(int resource, long amount, long from, long to) {
        return free.lane(resource).endOfLastObstacle(from, to, amount);
    }

    /** The number of the resource's holders that have finished by the time. */
    int finishedBy(int resource, long time) {
        int low = 0;
        for (int high = holders[resource].size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (finishes[holders[resource].get(middle)] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The holder at that place in the order of finishes, or {@link Cause#NONE} beyond either end. */
    int holder(int resource, int place) {
        return place < 0 || place >= holders[resource].size() ? Cause.NONE : holders[resource].get(place);
    }

    /** The receipt after {@code from} without which so much could not be taken before {@code start}, or {@code from}. */
    long receiptNeeded(Way.Consumption taken, long from, long start) {
        Supply supply = plant.supplies[taken.material()];
        for (int period = supply.periodAt(start); period > 0 && supply.from[period] > from; period--) {
            if (levels[taken.material()][period - 1] < taken.amount()) {
                return supply.from[period];
            }
        }
        return from;
    }
}
