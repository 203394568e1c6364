package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.List;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;

/** Where a schedule puts each activity of the request. The finishes are worked out again from the starts. */
final class Placement {
    /** Far beyond any schedule, yet safe to add to and subtract from. */
    private static final long CONCEIVABLE = Long.MAX_VALUE / 4;

    final boolean[] placed;
    final long[] start;
    final long[] finish;

    private final Problem problem;
    private final Activities activities;
    private final List<String> violations;
    private final WorkingTime[] calendars;

    Placement(Problem problem, Schedule schedule, List<String> violations, Cancellation cancellation) {
        this.problem = problem;
        this.activities = problem.activities();
        this.violations = violations;
        placed = new boolean[activities.count];
        start = new long[activities.count];
        finish = new long[activities.count];
        match(schedule.getActivities());
        calendars = problem.calendars().inUse() ? readCalendars(cancellation) : new WorkingTime[0];
        for (int i = 0; i < activities.count; i++) {
            if (placed[i]) {
                checkWork(i);
                checkWindow(i);
            }
            cancellation.spend(1);
        }
    }

    private void match(List<ScheduledActivity> listed) {
        boolean[] seen = new boolean[activities.count];
        int position = 0;
        for (ScheduledActivity entry : listed) {
            boolean inPlace =
                    position < activities.count && activities.id(position).equals(entry.getId());
            int i = inPlace ? position : activities.find(entry.getId());
            position++;
            if (i < 0) {
                violations.add(quote(entry.getId()) + " is in the schedule but not in the request");
            } else if (seen[i]) {
                violate(i, "is in the schedule more than once");
            } else {
                seen[i] = true;
                start[i] = entry.getStart();
                finish[i] = entry.getFinish();
                placed[i] = start[i] > -CONCEIVABLE && start[i] < CONCEIVABLE;
                if (!placed[i]) {
                    violate(i, "starts at " + start[i] + ", which is out of range");
                }
            }
        }
        for (int i = 0; i < activities.count; i++) {
            if (!seen[i]) {
                violate(i, "is missing from the schedule");
            }
        }
    }

    /** Covers the schedule and, for the sake of wrong ones, some weeks before it and a year after it. */
    private WorkingTime[] readCalendars(Cancellation cancellation) {
        long week = problem.clock().week();
        long from = problem.firstTime() - 4 * week;
        long limit = problem.calendars().lastTime(problem.firstTime());
        long last = from;
        for (int i = 0; i < activities.count; i++) {
            if (placed[i] && (start[i] < from || start[i] > limit)) {
                placed[i] = false;
                checkStart(i);
                violate(i, "starts at " + show(start[i]) + ", outside the time for which calendars are followed");
            } else if (placed[i]) {
                last = Math.max(last, Math.max(start[i], Math.min(limit, finish[i])));
            }
        }
        Stretches[] hours = problem.calendars().expand(from, Math.min(limit + 1, last + 53 * week), cancellation);
        WorkingTime[] read = new WorkingTime[hours.length];
        Arrays.setAll(read, i -> new WorkingTime(hours[i]));
        return read;
    }

    private void checkWork(int i) {
        long duration = activities.duration[i];
        long end = completing(i, duration);
        if (end == WorkingTime.UNKNOWN) {
            violate(i, "cannot do its " + duration + " of work from " + show(start[i]) + " to " + show(finish[i]));
            placed[i] = false;
            return;
        }
        if (activities.calendar[i] != Calendars.ALWAYS) {
            if (calendars[activities.calendar[i]].between(start[i], start[i] + 1) == 0) {
                violate(i, "starts at " + show(start[i]) + ", when the calendar of one of its resources is closed");
            } else if (!activities.get(i).getPausable() && end != start[i] + duration) {
                violate(
                        i,
                        "is not pausable, but runs into a break in its calendar after its start at " + show(start[i]));
            }
        }
        if (finish[i] != end) {
            violate(
                    i,
                    "has the finish " + show(finish[i]) + ", but its start " + show(start[i]) + " and its duration "
                            + duration + " give " + show(end));
            finish[i] = end;
        }
    }

    private void checkWindow(int i) {
        checkStart(i);
        if (finish[i] > activities.deadline[i]) {
            violate(i, "finishes at " + show(finish[i]) + ", after its deadline " + show(activities.deadline[i]));
        }
    }

    private void checkStart(int i) {
        long pin = activities.pin[i];
        long release = activities.release[i];
        long now = problem.site().now();
        if (pin != Clock.NONE && start[i] != pin) {
            violate(i, "starts at " + show(start[i]) + ", but is pinned by its fixedStart to " + show(pin));
        }
        if (start[i] < release && release != pin) {
            String bound = pin != Clock.NONE || release > now ? "its release " : now > 0 ? "now, " : "time ";
            violate(i, "starts at " + show(start[i]) + ", before " + bound + show(release));
        }
    }

    /** When an activity has done so much of its work. */
    long completing(int i, long work) {
        long done = Math.min(work, activities.duration[i]);
        if (done == 0 || activities.calendar[i] == Calendars.ALWAYS) {
            return start[i] + done;
        }
        long lastUnit = calendars[activities.calendar[i]].unitAfter(start[i], done - 1);
        return lastUnit == WorkingTime.UNKNOWN ? lastUnit : lastUnit + 1;
    }

    /** When an activity goes on after so much of its work. */
    long resumingAfter(int i, long work) {
        return work >= activities.duration[i] ? finish[i] : completing(i, work + 1) - 1;
    }

    /** Elapsed time, or the working time of a calendar. */
    long between(long from, long to, int calendar) {
        return calendar == Calendars.ALWAYS ? to - from : calendars[calendar].between(from, to);
    }

    private String show(long time) {
        return problem.clock().show(time);
    }

    private void violate(int activity, String how) {
        violations.add(quote(activities.id(activity)) + " " + how);
    }
}
