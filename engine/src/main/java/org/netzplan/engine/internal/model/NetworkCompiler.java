package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.Activity;
import org.netzplan.engine.internal.api.Lag;
import org.netzplan.engine.internal.api.Project;
import org.netzplan.engine.internal.api.Resource;
import org.netzplan.engine.internal.api.WorkCalendar;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** Turns a project into a network. Activity i stays activity i, and lag a becomes arc a. */
public final class NetworkCompiler {
    private static final int LAGS_PER_CHECK = 1024;

    private NetworkCompiler() {}

    /** No activity that takes time may demand more than a capacity. */
    public static Network compile(Project project, Budget budget) {
        List<Activity> activities = project.activities();
        Timing timing = timing(activities);
        long[] release = new long[activities.size()];
        long[] lastStart = new long[activities.size()];
        for (int i = 0; i < release.length; i++) {
            Activity activity = activities.get(i);
            release[i] = activity.release();
            lastStart[i] = Math.min(NEVER, activity.latestStart());
            if (activity.deadline() != Activity.UNBOUNDED) {
                // A deadline past the calendars' end must still count as one.
                long byDeadline = Math.min(activity.deadline(), timing.lastStartToFinishBy(i, activity.deadline()));
                lastStart[i] = Math.min(lastStart[i], byDeadline);
            }
        }
        Arcs arcs = new Arcs(project.lags().size());
        for (Lag lag : project.lags()) {
            arcs.add(lag, timing);
            if (arcs.count % LAGS_PER_CHECK == 0) {
                budget.spend(30L * LAGS_PER_CHECK);
            }
        }
        Lanes lanes = new Lanes(project.resources(), usesResourcesTogether(project));
        return new Network(
                new Graph(timing, arcs),
                usage(activities, lanes, budget),
                available(project.resources(), lanes),
                release,
                lastStart,
                Math.min(NEVER, project.horizon()));
    }

    private static Timing timing(List<Activity> activities) {
        long[] duration = new long[activities.size()];
        @Nullable WorkCalendar[] calendar = new WorkCalendar[duration.length];
        boolean[] pauses = new boolean[duration.length];
        for (int i = 0; i < duration.length; i++) {
            Activity activity = activities.get(i);
            duration[i] = activity.duration();
            calendar[i] = activity.calendar();
            pauses[i] = activity.pausable() && activity.calendar() != null;
        }
        return new Timing(duration, calendar, pauses);
    }

    /** A shared lane has the steps of all its resources, which only pays if an activity uses a good part of them. */
    private static boolean usesResourcesTogether(Project project) {
        long demands = 0;
        for (Activity activity : project.activities()) {
            demands += activity.demands().size();
        }
        return 5 * demands
                > (long) project.resources().size() * project.activities().size();
    }

    private static Usage usage(List<Activity> activities, Lanes lanes, Budget budget) {
        Usage.Builder usage = new Usage.Builder(lanes);
        long[] need = new long[lanes.count];
        int[] used = new int[lanes.count];
        for (Activity activity : activities) {
            int count = 0;
            for (Activity.Demand demand : activity.demands()) {
                if (demand.amount() > 0 && activity.duration() > 0) {
                    int lane = lanes.laneOf(demand.resource());
                    if (need[lane] == 0) {
                        used[count++] = lane;
                    }
                    need[lane] += lanes.pack(demand.resource(), demand.amount());
                }
            }
            if (count > 1) {
                Arrays.sort(used, 0, count);
            }
            for (int i = 0; i < count; i++) {
                usage.addPiece(used[i], need[used[i]], 0, activity.duration());
                need[used[i]] = 0;
            }
            usage.endActivity();
            budget.spend(30 + 10L * activity.demands().size());
        }
        return usage.build();
    }

    /** Sweeps over each resource's reservations, because together they may take more than there is. */
    private static Profile available(List<Resource> resources, Lanes lanes) {
        Profile available = new Profile(lanes);
        for (int resource = 0; resource < resources.size(); resource++) {
            List<Resource.Reservation> reservations = resources.get(resource).reservations();
            long[] times = new long[2 * reservations.size()];
            for (int i = 0; i < reservations.size(); i++) {
                times[2 * i] = reservations.get(i).from();
                times[2 * i + 1] = reservations.get(i).to();
            }
            int[] changes = Indices.upTo(times.length);
            Indices.sort(changes, times);
            long reserved = 0;
            for (int i = 0; i + 1 < changes.length; i++) {
                long amount = reservations.get(changes[i] / 2).amount();
                reserved += changes[i] % 2 == 0 ? amount : -amount;
                long taken = Math.min(reserved, resources.get(resource).capacity());
                if (taken > 0 && times[changes[i]] < times[changes[i + 1]]) {
                    available
                            .lane(lanes.laneOf(resource))
                            .add(times[changes[i]], times[changes[i + 1]], -lanes.pack(resource, taken));
                }
            }
        }
        return available;
    }
}
