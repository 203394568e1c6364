package org.netzplan.benchmarks.internal.peer;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** A request without orders, calendars or date-times, reduced to inequalities between starts. */
public record Network(List<Task> tasks, List<Arc> arcs, List<Pool> pools, boolean tardiness) {
    static final long UNBOUNDED = Long.MAX_VALUE;

    /** An activity. Its start lies in {@code [earliest, latest]}; without a due date its weight is 0. */
    public record Task(long duration, long earliest, long latest, long due, long weight) {}

    /** {@code start(to) - start(from) >= weight}. */
    public record Arc(int from, int to, long weight) {}

    /** What a task of some duration needs of a pool. */
    public record Use(int task, int amount) {}

    /** Reserved capacity. The blocks of a pool do not overlap, and none takes more than there is. */
    public record Block(long from, long to, int amount) {}

    /** A resource. */
    public record Pool(int capacity, List<Use> uses, List<Block> blocks) {}

    public static Network of(ScheduleRequest request) {
        if (!request.getOrders().isEmpty() || !request.getCalendars().isEmpty()) {
            throw new IllegalArgumentException(
                    request.getRequestId() + " has orders or calendars; CP-SAT takes neither");
        }
        long now = Math.max(0, time(request.getNow(), 0));
        Map<String, Integer> index = new HashMap<>();
        List<Task> tasks = new ArrayList<>();
        for (Activity activity : request.getActivities()) {
            index.put(activity.getId(), tasks.size());
            tasks.add(task(activity, now));
        }
        List<Arc> arcs = new ArrayList<>();
        for (Lag lag : request.getLags()) {
            int from = Objects.requireNonNull(index.get(lag.getFrom()));
            int to = Objects.requireNonNull(index.get(lag.getTo()));
            long offset = workAtTail(lag, tasks.get(from).duration())
                    - workAtHead(lag, tasks.get(to).duration());
            if (lag.getMin() != null) {
                arcs.add(new Arc(from, to, offset + lag.getMin()));
            }
            if (lag.getMax() != null) {
                arcs.add(new Arc(to, from, -offset - lag.getMax()));
            }
        }
        List<Pool> pools = request.getResources().stream()
                .map(r -> pool(r, request.getActivities()))
                .toList();
        return new Network(tasks, arcs, pools, request.getOptions().getObjective() == Objective.WEIGHTED_TARDINESS);
    }

    /** How much of its duration the lag's first activity has done at the point that the lag counts from. */
    public static long workAtTail(Lag lag, long duration) {
        boolean finish = lag.getType() == LagType.FINISH_START || lag.getType() == LagType.FINISH_FINISH;
        return Math.min(duration, time(lag.getFromProgress(), finish ? duration : 0));
    }

    /** The same for the activity that it counts to. */
    public static long workAtHead(Lag lag, long duration) {
        boolean finish = lag.getType() == LagType.START_FINISH || lag.getType() == LagType.FINISH_FINISH;
        return Math.min(duration, time(lag.getToProgress(), finish ? duration : 0));
    }

    /** An optional time of a request that has no date-times. */
    public static long time(@Nullable Object point, long absent) {
        return point == null ? absent : (Long) point;
    }

    /**
     * If there is a schedule, an optimal one ends by this time. After the last fixed time, a stretch that no duration
     * and no lag covers can be cut out.
     */
    long horizon() {
        long[] reach = tasks.stream().mapToLong(Task::duration).toArray();
        arcs.forEach(arc -> reach[arc.from()] = Math.max(reach[arc.from()], arc.weight()));
        long fixed = LongStream.concat(
                        tasks.stream().mapToLong(Task::earliest),
                        pools.stream().flatMap(pool -> pool.blocks().stream()).mapToLong(Block::to))
                .reduce(0, Math::max);
        return LongStream.of(reach).reduce(fixed, Math::addExact);
    }

    /** The makespan, or the weighted tardiness, of these starts. */
    public long objective(long[] starts) {
        long value = 0;
        for (int i = 0; i < starts.length; i++) {
            Task task = tasks.get(i);
            long finish = starts[i] + task.duration();
            value = tardiness ? value + task.weight() * Math.max(0, finish - task.due()) : Math.max(value, finish);
        }
        return value;
    }

    /** Whether these starts keep every window, lag and capacity. */
    public boolean admits(long[] starts) {
        return starts.length == tasks.size()
                && IntStream.range(0, starts.length)
                        .allMatch(i -> tasks.get(i).earliest() <= starts[i]
                                && starts[i] <= tasks.get(i).latest())
                && arcs.stream().allMatch(arc -> starts[arc.to()] - starts[arc.from()] >= arc.weight())
                && pools.stream().allMatch(pool -> holds(pool, starts));
    }

    private boolean holds(Pool pool, long[] starts) {
        List<Block> load = new ArrayList<>(pool.blocks());
        for (Use use : pool.uses()) {
            load.add(new Block(
                    starts[use.task()],
                    starts[use.task()] + tasks.get(use.task()).duration(),
                    use.amount()));
        }
        return stacked(load).stream().allMatch(block -> block.amount() <= pool.capacity());
    }

    private static Task task(Activity activity, long now) {
        long earliest = Math.max(time(activity.getFixedStart(), now), time(activity.getRelease(), Long.MIN_VALUE));
        long latest = time(activity.getFixedStart(), UNBOUNDED);
        if (activity.getDeadline() instanceof Long deadline) {
            latest = Math.min(latest, deadline - activity.getDuration());
        }
        long weight = activity.getDue() == null ? 0 : activity.getWeight();
        return new Task(activity.getDuration(), earliest, latest, time(activity.getDue(), 0), weight);
    }

    private static Pool pool(Resource resource, List<Activity> activities) {
        List<Use> uses = new ArrayList<>();
        for (int i = 0; i < activities.size(); i++) {
            int amount = activities.get(i).getDemands().getOrDefault(resource.getId(), 0);
            if (amount > 0 && activities.get(i).getDuration() > 0) {
                uses.add(new Use(i, amount));
            }
        }
        int capacity = resource.getCapacity();
        List<Block> reserved = resource.getReservations().stream()
                .map(r -> new Block(
                        (Long) r.getFrom(), (Long) r.getTo(), Objects.requireNonNullElse(r.getAmount(), capacity)))
                .toList();
        List<Block> blocks = stacked(reserved).stream()
                .map(block -> new Block(block.from(), block.to(), Math.min(capacity, block.amount())))
                .toList();
        return new Pool(capacity, uses, blocks);
    }

    /** The sum of the blocks, as blocks that do not overlap. */
    private static List<Block> stacked(List<Block> blocks) {
        Map<Long, Integer> changes = new TreeMap<>();
        for (Block block : blocks) {
            changes.merge(block.from(), block.amount(), Integer::sum);
            changes.merge(block.to(), -block.amount(), Integer::sum);
        }
        List<Block> sum = new ArrayList<>();
        long since = 0;
        int level = 0;
        for (Map.Entry<Long, Integer> change : changes.entrySet()) {
            if (level > 0) {
                sum.add(new Block(since, change.getKey(), level));
            }
            since = change.getKey();
            level += change.getValue();
        }
        return sum;
    }
}
