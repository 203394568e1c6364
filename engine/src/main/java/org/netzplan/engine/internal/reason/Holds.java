package org.netzplan.engine.internal.reason;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Cause.Kind;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;

/**
 * For each activity, the rule that forbids the last earlier start that its calendar has. Of several, the one that lasts
 * longest wins. Activities that lags tie together hold each other, so a lag is blamed only once its tail has a cause
 * of its own: following the causes then leads out of a cycle structure wherever something outside holds it.
 */
final class Holds {
    private static final Cause NOW = Cause.of(Kind.NOW);

    private static final Cause PIN = Cause.of(Kind.PIN);
    private static final Cause CHOICE = Cause.of(Kind.CHOICE);

    /** By activity, the cause with breaks left out of account. */
    final Cause[] causes;

    /** By activity, the one at which following the lags that hold it ends. */
    final int[] roots;

    private final Layout layout;
    private final Plant plant;

    /** By activity, the last start before its own that its calendar has. */
    private final long[] earlier;

    /** By activity, when its cause lets go. */
    private final long[] until;

    /** Held only by lags from activities that have no cause yet. */
    private final boolean[] waiting;

    private int waitingCount;

    Holds(Layout layout, Budget budget) {
        this.layout = layout;
        plant = layout.plant;
        causes = new Cause[plant.size];
        roots = new int[plant.size];
        earlier = new long[plant.size];
        until = new long[plant.size];
        waiting = new boolean[plant.size];
        boolean[] seen = new boolean[plant.size];
        IntList explained = new IntList();
        for (int activity : layout.order) {
            find(activity, seen);
            seen[activity] = true;
            if (!waiting[activity] && waitingCount > 0) {
                explained.add(activity);
                passOn(explained);
            }
            budget.spend(100 + 10L * plant.lagsInto[activity].length);
        }
    }

    /** The cause as it is told: a break takes the blame where it follows on now, or open time was too short to use. */
    Cause of(int activity) {
        Cause cause = causes[activity];
        WorkCalendar hours = layout.modes[activity].pace.calendar();
        long start = layout.starts[activity];
        if (hours == null || until[activity] >= start || cause.kind() == Kind.CHOICE) {
            return cause;
        }
        if (cause.kind() != Kind.NOW && hours.workBefore(until[activity]) == hours.workBefore(start)) {
            return cause;
        }
        int behind = cause.kind() == Kind.LAG ? cause.subject() : cause.behind();
        return new Cause(Kind.CALENDAR, layout.leastOpenResource(activity, until[activity], start), behind);
    }

    private void find(int activity, boolean[] seen) {
        roots[activity] = activity;
        if (layout.isPinned(activity)) {
            causes[activity] = PIN;
            until[activity] = layout.starts[activity];
            return;
        }
        earlier[activity] = layout.modes[activity].pace.previousStart(layout.starts[activity] - 1);
        causes[activity] = CHOICE;
        until[activity] = earlier[activity];
        long release = plant.activities[activity].release();
        if (release > until[activity]) {
            causes[activity] = release > plant.project.now() ? Cause.of(Kind.RELEASE, activity) : NOW;
            until[activity] = release;
        }
        Lag unexplained = null;
        for (Lag lag : plant.lagsInto[activity]) {
            long bound = boundOf(lag);
            if (bound <= until[activity]) {
                continue;
            }
            if (lag.from() == activity || (seen[lag.from()] && !waiting[lag.from()])) {
                blame(activity, Kind.LAG, lag.from(), Cause.NONE, bound);
            } else {
                unexplained = lag;
            }
        }
        findMaterial(activity);
        findResource(activity);
        if (causes[activity].kind() == Kind.LAG) {
            roots[activity] = roots[causes[activity].subject()];
        } else if (causes[activity].kind() == Kind.CHOICE && unexplained != null) {
            blame(activity, Kind.LAG, unexplained.from(), Cause.NONE, boundOf(unexplained));
            waiting[activity] = true;
            waitingCount++;
        }
    }

    private long boundOf(Lag lag) {
        int head = lag.to();
        if (!layout.binds(lag)) {
            return -NEVER;
        }
        if (lag.from() != head) {
            return layout.earliestHead(lag);
        }
        return layout.modes[head].pace.earliestAfter(lag, layout.modes[head].pace, earlier[head]);
    }

    private void findMaterial(int activity) {
        for (Way.Consumption taken : layout.modes[activity].consumes) {
            long receipt = layout.leftovers.receiptNeeded(taken, until[activity], layout.starts[activity]);
            blame(activity, Kind.MATERIAL, taken.material(), Cause.NONE, receipt);
        }
    }

    private void findResource(int activity) {
        Mode mode = layout.modes[activity];
        long start = layout.starts[activity];
        if (until[activity] >= start || mode.resources.length == 0) {
            return;
        }
        long from = Math.max(-NEVER / 2, earlier[activity]);
        long to = Math.min(start, mode.pace.finish(from));
        for (int i = 0; i < mode.resources.length; i++) {
            int resource = mode.resources[i];
            long free = Math.min(start, layout.leftovers.endOfShortage(resource, mode.amounts[i], from, to));
            if (free > until[activity]) {
                int last = lastHolder(resource, free);
                boolean justLeft = last != Cause.NONE && layout.finishes[last] == free;
                blame(activity, Kind.RESOURCE, resource, justLeft ? last : Cause.NONE, free);
            }
            ChangeoverClock clock = plant.clocks[resource];
            if (clock != null) {
                findChangeover(activity, resource, clock);
            }
        }
    }

    private void findChangeover(int activity, int machine, ChangeoverClock clock) {
        int before = lastHolder(machine, layout.starts[activity]);
        int family = plant.activities[activity].family();
        long needed = before == Cause.NONE
                ? clock.changeovers.first(family)
                : clock.changeovers.between(plant.activities[before].family(), family);
        long ready = clock.ready(before == Cause.NONE ? -NEVER : layout.finishes[before], needed);
        blame(activity, needed > 0 ? Kind.CHANGEOVER : Kind.RESOURCE, machine, before, ready);
    }

    private int lastHolder(int resource, long time) {
        return layout.leftovers.holder(resource, layout.leftovers.finishedBy(resource, time) - 1);
    }

    private void blame(int activity, Kind kind, int subject, int behind, long end) {
        if (end > until[activity]) {
            causes[activity] = new Cause(kind, subject, behind);
            until[activity] = end;
        }
    }

    /** Empties the list, and explains all that wait for one in it. */
    private void passOn(IntList explained) {
        while (!explained.isEmpty()) {
            int tail = explained.removeLast();
            for (Lag lag : plant.lagsFrom[tail]) {
                int head = lag.to();
                if (waiting[head] && boundOf(lag) > earlier[head]) {
                    causes[head] = Cause.of(Kind.LAG, tail);
                    until[head] = boundOf(lag);
                    roots[head] = roots[tail];
                    waiting[head] = false;
                    waitingCount--;
                    explained.add(head);
                }
            }
        }
    }
}
