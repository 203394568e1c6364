package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;

/** Any project, indexed for searches that choose. The arrays are open for reading. Not for several threads. */
public final class Plant {
    private static final int[] NO_MEMBERS = {};

    public final Project project;
    public final int size;
    public final Activity[] activities;
    public final Resource[] resources;
    /** The members of each pool. */
    public final int[][] pools;
    /** By resource; null for one without changeovers. */
    public final @Nullable ChangeoverClock[] clocks;

    public final Supply[] supplies;
    /** By activity, the lags whose head it is. */
    public final Lag[][] lagsInto;
    /** By activity, the lags whose tail it is. */
    public final Lag[][] lagsFrom;
    /** Where the calendars end, or {@code NEVER}. */
    public final long horizon;

    /** What reservations leave free; a resource's lane has its number. Fork it before placing anything. */
    public final Profile unreserved;

    private final int[] largestMember;
    private final SharedHours sharedHours;

    public Plant(Project project, Budget budget) {
        this.project = project;
        size = project.activities().size();
        activities = project.activities().toArray(Activity[]::new);
        resources = project.resources().toArray(Resource[]::new);
        pools = project.pools().stream()
                .map(pool -> pool.members().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);
        largestMember = Stream.of(pools)
                .mapToInt(members -> IntStream.of(members)
                        .map(member -> resources[member].capacity())
                        .max()
                        .orElse(0))
                .toArray();
        clocks = new ChangeoverClock[resources.length];
        for (int resource = 0; resource < resources.length; resource++) {
            Changeovers changeovers = resources[resource].changeovers();
            if (changeovers != null) {
                clocks[resource] = new ChangeoverClock(resources[resource], changeovers, project.now());
            }
        }
        supplies = project.materials().stream().map(Supply::new).toArray(Supply[]::new);
        lagsInto = lagsBy(Lag::to);
        lagsFrom = lagsBy(Lag::from);
        horizon = Math.min(NEVER, project.horizon());
        unreserved = NetworkCompiler.unreserved(project.resources(), budget);
        sharedHours = new SharedHours(budget);
        budget.spend(1000 + 40L * (size + project.lags().size() + resources.length));
    }

    private Lag[][] lagsBy(ToIntFunction<Lag> end) {
        List<Lag> lags = project.lags();
        Groups groups = new Groups(size, lags.stream().mapToInt(end).toArray(), lags.size());
        Lag[][] byActivity = new Lag[size][];
        for (int activity = 0; activity < size; activity++) {
            int first = groups.begin[activity];
            byActivity[activity] = new Lag[groups.begin[activity + 1] - first];
            Arrays.setAll(byActivity[activity], i -> lags.get(groups.items[first + i]));
        }
        return byActivity;
    }

    /** A way before any pool member is chosen, which is a whole mode if it has no pool. */
    public Mode mode(int activity, int way) {
        return mode(activity, way, NO_MEMBERS);
    }

    /** Keeps the array of members. */
    public Mode mode(int activity, int number, int[] members) {
        Way way = activities[activity].way(number);
        WorkCalendar hours = way.calendar();
        for (int member : members) {
            hours = sharedHours.of(hours, resources[member].calendar());
        }
        return new Mode(number, way, members, Pace.of(way.duration(), hours, activities[activity].pausable()));
    }

    /** Whether it asks no more of any resource than there is. */
    public boolean isWithinCapacity(Mode mode) {
        for (int i = 0; i < mode.resources.length; i++) {
            if (mode.amounts[i] > resources[mode.resources[i]].capacity()) {
                return false;
            }
        }
        return true;
    }

    /** Whether each demand of the way is, on its own, within the capacity of a resource that could meet it. */
    public boolean isPossible(int activity, int way) {
        return isPossible(activities[activity].way(way));
    }

    public boolean isPossible(Way way) {
        boolean possible = true;
        for (Demand demand : way.demands()) {
            possible &= demand.amount() <= resources[demand.resource()].capacity();
        }
        for (Way.PoolDemand demand : way.poolDemands()) {
            possible &= demand.amount() <= largestMember[demand.pool()];
        }
        return possible || way.duration() == 0;
    }

    /** The latest start that the activity's own pin and deadline and the horizon allow, or {@code NEVER}. */
    public long lastStart(int activity, Pace pace) {
        long end = Math.min(activities[activity].deadline(), horizon);
        return Math.min(activities[activity].latestStart(), end == NEVER ? NEVER : pace.lastStartToFinishBy(end));
    }

    /** The plan with these starts, for a project that leaves no choice. */
    public Plan onlyPlan(long[] starts) {
        Mode[] modes = new Mode[size];
        Arrays.setAll(modes, activity -> mode(activity, 0));
        return new Plan(modes, starts);
    }
}
