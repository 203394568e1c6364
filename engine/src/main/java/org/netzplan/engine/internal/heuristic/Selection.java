package org.netzplan.engine.internal.heuristic;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Distances;

/** The decision set, and the choice from it: by the rule alone (serial) or by time and then the rule (parallel). */
final class Selection {
    /** The pairwise rules WCS and RSM look at this many candidates, those with the smallest latest starts. */
    private static final int RIVALS = 6;

    /** What has a pin or a deadline ahead precedes everything else in the strict order, through the project start. */
    private static final int ANCHORED = 1 << 30;

    private static final int SHIFTED = 1 << 29;
    private static final int FAILURES_PER_TIER = 2;

    final IntList eligible = new IntList();

    private final Analysis analysis;
    private final Priorities priorities;
    private final PartialSchedule schedule;
    private final Windows windows;
    private final Budget budget;
    /** A time before which an activity is known not to fit. */
    private final long[] fit;
    /** Higher tiers go before lower ones, whatever the rule says. */
    private final int[] tier;

    private final boolean[] listed;
    private final int[] rivals;
    private final long[] rivalKeys;
    private int rivalCount;

    Selection(Analysis analysis, Priorities priorities, PartialSchedule schedule, Budget budget) {
        this.analysis = analysis;
        this.priorities = priorities;
        this.schedule = schedule;
        this.windows = schedule.windows;
        this.budget = budget;
        fit = analysis.earliest.clone();
        tier = new int[fit.length];
        for (int activity = 0; activity < tier.length; activity++) {
            tier[activity] = analysis.anchored[activity] ? ANCHORED : 0;
        }
        listed = new boolean[fit.length];
        boolean pairwise = priorities.rule == Settings.Rule.WCS || priorities.rule == Settings.Rule.RSM;
        rivals = new int[pairwise ? RIVALS : 1];
        rivalKeys = new long[rivals.length];
    }

    long earliestFit(int activity) {
        fit[activity] = schedule.earliestFit(activity, fit[activity]);
        return fit[activity];
    }

    /** Call when members of a component have been taken back, and none of them started before {@code freedFrom}. */
    void reconsider(int component, long freedFrom) {
        for (int i = eligible.size() - 1; i >= 0; i--) {
            int activity = eligible.get(i);
            fit[activity] = analysis.components.of[activity] == component
                    ? -NEVER
                    : Math.min(fit[activity], analysis.network.timing.lastStartToFinishBy(activity, freedFrom));
            if (!windows.eligible(activity)) {
                listed[activity] = false;
                eligible.removeAt(i);
            }
        }
        budget.spend(3L * eligible.size());
    }

    void remove(int activity) {
        int at = eligible.size() - 1;
        while (eligible.get(at) != activity) {
            at--;
        }
        eligible.removeAt(at);
        listed[activity] = false;
    }

    /** Takes in what has become eligible. */
    void update() {
        while (!windows.mayBeEligible.isEmpty()) {
            int activity = windows.mayBeEligible.removeLast();
            if (!listed[activity] && windows.eligible(activity)) {
                eligible.add(activity);
                listed[activity] = true;
                fit[activity] = -NEVER;
            }
        }
    }

    /**
     * Backward scheduling goes round in circles when the same rivals get in the way after each shift. So a structure
     * that needed a step goes before other work, and within it the activities that came too late most often go first.
     */
    void cameTooLate(int activity) {
        Components components = analysis.components;
        int component = components.of[activity];
        if ((tier[activity] & SHIFTED) == 0) {
            for (int member : components.membersOf(component)) {
                tier[member] |= SHIFTED;
            }
        }
        tier[activity]++;
    }

    /** Chooses from the component {@code only}, or from all if that is -1. */
    int choose(Settings.Scheme scheme, int only) {
        int top = 0;
        rivalCount = 0;
        long now = Long.MAX_VALUE;
        for (int i = 0; i < eligible.size(); i++) {
            int activity = eligible.get(i);
            int level = level(activity, only);
            if (level < top) {
                continue;
            }
            if (level > top) {
                top = level;
                rivalCount = 0;
                now = Long.MAX_VALUE;
            }
            if (scheme == Settings.Scheme.PARALLEL) {
                if (Math.max(fit[activity], windows.earliest[activity]) > now || earliestFit(activity) > now) {
                    continue;
                }
                if (fit[activity] < now) {
                    now = fit[activity];
                    rivalCount = 0;
                }
            }
            offer(activity);
        }
        budget.spend(6L * eligible.size());
        return rivalCount == 1 ? rivals[0] : leastWorstCaseSlack();
    }

    private int level(int activity, int only) {
        return only >= 0 && analysis.components.of[activity] != only ? -1 : tier[activity] / FAILURES_PER_TIER;
    }

    private void offer(int activity) {
        long key = priorities.key(activity, windows.earliest[activity], windows.latest[activity]);
        if (rivalCount == rivals.length && key > rivalKeys[rivalCount - 1]) {
            return;
        }
        int at = rivalCount;
        for (; at > 0 && goesBefore(activity, key, at - 1); at--) {
            if (at < rivals.length) {
                rivals[at] = rivals[at - 1];
                rivalKeys[at] = rivalKeys[at - 1];
            }
        }
        if (at < rivals.length) {
            rivals[at] = activity;
            rivalKeys[at] = key;
            rivalCount = Math.min(rivals.length, rivalCount + 1);
        }
    }

    private boolean goesBefore(int activity, long key, int place) {
        if (key != rivalKeys[place]) {
            return key < rivalKeys[place];
        }
        int rival = rivals[place];
        long[] latest = windows.latest;
        return latest[activity] != latest[rival] ? latest[activity] < latest[rival] : activity < rival;
    }

    /** WCS picks the activity that suffers most from another going first; RSM the one that makes others suffer least. */
    private int leastWorstCaseSlack() {
        for (int i = 0; i < rivalCount; i++) {
            earliestFit(rivals[i]);
        }
        int best = rivals[0];
        long bestValue = Long.MAX_VALUE;
        for (int i = 0; i < rivalCount; i++) {
            int candidate = rivals[i];
            long value = priorities.rule == Settings.Rule.WCS ? Long.MAX_VALUE : Long.MIN_VALUE;
            for (int k = 0; k < rivalCount; k++) {
                int other = rivals[k];
                if (k != i) {
                    value = priorities.rule == Settings.Rule.WCS
                            ? Math.min(
                                    value, windows.latest[candidate] - (startAfter(other, candidate) - fit[candidate]))
                            : Math.max(value, finish(candidate) - windows.latest[other]);
                }
            }
            if (value < bestValue) {
                bestValue = value;
                best = candidate;
            }
        }
        budget.spend(30L * rivalCount * rivalCount);
        return best;
    }

    private long finish(int activity) {
        return analysis.network.timing.finish(activity, fit[activity]);
    }

    /** E(i, j): the earliest start of {@code second} once {@code first} is placed where it now fits. */
    private long startAfter(int first, int second) {
        long start = fit[second];
        Components components = analysis.components;
        Distances distances = analysis.distances(components.of[first]);
        if (distances != null && components.of[first] == components.of[second]) {
            start = Math.max(start, fit[first] + distances.row(components.rank[first])[components.rank[second]]);
        }
        long meeting = Math.max(fit[first], fit[second]);
        boolean clash = meeting < Math.min(finish(first), finish(second))
                && !schedule.free.hasRoomForBoth(analysis.network.usage, first, fit[first], second, fit[second]);
        return clash ? Math.max(start, finish(first)) : start;
    }
}
