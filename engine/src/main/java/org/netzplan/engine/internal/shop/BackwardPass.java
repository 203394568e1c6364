package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * Tells how urgent each activity of a plan is, by packing the plan towards the times at which its jobs are done or due.
 * It counts in the plant's usual working time and leaves out reservations, changeovers and materials, so its starts are
 * no schedule. They only give the order for one.
 */
final class BackwardPass {
    /** Time runs backwards from here, which is far from any reservation. */
    private static final long ORIGIN = -NEVER / 2;

    /** By activity, in working time. */
    final long[] latestStart;

    private final Plant plant;
    private final Links links;
    private final Objective objective;
    private final Shifts shifts;
    private final Profile free;
    private final Budget budget;

    /** Of the plan, in working time. */
    private final long[] finish;

    private final long[] length;
    private final long[] ownLimit;

    /** By activity, how long before its start the step before it must finish; then the same for its other lags. */
    private final long[][] lead;

    private final Mode[] modes;
    private final int[] byFinish;
    private final long[] latestFinish;
    private final long[] key;

    BackwardPass(Plant plant, Links links, Objective objective, int[] topological, Budget budget) {
        this.plant = plant;
        this.links = links;
        this.objective = objective;
        this.budget = budget;
        shifts = new Shifts(plant);
        free = plant.unreserved.fork();
        latestStart = new long[plant.size];
        finish = new long[plant.size + 1];
        length = new long[plant.size];
        ownLimit = new long[plant.size];
        lead = new long[plant.size][];
        Arrays.setAll(lead, activity -> new long[1 + links.othersInto[activity].length]);
        modes = new Mode[plant.size];
        byFinish = topological.clone();
        latestFinish = new long[plant.size + 1];
        key = new long[plant.size];
    }

    /** Takes the plan that the next passes begin with. */
    void take(Mode[] chosen, long[] starts, long[] finishes) {
        System.arraycopy(chosen, 0, modes, 0, modes.length);
        long end = -NEVER;
        for (int activity = 0; activity < plant.size; activity++) {
            finish[activity] = shifts.worked(activity, finishes[activity]);
            length[activity] = finish[activity] - shifts.worked(activity, starts[activity]);
            end = Math.max(end, finish[activity]);
        }
        for (int activity = 0; activity < plant.size; activity++) {
            ownLimit[activity] = Math.min(end, limitByWindow(activity));
            measureLags(activity, starts);
        }
        for (int date = 0; date < objective.due.length; date++) {
            long done = objective.due[date];
            for (DueDate.End last : objective.ends[date]) {
                done = Math.max(done, last.completion(finishes[last.activity()]));
            }
            for (DueDate.End last : objective.ends[date]) {
                int activity = last.activity();
                ownLimit[activity] = Math.min(ownLimit[activity], shifts.worked(activity, last.lastFinish(done)));
            }
        }
        Indices.sort(byFinish, finish);
        budget.spend((shifts.exist() ? 50L : 30L) * plant.size);
    }

    private long limitByWindow(int activity) {
        Activity given = plant.activities[activity];
        long byStart =
                given.latestStart() < NEVER ? shifts.worked(activity, given.latestStart()) + length[activity] : NEVER;
        return given.deadline() < NEVER ? Math.min(byStart, shifts.worked(activity, given.deadline())) : byStart;
    }

    private void measureLags(int activity, long[] starts) {
        Mode mode = modes[activity];
        long start = finish[activity] - length[activity];
        lead[activity][0] = Math.min(links.gap[activity], start - finish[links.previous[activity]]);
        Lag[] lags = links.othersInto[activity];
        for (int i = 0; i < lags.length; i++) {
            int tail = lags[i].from();
            lead[activity][1 + i] = -NEVER;
            if (finish[tail] <= finish[activity] && lags[i].holdsFor(modes[tail].way, mode.way)) {
                long least = mode.pace.earliestAfter(lags[i], modes[tail].pace, starts[tail]);
                lead[activity][1 + i] = shifts.worked(activity, least) - finish[tail];
                budget.spend(shifts.exist() ? 90 : 15);
            }
        }
    }

    /**
     * Sets the latest starts of the activities that are not settled.
     *
     * @param delay by activity, how much later than in the plan it is to be; negative for earlier
     */
    void run(long[] delay, boolean[] settled) {
        free.reset();
        int[] order = new int[plant.size];
        int count = 0;
        for (int activity : byFinish) {
            latestFinish[activity] = ownLimit[activity] + delay[activity];
            key[activity] = finish[activity] + delay[activity];
            order[count] = activity;
            count += settled[activity] ? 0 : 1;
        }
        order = Arrays.copyOf(order, count);
        Indices.sort(order, key);
        for (int at = count - 1; at >= 0; at--) {
            int activity = order[at];
            long start = place(activity);
            latestStart[activity] = start;
            limit(links.previous[activity], start - lead[activity][0]);
            Lag[] lags = links.othersInto[activity];
            for (int i = 0; i < lags.length; i++) {
                limit(lags[i].from(), start - lead[activity][1 + i]);
            }
        }
        budget.spend(4L * plant.size + 50L * count);
    }

    private void limit(int activity, long time) {
        latestFinish[activity] = Math.min(latestFinish[activity], time);
    }

    private long place(int activity) {
        Mode mode = modes[activity];
        int held = length[activity] == 0 ? 0 : mode.resources.length;
        long time = ORIGIN - latestFinish[activity];
        for (int agreeing = 0, i = 0; agreeing < held; i = i + 1 == held ? 0 : i + 1) {
            long fit = free.lane(mode.resources[i]).earliestFit(time, length[activity], mode.amounts[i], budget);
            agreeing = fit == time ? agreeing + 1 : 1;
            time = fit;
        }
        for (int i = 0; i < held; i++) {
            free.lane(mode.resources[i]).add(time, time + length[activity], -mode.amounts[i]);
        }
        budget.spend(25L * held);
        return ORIGIN - time - length[activity];
    }
}
