package org.netzplan.benchmarks.internal.rules;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Resource;

/** A resource. */
public final class Station {
    /** So much of it is taken in {@code [from, to)}. */
    public record Block(long from, long to, int amount) {}

    private final Resource resource;
    private final List<Block> reserved;
    private final OpenTime hours;
    private final OpenTime unreserved;
    private final long now;

    Station(Resource resource, OpenTime calendar, long now) {
        this.resource = resource;
        this.now = now;
        reserved = stacked(resource.getReservations().stream()
                        .map(r -> new Block(
                                (Long) r.getFrom(),
                                (Long) r.getTo(),
                                Objects.requireNonNullElse(r.getAmount(), resource.getCapacity())))
                        .toList())
                .stream()
                .map(block -> new Block(block.from(), block.to(), Math.min(resource.getCapacity(), block.amount())))
                .toList();
        OpenTime open = calendar;
        for (Interval downtime : Fields.list(resource.getDowntimes())) {
            open = open.without((Long) downtime.getFrom(), (Long) downtime.getTo());
        }
        hours = open;
        for (Block block : changeovers().isEmpty() ? List.<Block>of() : reserved) {
            open = open.without(block.from(), block.to());
        }
        unreserved = open;
    }

    public String id() {
        return resource.getId();
    }

    public int capacity() {
        return resource.getCapacity();
    }

    /** They do not overlap, and none takes more than there is. */
    public List<Block> reserved() {
        return reserved;
    }

    public List<Changeover> changeovers() {
        return Fields.list(resource.getChangeovers());
    }

    /** The time needed between two tasks that follow each other; {@code before} is null for the first. */
    public long changeover(@Nullable RestatedTask before, RestatedTask next) {
        if (before == null && resource.getInitialFamily() == null) {
            return 0;
        }
        String from = before == null ? resource.getInitialFamily() : before.family();
        String to = next.family();
        boolean differ = !Objects.equals(from, to);
        return changeovers().stream()
                .filter(entry ->
                        entry.getFrom() == null ? differ : entry.getFrom().equals(from))
                .filter(entry -> entry.getTo() == null ? differ : entry.getTo().equals(to))
                .max(Comparator.comparingInt(
                        entry -> (entry.getFrom() == null ? 0 : 2) + (entry.getTo() == null ? 0 : 1)))
                .map(Changeover::getDuration)
                .orElse(0L);
    }

    /** How much time up to this one a changeover can use: what is open, unreserved and not before now. */
    public long changeoverClock(long time) {
        return unreserved.between(now, Math.max(now, time));
    }

    /** Whether that clock never stands still while the task can start or finish. */
    public boolean changesOverAnyTime(RestatedTask task) {
        return unreserved.always() && task.earliest() >= now;
    }

    OpenTime hours() {
        return hours;
    }

    /** The sum of the blocks, as blocks that do not overlap. */
    static List<Block> stacked(List<Block> blocks) {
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
