package org.netzplan.engine.internal.reason;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Supply;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** What a whole plan leaves free of each resource and material, and who had it before. */
final class Leftovers {
    /** Most shortages are this near, and are found sooner by walking than by making an index. */
    private static final int NEAR_SEGMENTS = 32;

    private final Plant plant;
    private final long[] finishes;
    private final Skyline[] free;

    /** By resource, those that hold it, in order of their finish. */
    private final int[][] holders;

    /** By resource and segment of its skyline, the next segment with less free. Made when first needed. */
    private final int[] @Nullable [] tighter;

    /** By material and period, the level at its end. */
    private final long[][] levels;

    /** @param order the activities by start */
    Leftovers(Plant plant, Plan plan, long[] finishes, int[] order, Budget budget) {
        this.plant = plant;
        this.finishes = finishes;
        free = new Skyline[plant.resources.length];
        holders = new int[free.length][];
        tighter = new int[free.length][];
        levels = levels(plant, plan);
        sweep(plan, order, budget);
    }

    /** Passes all starts and finishes in the order of time. */
    private void sweep(Plan plan, int[] byStart, Budget budget) {
        int[] held = new int[free.length];
        for (Mode mode : plan.modes) {
            for (int resource : mode.resources) {
                held[resource]++;
            }
        }
        Skyline.Sweep[] sweeps = new Skyline.Sweep[free.length];
        for (int resource = 0; resource < free.length; resource++) {
            sweeps[resource] = new Skyline.Sweep(plant.unreserved.lane(resource), 2 * held[resource]);
            holders[resource] = new int[held[resource]];
        }
        int[] byFinish = byStart.clone();
        Indices.sort(byFinish, finishes);
        int started = 0;
        for (int ending : byFinish) {
            for (; started < byStart.length && plan.starts[byStart[started]] < finishes[ending]; started++) {
                Mode mode = plan.modes[byStart[started]];
                for (int i = 0; i < mode.resources.length; i++) {
                    sweeps[mode.resources[i]].change(plan.starts[byStart[started]], -mode.amounts[i]);
                }
            }
            Mode mode = plan.modes[ending];
            for (int i = 0; i < mode.resources.length; i++) {
                int resource = mode.resources[i];
                sweeps[resource].change(finishes[ending], mode.amounts[i]);
                holders[resource][holders[resource].length - held[resource]--] = ending;
            }
            budget.spend(60L * mode.resources.length);
        }
        Arrays.setAll(free, resource -> sweeps[resource].finish());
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

    /** The first moment in {@code [from, to)} with less than the amount free, or {@code to}. */
    long nextShortage(int resource, long amount, long from, long to) {
        Skyline skyline = free[resource];
        int segment = skyline.segmentAt(from);
        int far = segment + NEAR_SEGMENTS;
        while (skyline.from(segment) < to && skyline.shortage(segment, amount) == 0) {
            segment = segment < far ? segment + 1 : tighter(resource)[segment];
        }
        return Math.min(to, Math.max(from, skyline.from(segment)));
    }

    private int[] tighter(int resource) {
        int[] next = tighter[resource];
        if (next == null) {
            Skyline skyline = free[resource];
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
        return free[resource].endOfLastObstacle(from, to, amount);
    }

    /** The number of the resource's holders that have finished by the time. */
    int finishedBy(int resource, long time) {
        int low = 0;
        for (int high = holders[resource].length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (finishes[holders[resource][middle]] <= time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The holder at that place in the order of finishes, or {@link Cause#NONE} beyond either end. */
    int holder(int resource, int place) {
        return place < 0 || place >= holders[resource].length ? Cause.NONE : holders[resource][place];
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
