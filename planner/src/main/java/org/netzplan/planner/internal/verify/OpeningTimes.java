package org.netzplan.planner.internal.verify;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/** The working time of calendars and of sets of resources, over all that a schedule spans. */
final class OpeningTimes {
    private static final int WEEKS_BEFORE = 4;
    private static final int WEEKS_AFTER = 53;

    /** Starts from here to {@link #limit} can be checked. */
    final long from;

    final long limit;

    private final Resources resources;
    private final Stretches[] combinations;
    private final Map<BitSet, WorkingTime> known = new HashMap<>();
    private final @Nullable WorkingTime[] alone;
    private final Cancellation cancellation;

    /** For the sake of wrong schedules it covers some weeks before this one, and a year after it. */
    OpeningTimes(Problem problem, Schedule schedule, Cancellation cancellation) {
        this.resources = problem.resources();
        this.cancellation = cancellation;
        if (!problem.calendars().inUse()) {
            from = Long.MIN_VALUE;
            limit = Long.MAX_VALUE;
            combinations = new Stretches[0];
            alone = new WorkingTime[0];
            return;
        }
        long week = problem.clock().week();
        long first = problem.firstTime();
        from = Math.min(problem.firstRecalled(), first - WEEKS_BEFORE * week);
        limit = problem.calendars().lastTime(first);
        long last = first;
        for (ScheduledActivity entry : schedule.getActivities()) {
            last = entry.getStart() > limit
                    ? last
                    : Math.max(last, Math.max(entry.getStart(), Math.min(limit, entry.getFinish())));
        }
        for (ScheduledOrder order : schedule.getOrders()) {
            last = Math.max(last, Math.min(limit, order.getCompletion()));
        }
        combinations = problem.calendars().expand(from, Math.min(limit + 1, last + WEEKS_AFTER * week), cancellation);
        alone = new WorkingTime[combinations.length];
    }

    WorkingTime of(int combination) {
        if (combination == Calendars.ALWAYS) {
            return WorkingTime.ALWAYS;
        }
        WorkingTime hours = alone[combination];
        if (hours == null) {
            hours = new WorkingTime(combinations[combination]);
            alone[combination] = hours;
        }
        return hours;
    }

    /** When all these resources are open. */
    WorkingTime of(int[] held) {
        if (combinations.length == 0) {
            return WorkingTime.ALWAYS;
        }
        BitSet parts = new BitSet();
        for (int resource : held) {
            if (resources.calendar[resource] != Calendars.ALWAYS) {
                parts.set(resources.calendar[resource]);
            }
        }
        return parts.cardinality() > 1 ? known.computeIfAbsent(parts, this::shared) : of(parts.nextSetBit(0));
    }

    private WorkingTime shared(BitSet parts) {
        Stretches shared = parts.stream()
                .mapToObj(part -> combinations[part])
                .reduce(Stretches::and)
                .orElseThrow();
        cancellation.spend(shared.count());
        return new WorkingTime(shared);
    }

    /** When a resource is open from a time on, outside of some spans. */
    WorkingTime of(int resource, long since, List<Stretches.Span> taken) {
        Stretches free = Stretches.covering(taken).breaks(since, Long.MAX_VALUE / 2);
        int calendar = resources.calendar[resource];
        return new WorkingTime(calendar == Calendars.ALWAYS ? free : free.and(combinations[calendar]));
    }
}
