package org.netzplan.engine.internal.reason;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.plant.ChangeoverClock;
import org.netzplan.engine.internal.plant.Deadlines;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** How far each activity can slide while all others stay. Taking a material later never harms, so those play no part. */
final class Floats {
    private final Layout layout;
    private final Plant plant;

    private Floats(Layout layout) {
        this.layout = layout;
        plant = layout.plant;
    }

    static long[] of(Layout layout, long makespan, Budget budget) {
        long[] lastFinish = Deadlines.keepingCost(layout.plant.project.dueDates(), layout.finishes);
        Floats floats = new Floats(layout);
        long[] room = new long[lastFinish.length];
        for (int activity = 0; activity < room.length; activity++) {
            room[activity] =
                    floats.latestStart(activity, Math.min(makespan, lastFinish[activity])) - layout.starts[activity];
            budget.spend(100 + 10L * layout.plant.lagsFrom[activity].length);
        }
        return room;
    }

    private long latestStart(int activity, long lastFinish) {
        Mode mode = layout.modes[activity];
        Pace pace = mode.pace;
        long start = layout.starts[activity];
        long latest = plant.activities[activity].latestStart();
        boolean ownLags = false;
        for (Lag lag : plant.lagsFrom[activity]) {
            if (lag.to() == activity) {
                ownLags = true;
            } else if (layout.binds(lag)) {
                latest = Math.min(latest, pace.latestBefore(lag, layout.modes[lag.to()].pace, layout.starts[lag.to()]));
            }
            if (latest == start) {
                return start;
            }
        }
        long end = Math.min(lastFinish, plant.activities[activity].deadline());
        end = latest < end ? Math.min(end, pace.finish(latest)) : end;
        for (int i = 0; i < mode.resources.length && end > layout.finishes[activity]; i++) {
            int resource = mode.resources[i];
            end = layout.leftovers.nextShortage(resource, mode.amounts[i], layout.finishes[activity], end);
            end = Math.min(end, nextChangeover(activity, resource));
        }
        if (end == layout.finishes[activity]) {
            return start;
        }
        latest = pace.previousStart(Math.min(latest, pace.lastStartToFinishBy(end)));
        return ownLags ? keepingOwnLags(activity, latest) : latest;
    }

    /** When the machine must begin to change over for the next activity, or {@code NEVER}. */
    private long nextChangeover(int activity, int resource) {
        ChangeoverClock clock = plant.clocks[resource];
        if (clock == null) {
            return NEVER;
        }
        int next = layout.leftovers.holder(resource, layout.leftovers.finishedBy(resource, layout.finishes[activity]));
        long needed = next == Cause.NONE
                ? 0
                : clock.changeovers.between(plant.activities[activity].family(), plant.activities[next].family());
        return needed == 0 ? NEVER : clock.lastBegin(layout.starts[next], needed);
    }

    /** Under calendars a lag from an activity to itself holds at some starts only, among them its own. */
    private long keepingOwnLags(int activity, long latest) {
        Pace pace = layout.modes[activity].pace;
        long start = latest;
        for (long tried = NEVER; tried != start; ) {
            tried = start;
            for (Lag lag : plant.lagsFrom[activity]) {
                if (lag.to() == activity && layout.binds(lag)) {
                    start = pace.previousStart(Math.min(start, pace.latestBefore(lag, pace, start)));
                }
            }
        }
        return start;
    }
}
