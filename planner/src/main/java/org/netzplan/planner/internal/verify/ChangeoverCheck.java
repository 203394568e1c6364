package org.netzplan.planner.internal.verify;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledChangeover;

/** Checks that each machine has the time to change over before each activity, and that the schedule lists just that. */
final class ChangeoverCheck {
    private record Key(String resource, String activity) {}

    private final Problem problem;
    private final Placement placement;
    private final List<String> violations;
    /** Null for an event that cannot list them. */
    private final @Nullable Map<Key, ScheduledChangeover> listed;

    private ChangeoverCheck(Problem problem, Schedule schedule, Placement placement, List<String> violations) {
        this.problem = problem;
        this.placement = placement;
        this.violations = violations;
        Map<Key, ScheduledChangeover> byKey = new LinkedHashMap<>();
        for (ScheduledChangeover entry : Absent.asEmpty(schedule.getChangeovers())) {
            Key key = new Key(entry.getResource(), entry.getActivity());
            if (byKey.put(key, entry) != null) {
                violate(key, "is in the schedule more than once");
            }
        }
        listed = schedule.getChangeovers() == null ? null : byKey;
    }

    static void run(
            Problem problem,
            Schedule schedule,
            Placement placement,
            List<String> violations,
            Cancellation cancellation) {
        ChangeoverCheck check = new ChangeoverCheck(problem, schedule, placement, violations);
        if (problem.resources().anyChangesOver()) {
            check.machines(cancellation);
        }
        if (check.listed != null) {
            check.listed.keySet().forEach(key -> check.violate(key, "is in the schedule, but none is needed there"));
        }
    }

    private void machines(Cancellation cancellation) {
        Resources resources = problem.resources();
        List<List<Integer>> sequences = Stream.<List<Integer>>generate(ArrayList::new)
                .limit(resources.count)
                .toList();
        List<List<Stretches.Span>> taken = Stream.<List<Stretches.Span>>generate(ArrayList::new)
                .limit(resources.count)
                .toList();
        resources.bookings.forEach(
                booking -> taken.get(booking.resource()).add(new Stretches.Span(booking.from(), booking.to())));
        long[] starts = new long[placement.start.length];
        Arrays.setAll(starts, i -> placement.placed[i] ? placement.start[i] : 0);
        for (int i : Chronology.of(starts, cancellation)) {
            for (int entry = 0; placement.holds(i) && entry < placement.entries.resources[i].length; entry++) {
                int resource = placement.entries.resources[i][entry];
                if (problem.facts().settles(i)) {
                    taken.get(resource).add(new Stretches.Span(placement.begin[i], placement.finish[i]));
                } else {
                    sequences.get(resource).add(i);
                }
            }
        }
        for (int machine = 0; machine < resources.count; machine++) {
            ChangeoverTable table = resources.changeovers(machine);
            if (table != null) {
                WorkingTime usable =
                        placement.openingTimes.of(machine, problem.site().now(), taken.get(machine));
                sequence(machine, table, sequences.get(machine), usable);
                cancellation.spend(sequences.get(machine).size());
            }
        }
    }

    private void sequence(int machine, ChangeoverTable table, List<Integer> sequence, WorkingTime usable) {
        Fact last = problem.facts().lastOn(machine);
        String family =
                last == null ? table.initialFamily() : problem.activities().family(last.activity());
        long free = problem.site().now();
        for (int i : sequence) {
            String next = problem.activities().family(i);
            long needed = family == null ? 0 : needed(table, family, next);
            if (needed > 0) {
                check(
                        new Key(
                                problem.resources().id(machine),
                                problem.activities().id(i)),
                        needed,
                        free,
                        placement.start[i],
                        usable);
            }
            family = next;
            free = Math.max(free, placement.finish[i]);
        }
    }

    private static long needed(ChangeoverTable table, String from, String to) {
        Map<ChangeoverTable.Ends, Long> entries = table.durations();
        Long duration = entries.get(new ChangeoverTable.Ends(from, to));
        if (duration == null && !from.equals(to)) {
            duration = entries.get(new ChangeoverTable.Ends(from, null));
            duration = duration != null ? duration : entries.get(new ChangeoverTable.Ends(null, to));
            duration = duration != null ? duration : entries.get(new ChangeoverTable.Ends(null, null));
        }
        return requireNonNullElse(duration, 0L);
    }

    private void check(Key key, long needed, long free, long start, WorkingTime usable) {
        Clock clock = problem.clock();
        ScheduledChangeover entry = listed == null ? null : listed.remove(key);
        long room = Math.max(0, usable.between(free, start));
        if (room < needed) {
            violate(
                    key,
                    "takes " + needed + ", but there is only " + room + " of open, unreserved time before "
                            + clock.show(start));
        } else if (entry == null) {
            if (listed != null) {
                violate(key, "is missing from the schedule");
            }
        } else if (entry.getStart() < free
                || entry.getFinish() > start
                || usable.between(entry.getStart(), entry.getFinish()) != needed) {
            violate(
                    key,
                    "lies from " + clock.show(entry.getStart()) + " to " + clock.show(entry.getFinish())
                            + ", but takes " + needed + " of open, unreserved time between " + clock.show(free)
                            + " and " + clock.show(start));
        }
    }

    private void violate(Key key, String how) {
        violations.add("the changeover of " + quote(key.resource()) + " for " + quote(key.activity()) + " " + how);
    }
}
