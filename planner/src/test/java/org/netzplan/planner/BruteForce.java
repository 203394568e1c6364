package org.netzplan.planner;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** The rules of a request without orders or choices, one time unit at a time, and a trial of all starts up to a limit. */
public final class BruteForce {
    public static final long NONE = Long.MAX_VALUE;
    private static final int LONGEST_PAUSE = 400;

    private final ScheduleRequest request;
    private final NaiveHours hours;
    private final List<Activity> activities;
    private final List<String> ids;
    private final List<Map<Long, long[]>> knownUnits = new ArrayList<>();
    private final long[] starts;
    private long best;

    public BruteForce(ScheduleRequest request) {
        this.request = request;
        hours = new NaiveHours(request);
        activities = request.getActivities();
        ids = activities.stream().map(Activity::getId).toList();
        starts = new long[activities.size()];
        activities.forEach(activity -> knownUnits.add(new HashMap<>()));
    }

    /** The least value of the objective among schedules whose starts are below the limit, or {@code known} if that is less. */
    public long best(long limit, long known) {
        best = known;
        extend(0, limit);
        return best;
    }

    /** The objective of these starts, or {@link #NONE} if they break a rule. */
    public long valueOf(long... given) {
        System.arraycopy(given, 0, starts, 0, starts.length);
        return IntStream.range(0, starts.length).allMatch(this::fits) && fitsAsAWhole() ? value(starts.length) : NONE;
    }

    private void extend(int next, long limit) {
        if (next == starts.length) {
            best = fitsAsAWhole() ? Math.min(best, value(next)) : best;
            return;
        }
        Object pin = activities.get(next).getFixedStart();
        for (long start = pin == null ? 0 : (long) pin; start < (pin == null ? limit : (long) pin + 1); start++) {
            starts[next] = start;
            if (fits(next)) {
                if (value(next + 1) >= best) {
                    return;
                }
                extend(next + 1, limit);
            }
        }
    }

    private long value(int placed) {
        long makespan = 0;
        long tardiness = 0;
        for (int i = 0; i < placed; i++) {
            makespan = Math.max(makespan, finish(i));
            if (activities.get(i).getDue() instanceof Long due) {
                tardiness += activities.get(i).getWeight() * Math.max(0, finish(i) - due);
            }
        }
        return request.getOptions().getObjective() == Objective.MAKESPAN ? makespan : tardiness;
    }

    /** Whether an activity keeps its own rules, and those that it shares with the activities before it. */
    private boolean fits(int i) {
        Activity activity = activities.get(i);

        return (activity.getFixedStart() instanceof Long pin ? starts[i] == pin : starts[i] >= now())
                && !(activity.getRelease() instanceof Long release && starts[i] < release)
                && units(i) != null
                && !(activity.getDeadline() instanceof Long deadline && finish(i) > deadline)
                && request.getLags().stream()
                        .allMatch(lag ->
                                Math.max(ids.indexOf(lag.getFrom()), ids.indexOf(lag.getTo())) != i || holds(lag))
                && request.getResources().stream().allMatch(resource -> hasRoom(resource, i));
    }

    private long now() {
        return request.getNow() == null ? 0 : Math.max(0, (long) request.getNow());
    }

    private boolean fitsAsAWhole() {
        return request.getResources().stream()
                        .allMatch(resource -> resource.getChangeovers() == null || changesOverInTime(resource))
                && (request.getMaterials() == null
                        || request.getMaterials().stream().allMatch(this::lasts));
    }

    private boolean changesOverInTime(Resource machine) {
        List<Integer> sequence = IntStream.range(0, starts.length)
                .filter(i -> activities.get(i).getDuration() > 0
                        && activities.get(i).getDemands().getOrDefault(machine.getId(), 0) > 0)
                .boxed()
                .sorted(Comparator.comparingLong(i -> starts[i]))
                .toList();
        String family = machine.getInitialFamily();
        long free = now();
        for (int i : sequence) {
            String next = activities.get(i).getFamily();
            long needed = family == null && i == sequence.get(0) ? 0 : changeover(machine, family, next);
            long usable = LongStream.range(free, starts[i])
                    .filter(time -> hours.isOpen(machine, time)
                            && machine.getReservations().stream()
                                    .noneMatch(r -> (long) r.getFrom() <= time && time < (long) r.getTo()))
                    .limit(needed)
                    .count();
            if (usable < needed) {
                return false;
            }
            family = next;
            free = Math.max(free, finish(i));
        }
        return true;
    }

