package org.netzplan.planner.internal.remainder;

import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.time.Clock;

/** How far work that has started has come, and when the points of it that are settled lie. */
final class Progress {
    private final Activities activities;
    private final Timesheet timesheet;
    private final long now;

    Progress(Problem whole, Timesheet timesheet) {
        this.activities = whole.activities();
        this.timesheet = timesheet;
        now = whole.site().now();
    }

    /** The working time between its start and its finish, or now. */
    long worked(Fact fact) {
        return timesheet.between(fact.calendar(), fact.start(), Math.min(now, fact.finish()));
    }

    long duration(Fact fact, int way) {
        return activities.ways(fact.activity()).get(way).duration();
    }

    long left(Fact fact, int way) {
        long left = fact.remaining() != Fact.NOT_GIVEN
                ? fact.remaining()
                : Math.max(1, duration(fact, fact.way()) - worked(fact));
        return fact.leftIn(way, activities.ways(fact.activity()), left);
    }

    /** The progress at which it goes on. It is negative if more is left than was planned in all. */
    long done(Fact fact, int way) {
        return duration(fact, way) - left(fact, way);
    }

    /** Of work that is running or finished. */
    long finish(Fact fact) {
        return fact.finished() ? fact.finish() : runningFor(fact, left(fact, fact.way()));
    }

    /** Whether its resources are not open together for as long as it still needs, so that it runs on regardless. */
    boolean ignoresHours(Fact fact) {
        return !timesheet.follows(timesheet.after(fact.calendar(), now, left(fact, fact.way())));
    }

    private long runningFor(Fact fact, long work) {
        return ignoresHours(fact) ? now + work : timesheet.after(fact.calendar(), now, work);
    }

    /** The time of a lag's end, or {@link Clock#NONE} if it lies in what is left of stopped work. */
    long time(Fact fact, boolean atFinish, @Nullable Long progress) {
        return time(fact, fact.way(), atFinish, progress);
    }

    /** The same where the progress is counted in a way that stopped work may go on in. */
    long time(Fact fact, int way, boolean atFinish, @Nullable Long progress) {
        if (progress == null ? atFinish : progress >= duration(fact, way)) {
            return fact.stopped() ? Clock.NONE : finish(fact);
        }
        if (progress == null || progress == 0) {
            return fact.start();
        }
        long done = done(fact, way);
        if (progress <= done) {
            // What is done counts as spread evenly over the working time that it took.
            return timesheet.after(fact.calendar(), fact.start(), Fact.share(worked(fact), progress, done));
        }
        return fact.stopped() ? Clock.NONE : runningFor(fact, progress - done);
    }

    /** The time of a lag's head. Progress counts there from when the work goes on, which may be after a break. */
    long resumption(Fact fact, boolean atFinish, @Nullable Long progress) {
        long reached = time(fact, atFinish, progress);
        if (reached == Clock.NONE || progress == null || progress == 0 || progress >= duration(fact, fact.way())) {
            return reached;
        }
        long resumed = timesheet.after(fact.calendar(), reached, 1) - 1;
        return timesheet.follows(resumed) ? resumed : reached;
    }

    /** The same progress, counted in what is left of stopped work. */
    long inRemainder(Fact fact, int way, long progress) {
        if (progress >= duration(fact, way)) {
            return left(fact, way);
        }
        return progress == 0 ? 0 : Math.max(0, progress - done(fact, way));
    }
}
