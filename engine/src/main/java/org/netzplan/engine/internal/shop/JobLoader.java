package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Components;

/**
 * Loads a job into the first gaps that the jobs before it have left. The members of a cycle structure keep the order
 * that they have in a feasible plan: when one breaks a lag, the member at its other end may no longer start so early,
 * and the structure is fitted again from there. Pinned activities stay as they are in that plan.
 */
final class JobLoader {
    private static final int STEPS = 500;
    private static final int STEPS_PER_MEMBER = 50;

    /** Of the last job loaded: by how much it misses pins and deadlines, and when it ends. */
    long missed;

    long end;

    private final Plant plant;
    private final Components components;
    private final Objective objective;
    private final Jobs jobs;
    private final Links links;
    private final Fitter fitter;
    private final long[] earliest;
    private final boolean[] pinned;
    /** Like {@link Components#members}, in the order of placing. */
    private final int[] members;

    private final int[] position;
    /** By component, whether its members follow each other and so cannot be in each other's way. */
    private final boolean[] inARow;

    /** Without materials and changeovers, activities at different times have nothing to do with each other. */
    private final boolean apartInTime;

    private final long[] floor;

    JobLoader(Survey survey, Jobs jobs, Links links, ModeMenu menu, Plan feasible, Budget budget) {
        this.plant = survey.plant();
        this.components = survey.components;
        this.objective = survey.objective;
        this.jobs = jobs;
        this.links = links;
        fitter = new Fitter(plant, links, menu, feasible, budget);
        earliest = new long[plant.size];
        pinned = new boolean[plant.size];
        for (int activity = 0; activity < plant.size; activity++) {
            earliest[activity] = Math.max(plant.activities[activity].release(), survey.earliest[activity]);
            pinned[activity] = earliest[activity] >= plant.activities[activity].latestStart();
        }
        apartInTime = plant.supplies.length == 0 && Arrays.stream(plant.clocks).allMatch(clock -> clock == null);
        members = new int[plant.size];
        position = new int[plant.size];
        inARow = new boolean[components.count];
        floor = new long[plant.size];
        for (int component = 0; component < components.count; component++) {
            int[] own = components.membersOf(component);
            Indices.sort(own, feasible.starts);
            System.arraycopy(own, 0, members, components.begin[component], own.length);
            inARow[component] = isInARow(own);
        }
        for (int at = 0; at < members.length; at++) {
            position[members[at]] = at;
        }
    }

    private boolean isInARow(int[] own) {
        boolean row = apartInTime;
        for (int i = 1; row && i < own.length; i++) {
            row = links.previous[own[i]] == own[i - 1];
        }
        return row;
    }

    /** False if they do not fit without the others, which a detour between families can bring about. */
    boolean bookPinned(Bookings bookings) {
        int[] all = Indices.where(plant.size, activity -> pinned[activity]);
        Indices.sort(all, fitter.start);
        for (int activity : all) {
            long pin = fitter.start[activity];
            if (!fitter.fit(activity, fitter.modes[activity], pin, bookings) || fitter.start[activity] != pin) {
                return false;
            }
            fitter.book(activity, bookings);
        }
        return true;
    }

    /** False if some activity of it has no place. */
    boolean load(int job, Bookings bookings) {
        missed = 0;
        end = 0;
        for (int component : jobs.claim(job, bookings.claimedBy)) {
            if (!loadComponent(component, true, bookings)) {
                return false;
            }
        }
        return true;
    }

    /** Prepares for loading single components, in these modes. */
    void begin(Mode[] modes) {
        missed = 0;
        end = 0;
        System.arraycopy(modes, 0, fitter.modes, 0, modes.length);
    }

    /**
     * Loads a component, after all that it has lags from. False if some activity of it has no place.
     *
     * @param chooses otherwise its activities keep their modes
     */
    boolean loadComponent(int component, boolean chooses, Bookings bookings) {
        fitter.chooses = chooses;
        int first = components.begin[component];
        int beyond = components.begin[component + 1];
        if (!settle(first, beyond, inARow[component], bookings)) {
            return false;
        }
        for (int at = first; at < beyond; at++) {
            book(members[at], bookings);
        }
        return true;
    }

    /** Of what is loaded. Not to be changed. */
    long[] finishes() {
        return fitter.finish;
    }

    private void book(int activity, Bookings bookings) {
        long start = fitter.start[activity];
        if (pinned[activity]) {
            missed += fitter.ready(activity, fitter.modes[activity], start) - start;
        } else {
            Activity given = plant.activities[activity];
            missed += Math.max(
                    0,
                    Math.max(
                            start - Math.min(start, given.latestStart()),
                            fitter.finish[activity] - Math.min(fitter.finish[activity], given.deadline())));
            fitter.book(activity, bookings);
        }
        end = Math.max(end, fitter.finish[activity]);
    }

    private boolean settle(int first, int beyond, boolean apart, Bookings bookings) {
        for (int at = first; at < beyond; at++) {
            floor[members[at]] = earliest[members[at]];
            fitter.fitted[members[at]] = pinned[members[at]];
        }
        boolean alone = apart || beyond - first == 1;
        Bookings view = alone ? bookings : sketchOn(bookings, first, first);
        long steps = STEPS + (long) STEPS_PER_MEMBER * (beyond - first);
        for (int at = first; at < beyond; ) {
            int activity = members[at];
            int next = pinned[activity] || (--steps > 0 && fitter.fit(activity, floor[activity], view))
                    ? afterRaisingBrokenLags(activity)
                    : -1;
            if (next < 0) {
                Arrays.fill(fitter.fitted, true);
                return false;
            }
            for (int i = next; i <= at; i++) {
                fitter.fitted[members[i]] = pinned[members[i]];
            }
            if (next > at) {
                fitter.fitted[activity] = true;
            }
            if (!alone && next > at && !pinned[activity]) {
                fitter.book(activity, view);
            } else if (!alone && next <= at) {
                view = sketchOn(bookings, first, next);
            }
            at = next;
        }
        return true;
    }

    private Bookings sketchOn(Bookings bookings, int first, int beyond) {
        Bookings sketch = bookings.sketch();
        for (int at = first; at < beyond; at++) {
            if (!pinned[members[at]]) {
                fitter.book(members[at], sketch);
            }
        }
        return sketch;
    }

    private int afterRaisingBrokenLags(int activity) {
        int next = position[activity] + 1;
        Mode mode = fitter.modes[activity];
        for (Lag lag : links.reversible[activity]) {
            int head = lag.to();
            if (position[head] <= position[activity]
                    && !pinned[head]
                    && lag.holdsFor(mode.way, fitter.modes[head].way)) {
                long least = fitter.modes[head].pace.earliestAfter(lag, mode.pace, fitter.start[activity]);
                if (least > fitter.start[head]) {
                    floor[head] = Math.max(floor[head], least);
                    next = Math.min(next, position[head]);
                }
            }
        }
        return next;
    }

    /** With these finishes. */
    long tardiness(int job, long[] finishes) {
        if (job >= objective.due.length) {
            return 0;
        }
        long late = 0;
        for (DueDate.End last : objective.ends[job]) {
            late = Math.max(late, last.completion(finishes[last.activity()]) - objective.due[job]);
        }
        return objective.weight[job] * late;
    }

    /** Once all jobs are loaded, and none has missed anything. */
    Plan plan() {
        return new Plan(fitter.modes.clone(), fitter.start.clone());
    }
}