    private static long changeover(Resource machine, String from, String to) {
        return machine.getChangeovers().stream()
                .filter(entry -> entry.getFrom() == null
                        ? !Objects.equals(from, to)
                        : entry.getFrom().equals(from))
                .filter(entry -> entry.getTo() == null
                        ? !Objects.equals(from, to)
                        : entry.getTo().equals(to))
                .max(Comparator.comparingInt(
                        entry -> (entry.getFrom() == null ? 0 : 2) + (entry.getTo() == null ? 0 : 1)))
                .map(Changeover::getDuration)
                .orElse(0L);
    }

    /** Amounts are halves, which doubles add up exactly. */
    private boolean lasts(Material material) {
        for (long time : starts) {
            double level = material.getStock();
            for (Receipt receipt : material.getReceipts()) {
                level += (long) receipt.getAt() <= time ? receipt.getAmount() : 0;
            }
            for (int i = 0; i < starts.length; i++) {
                Map<String, Double> consumes = activities.get(i).getConsumes();
                level -= starts[i] <= time && consumes != null ? consumes.getOrDefault(material.getId(), 0.0) : 0;
            }
            if (level < 0) {
                return false;
            }
        }
        return true;
    }

    /** The time units in which it works, or null if it cannot start there. */
    private long[] units(int i) {
        Activity activity = activities.get(i);
        return knownUnits.get(i).computeIfAbsent(starts[i], start -> {
            if (!hours.allOpen(activity.getDemands(), start)) {
                return null;
            }
            long reach = start + activity.getDuration() * (activity.getPausable() ? LONGEST_PAUSE : 1);
            long[] units = LongStream.range(start, reach)
                    .filter(time -> hours.allOpen(activity.getDemands(), time))
                    .limit(activity.getDuration())
                    .toArray();
            return units.length == activity.getDuration() ? units : null;
        });
    }

    private long finish(int i) {
        return completing(i, Long.MAX_VALUE);
    }

    private long completing(int i, long work) {
        int done = (int) Math.min(work, units(i).length);
        return done == 0 ? starts[i] : units(i)[done - 1] + 1;
    }

    private boolean holds(Lag lag) {
        int from = ids.indexOf(lag.getFrom());
        int to = ids.indexOf(lag.getTo());
        long begin = lag.getType().name().startsWith("FINISH") ? finish(from) : starts[from];
        long end = lag.getType().name().endsWith("FINISH") ? finish(to) : starts[to];
        if (lag.getFromProgress() != null) {
            begin = completing(from, lag.getFromProgress());
        }
        if (lag.getToProgress() != null) {
            end = lag.getToProgress() < units(to).length
                    ? units(to)[lag.getToProgress().intValue()]
                    : finish(to);
        }
        long length = hours.between(lag.getCalendar(), begin, end);
        return (lag.getMin() == null || length >= lag.getMin()) && (lag.getMax() == null || length <= lag.getMax());
    }

    private boolean hasRoom(Resource resource, int last) {
        long end =
                activities.get(last).getDemands().getOrDefault(resource.getId(), 0) == 0 ? starts[last] : finish(last);
        for (long time = starts[last]; time < end; time++) {
            long load = 0;
            for (int i = 0; i <= last; i++) {
                load += starts[i] <= time && time < finish(i)
                        ? activities.get(i).getDemands().getOrDefault(resource.getId(), 0)
                        : 0;
            }
            for (Reservation reservation : resource.getReservations()) {
                if ((long) reservation.getFrom() <= time && time < (long) reservation.getTo()) {
                    load += reservation.getAmount() == null ? resource.getCapacity() : reservation.getAmount();
                }
            }
            if (load > resource.getCapacity()) {
                return false;
            }
        }
        return true;
    }
}
