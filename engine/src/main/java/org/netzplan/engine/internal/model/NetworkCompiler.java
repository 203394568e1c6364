package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demands;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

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
                available(project.resources(), lanes, budget),
                release,
                lastStart,
                Math.min(NEVER, project.horizon()));
    }

    /** What reservations leave free, with each resource as the lane of its own number and a demand as its need. */
    public static Profile unreserved(List<Resource> resources, Budget budget) {
        return available(resources, new Lanes(resources, false), budget);
    }

    private static Timing timing(List<Activity> activities) {
        long[] duration = new long[activities.size()];
        boolean plain = true;
        for (int i = 0; i < duration.length; i++) {
            duration[i] = activities.get(i).duration();
            plain &= activities.get(i).calendar() == null;
        }
        return plain
                ? Timing.withoutCalendars(duration)
                : Timing.of(
                        duration.length,
                        i -> Pace.of(
                                duration[i],
                                activities.get(i).calendar(),
                                activities.get(i).pausable()));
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
        Usage.Builder usage = new Usage.Builder(lanes, activities.size());
        long[] need = new long[lanes.count];
        int[] used = new int[lanes.count];
        for (Activity activity : activities) {
            Demands demands = activity.demands();
            int count = 0;
            for (int i = 0; i < demands.size(); i++) {
                if (demands.amounts[i] > 0 && activity.duration() > 0) {
                    int lane = lanes.laneOf(demands.resources[i]);
                    if (need[lane] == 0) {
                        used[count++] = lane;
                    }
                    need[lane] += lanes.pack(demands.resources[i], demands.amounts[i]);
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
            budget.spend(30 + 10L * demands.size());
        }
        return usage.build();
    }

    /** Sweeps over all reservations in order of time. Together they may ask for more than there is. */
    private static Profile available(List<Resource> resources, Lanes lanes, Budget budget) {
        LongList times = new LongList();
        LongList amounts = new LongList();
        IntList owners = new IntList();
        for (int resource = 0; resource < resources.size(); resource++) {
            for (Resource.Reservation reservation : resources.get(resource).reservations()) {
                times.add(reservation.from());
                amounts.add(reservation.amount());
                times.add(reservation.to());
                amounts.add(-reservation.amount());
                owners.add(resource);
                budget.spend(20);
            }
        }
        int[] changes = Indices.upTo(times.size());
        Indices.sort(changes, times.toArray());
        Profile available = new Profile(lanes);
        long[] reserved = new long[resources.size()];
        long[] taken = new long[lanes.count];
        long[] since = new long[lanes.count];
        for (int change : changes) {
            int resource = owners.get(change / 2);
            int lane = lanes.laneOf(resource);
            if (taken[lane] != 0 && since[lane] < times.get(change)) {
                available.lane(lane).add(since[lane], times.get(change), -taken[lane]);
            }
            long capacity = resources.get(resource).capacity();
            taken[lane] -= lanes.pack(resource, Math.min(capacity, reserved[resource]));
            reserved[resource] += amounts.get(change);
            taken[lane] += lanes.pack(resource, Math.min(capacity, reserved[resource]));
            since[lane] = times.get(change);
            budget.spend(100);
        }
        return available;
    }
}
