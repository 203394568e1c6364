package org.netzplan.engine.internal.reason;

import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Cause;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** A plan in its plant, indexed for asking about the surroundings of each activity. */
final class Layout {
    final Plant plant;
    final Mode[] modes;
    final long[] starts;
    final long[] finishes;

    /** The activities by start. */
    final int[] order;

    final Leftovers leftovers;

    Layout(Plant plant, Timetable timetable, Choices choices, Budget budget) {
        this.plant = plant;
        Plan plan = plant.planOf(timetable, choices);
        modes = plan.modes;
        starts = plan.starts;
        finishes = new long[plant.size];
        Arrays.setAll(finishes, timetable::finish);
        order = plan.order();
        leftovers = new Leftovers(plant, plan, finishes, order, budget);
    }

    boolean binds(Lag lag) {
        return lag.holdsFor(modes[lag.from()].way, modes[lag.to()].way);
    }

    /** The least start that the lag leaves its head. */
    long earliestHead(Lag lag) {
        return modes[lag.to()].pace.earliestAfter(lag, modes[lag.from()].pace, starts[lag.from()]);
    }

    boolean isPinned(int activity) {
        return plant.activities[activity].release() >= plant.activities[activity].latestStart();
    }

    /** The resource of the activity with the longest breaks in {@code [from, to)}, or {@link Cause#NONE}. */
    int leastOpenResource(int activity, long from, long to) {
        List<Demand> demands =
                plant.activities[activity].way(modes[activity].way).demands();
        int[] members = modes[activity].members;
        int found = Cause.NONE;
        long least = to - from;
        for (int i = 0; i < demands.size() + members.length; i++) {
            int resource = i < members.length
                    ? members[i]
                    : demands.get(i - members.length).resource();
            WorkCalendar hours = plant.resources[resource].calendar();
            if (hours != null && hours.workBefore(to) - hours.workBefore(from) < least) {
                found = resource;
                least = hours.workBefore(to) - hours.workBefore(from);
            }
        }
        return found;
    }
}
