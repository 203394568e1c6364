package org.netzplan.planner.internal.verify;

import java.util.List;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Schedule;

/**
 * Checks where a schedule puts each activity on its own. The finishes are worked out again from the starts, and for
 * work that has started from its actual.
 */
final class Placement {
    final boolean[] placed;
    final long[] start;
    final long[] finish;
    /** The working time that lies in this plan: for work that has started, what is left. */
    final long[] work;
    /** When that work begins, which for running work is now. */
    final long[] begin;

    final Entries entries;
    final OpeningTimes openingTimes;

    private final Problem problem;
    private final Activities activities;
    private final WorkingTime[] hours;
    private final long now;

    Placement(Problem problem, Schedule schedule, List<String> violations, Cancellation cancellation) {
        this.problem = problem;
        this.activities = problem.activities();
        now = problem.site().now();
        entries = new Entries(problem, schedule, violations, cancellation);
        openingTimes = new OpeningTimes(problem, schedule, cancellation);
        placed = entries.placed;
        start = entries.start;
        finish = entries.finish;
        begin = start.clone();
        work = new long[activities.count];
        hours = new WorkingTime[activities.count];
        for (int i = 0; i < activities.count; i++) {
            if (placed[i]) {
                Fact fact = problem.facts().of(i);
                work[i] = fact == null ? entries.recipe(i).duration() : left(fact);
                if (fact == null || fact.stopped()) {
                    checkPlanned(i, fact != null);
                } else {
                    checkSettled(i, fact);
                }
            }
            cancellation.spend(1);
        }
    }

    private long left(Fact fact) {
        return fact.leftIn(entries.way[fact.activity()], activities.ways(fact.activity()), leftInUse(fact));
    }

    /** What is left of the way that was in use. */
    long leftInUse(Fact fact) {
        long duration = activities.ways(fact.activity()).get(fact.way()).duration();
        return fact.remaining() != Fact.NOT_GIVEN
                ? fact.remaining()
                : Math.max(
                        1,
                        duration
                                - openingTimes
                                        .of(fact.calendar())
                                        .between(fact.start(), problem.site().now()));
    }

    /** Nothing binds it but its actual. */
    private void checkSettled(int i, Fact fact) {
        hours[i] = openingTimes.of(fact.calendar());
        if (hours[i].after(now, work[i]) == WorkingTime.UNKNOWN) {
            hours[i] = WorkingTime.ALWAYS;
        }
        begin[i] = Math.min(now, fact.finish());
        long end = hours[i].after(begin[i], work[i]);
        if (start[i] != fact.start() || finish[i] != end) {
            entries.violate(
                    i,
                    "lies from " + show(start[i]) + " to " + show(finish[i]) + ", but its actual gives "
                            + show(fact.start()) + " to " + show(end));
            start[i] = fact.start();
            finish[i] = end;
        }
    }

    private void checkPlanned(int i, boolean resumed) {
        hours[i] = openingTimes.of(entries.resources[i]);
        if (start[i] < openingTimes.from || start[i] > openingTimes.limit) {
            checkStart(i, resumed);
            placed[i] = entries.violate(
                    i, "starts at " + show(start[i]) + ", outside the time for which calendars are followed");
            return;
        }
        checkWork(i);
        checkStart(i, resumed);
        if (finish[i] > activities.deadline[i]) {
            entries.violate(
                    i, "finishes at " + show(finish[i]) + ", after its deadline " + show(activities.deadline[i]));
        }
    }

    private void checkWork(int i) {
        long end = completing(i, work[i]);
        if (end == WorkingTime.UNKNOWN) {
            placed[i] = entries.violate(
                    i, "cannot do its " + work[i] + " of work from " + show(start[i]) + " to " + show(finish[i]));
            return;
        }
        if (hours[i].between(start[i], start[i] + 1) == 0) {
            entries.violate(
                    i,
                    "starts at " + show(start[i])
                            + ", when the calendar of one of its resources is closed, or that is down");
        } else if (!activities.get(i).getPausable() && end != start[i] + work[i]) {
            entries.violate(
                    i, "is not pausable, but runs into a break in its calendar after its start at " + show(start[i]));
        }
        if (finish[i] != end) {
            entries.violate(
                    i,
                    "has the finish " + show(finish[i]) + ", but its start " + show(start[i]) + " and its duration "
                            + work[i] + " give " + show(end));
            finish[i] = end;
        }
    }

    /** A pin before now does not bind what is left of stopped work. */
    private void checkStart(int i, boolean resumed) {
        long pin = resumed && activities.pin[i] < now ? Clock.NONE : activities.pin[i];
        long release = Math.max(activities.ownRelease[i], pin == Clock.NONE ? now : pin);
        if (pin != Clock.NONE && start[i] != pin) {
            entries.violate(i, "starts at " + show(start[i]) + ", but is pinned by its fixedStart to " + show(pin));
        }
        if (start[i] < release && release != pin) {
            String bound = pin != Clock.NONE || release > now ? "its release " : now > 0 ? "now, " : "time ";
            entries.violate(i, "starts at " + show(start[i]) + ", before " + bound + show(release));
        }
    }

    /** When an activity has done so much of the work that lies in this plan. */
    long completing(int i, long done) {
        return hours[i].after(begin[i], Math.min(done, work[i]));
    }

    /** When it goes on after so much of that. */
    long resumingAfter(int i, long done) {
        return done >= work[i] ? finish[i] : completing(i, done + 1) - 1;
    }

    /** Whether it takes room from its resources in this plan. */
    boolean holds(int i) {
        return placed[i] && work[i] > 0;
    }

    private String show(long time) {
        return problem.clock().show(time);
    }
}
