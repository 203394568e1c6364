package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Pace;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;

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

    private final SharedHours sharedHours;
    private int @Nullable [][] consumers;
    private int @Nullable [][] candidates;

    public Plant(Project project, Budget budget) {
        this.project = project;
        size = project.activities().size();
        activities = project.activities().toArray(Activity[]::new);
        resources = project.resources().toArray(Resource[]::new);
        pools = project.pools().stream()
                .map(pool -> pool.members().stream().mapToInt(Integer::intValue).toArray())
                .toArray(int[][]::new);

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
        sharedHours = new SharedHours(WorkCalendar::and, budget);
        budget.spend(1000 + 40L * (size + project.lags().size() + resources.length));
    }

    private Lag[][] lagsBy(ToIntFunction<Lag> end) {
        int[] left = new int[size];
        for (Lag lag : project.lags()) {
            left[end.applyAsInt(lag)]++;
        }
        Lag[][] byActivity = new Lag[size][];
        for (int activity = 0; activity < size; activity++) {
            byActivity[activity] = new Lag[left[activity]];
        }
        for (Lag lag : project.lags()) {
            int activity = end.applyAsInt(lag);
            byActivity[activity][byActivity[activity].length - left[activity]--] = lag;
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
            hours = both(hours, resources[member].calendar());
        }
        return new Mode(number, way, members, Pace.of(way.duration(), hours, activities[activity].pausable()));
    }

    /** The mode with a member for its next pool. */
    public Mode with(int activity, Mode partial, int member) {
        int[] members = Arrays.copyOf(partial.members, partial.members.length + 1);
        members[partial.members.length] = member;
        return mode(activity, partial.way, members);
    }

    /** The hours in which both are open. Null stands for always open. */
    public @Nullable WorkCalendar both(@Nullable WorkCalendar one, @Nullable WorkCalendar other) {
        return one == null ? other : other == null ? one : sharedHours.of(one, other);
    }

    /** The resources that the way demands, directly or as members of a pool. */
    public int[] mayHold(Way way) {
        IntList held = new IntList();
        way.demands().forEach(demand -> held.add(demand.resource()));
        way.poolDemands().forEach(demand -> IntStream.of(pools[demand.pool()]).forEach(held::add));
        return held.toArray();
    }

    /** The activities that have a way which may hold the resource for some time. */
    public int[] candidates(int resource) {
        if (candidates == null) {
            candidates = activitiesBy(resources.length, way -> way.duration() == 0 ? NO_MEMBERS : mayHold(way));
        }
        return candidates[resource];
    }

    /** The activities that have a way which takes the material. */
    public int[] consumers(int material) {
        if (consumers == null) {
            consumers = activitiesBy(supplies.length, way -> way.consumes().stream()
                    .mapToInt(Way.Consumption::material)
                    .toArray());
        }
        return consumers[material];
    }

    private int[][] activitiesBy(int count, Function<Way, int[]> named) {
        IntList[] lists = Stream.generate(IntList::new).limit(count).toArray(IntList[]::new);
        for (int activity = 0; activity < size; activity++) {
            for (int way = 0; way < activities[activity].ways(); way++) {
                for (int item : named.apply(activities[activity].way(way))) {
                    if (lists[item].isEmpty() || lists[item].get(lists[item].size() - 1) != activity) {
                        lists[item].add(activity);
                    }
                }
            }
        }
        return Stream.of(lists).map(IntList::toArray).toArray(int[][]::new);
    }

    /**
     * If there is a plan, then a best one ends by this time: after the last fixed time, nothing needs to wait for longer
     * than a lag or a changeover. With calendars it is the horizon.
     */
    public long upperBound() {
        if (horizon < NEVER) {
            return horizon;
        }
        long origin = Math.max(Math.max(0, project.now()), unreserved.end());
        for (Supply supply : supplies) {
            origin = Math.max(origin, supply.from[supply.from.length - 1]);
        }
        long changeover = Stream.of(clocks)
                .mapToLong(clock -> clock == null ? 0 : clock.changeovers.longest())
                .max()
                .orElse(0);
        long length = 0;
        for (int index = 0; index < size; index++) {
            Activity activity = activities[index];
            origin = Math.max(origin, activity.release());
            long wait = Stream.of(lagsFrom[index]).mapToLong(Lag::minimum).max().orElse(0);
            length = Math.min(NEVER / 4, length + changeover + activity.longestDuration() + Math.max(0, wait));
        }
        return origin + length;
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

    public boolean isPossible(int activity, int way) {
        return Staffing.isPossible(activities[activity].way(way), project);
    }

    /** The latest start that the activity's own pin and deadline and the horizon allow, or {@code NEVER}. */
    public long lastStart(int activity, Pace pace) {
        long end = Math.min(activities[activity].deadline(), horizon);
        return Math.min(activities[activity].latestStart(), end == NEVER ? NEVER : pace.lastStartToFinishBy(end));
    }

    /** The plan of a schedule that the engine has given. */
    public Plan planOf(Timetable timetable, Choices choices) {
        Mode[] modes = new Mode[size];
        long[] starts = new long[size];
        for (int activity = 0; activity < size; activity++) {
            int way = choices.way(activity);
            int pooled = activities[activity].way(way).poolDemands().size();
            int[] members = pooled == 0 ? NO_MEMBERS : new int[pooled];
            for (int i = 0; i < members.length; i++) {
                members[i] = choices.member(activity, i);
            }
            modes[activity] = mode(activity, way, members);
            starts[activity] = timetable.start(activity);
        }
        return new Plan(modes, starts);
    }

    /** The plan with these starts, for a project that leaves no choice. */
    public Plan onlyPlan(long[] starts) {
        Mode[] modes = new Mode[size];
        Arrays.setAll(modes, activity -> mode(activity, 0));
        return new Plan(modes, starts);
    }
}
