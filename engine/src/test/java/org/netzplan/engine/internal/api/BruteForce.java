package org.netzplan.engine.internal.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Settled;

/** The meaning of a project, one unit of time after the other, and the best of all its schedules. */
public final class BruteForce {
    public record Value(long tardiness, long makespan) {}

    private static final Comparator<Value> ORDER =
            Comparator.comparingLong(Value::tardiness).thenComparingLong(Value::makespan);

    /** A way with its members: what it holds by resource, and all the calendars that must be open. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Doing(int number, Way way, int[] holds, List<WorkCalendar> hours) {}

    private final Project project;
    private final Doing[] doings;
    private final long[] starts;
    private final long[] finishes;
    private final Map<Integer, List<Doing>> options = new HashMap<>();
    private Value best;
    private long fewestAlternatives;

    public BruteForce(Project project) {
        this.project = project;
        doings = new Doing[project.activities().size()];
        starts = new long[doings.length];
        finishes = new long[doings.length];
    }

    public Optional<Value> optimum() {
        long end = 12;
        for (Activity activity : project.activities()) {
            end += activity.longestDuration() + (project.isClassic() ? 2 : 5);
        }
        tryFrom(0, project.horizon() == Activity.UNBOUNDED ? end : project.horizon());
        return Optional.ofNullable(best);
    }

    /** After {@link #optimum}: in any best schedule, how few activities leave their own way. */
    long fewestAlternatives() {
        return fewestAlternatives;
    }

    /** The value of a schedule of a classic project, if it is feasible. */
    public Optional<Value> judge(Timetable timetable) {
        return judge(timetable, Choices.NONE);
    }

    public Optional<Value> judge(Plan plan, Plant plant) {
        return judge(new Timetable(plan.starts, plan.finishes(), plan.starts, plan.starts), new Settled(plant, plan));
    }

    public Optional<Value> judge(Timetable timetable, Choices choices) {
        for (int index = 0; index < starts.length; index++) {
            int activity = index;
            Way way = project.activities().get(activity).way(choices.way(activity));
            List<Integer> members = IntStream.range(0, way.poolDemands().size())
                    .mapToObj(i -> choices.member(activity, i))
                    .toList();
            doings[activity] = doing(choices.way(activity), way, members);
            if (!memberLists(way, 0).contains(members)
                    || !put(activity, timetable.start(activity))
                    || finishes[activity] != timetable.finish(activity)) {
                return Optional.empty();
            }
        }
        return hasTimeToChangeOver() ? Optional.of(value(starts.length)) : Optional.empty();
    }

    private void tryFrom(int index, long end) {
        long alternatives = 0;
        for (int i = 0; i < index; i++) {
            alternatives += doings[i].number() > 0 ? 1 : 0;
        }
        int order = best == null ? -1 : ORDER.compare(value(index), best);
        if (order > 0 || (order == 0 && alternatives >= fewestAlternatives)) {
            return;
        }
        if (index == starts.length) {
            if (hasTimeToChangeOver()) {
                best = value(index);
                fewestAlternatives = alternatives;
            }
            return;
        }
        Activity activity = project.activities().get(index);
        for (Doing doing : options.computeIfAbsent(index, unused -> doingsOf(activity))) {
            doings[index] = doing;
            for (long start = activity.release(); start <= Math.min(end, activity.latestStart()); start++) {
                if (put(index, start)) {
                    tryFrom(index + 1, end);
                }
                if (finishes[index] > activity.deadline()
                        || (best != null && ORDER.compare(value(index + 1), best) > 0)) {
                    break;
                }
            }
        }
    }

    private List<Doing> doingsOf(Activity activity) {
        return IntStream.range(0, activity.ways())
                .boxed()
                .flatMap(way -> memberLists(activity.way(way), 0).stream()
                        .map(members -> doing(way, activity.way(way), members)))
                .toList();
    }

    private List<List<Integer>> memberLists(Way way, int from) {
        if (from == way.poolDemands().size()) {
            return List.of(List.of());
        }
        return project.pools().get(way.poolDemands().get(from).pool()).members().stream()
                .flatMap(member -> memberLists(way, from + 1).stream()
                        .map(rest ->
                                Stream.concat(Stream.of(member), rest.stream()).toList()))
                .toList();
    }

    private Doing doing(int number, Way way, List<Integer> members) {
        int[] holds = new int[project.resources().size()];
        List<WorkCalendar> hours = new ArrayList<>();
        hours.add(way.calendar());
        way.demands().forEach(demand -> holds[demand.resource()] += demand.amount());
        for (int i = 0; i < members.size(); i++) {
            holds[members.get(i)] += way.poolDemands().get(i).amount();
            hours.add(project.resources().get(members.get(i)).calendar());
        }
        return new Doing(number, way, holds, hours);
    }

    private Value value(int placed) {
        long tardiness = 0;
        for (DueDate date : project.dueDates()) {
            long late = 0;
            for (DueDate.End end : date.ends()) {
                int activity = end.activity();
                late = Math.max(late, activity < placed ? end.completion(finishes[activity]) - date.time() : 0);
            }
            tardiness += date.weight() * late;
        }
        long makespan = 0;
        for (int activity = 0; activity < placed; activity++) {
            makespan = Math.max(makespan, finishes[activity]);
        }
        return new Value(tardiness, makespan);
    }

    /** Whether the activity can start then, given those with smaller numbers. */
    private boolean put(int index, long start) {
        Activity activity = project.activities().get(index);
        starts[index] = start;
        finishes[index] = timeOf(index, Moment.FINISH);
        if (!isOpen(index, start)
                || start < activity.release()
                || start > activity.latestStart()
                || finishes[index] > Math.min(activity.deadline(), project.horizon())
                || (!activity.pausable()
                        && finishes[index] != start + doings[index].way().duration())) {
            return false;
        }
        for (Lag lag : project.lags()) {
            if (Math.max(lag.from(), lag.to()) == index
                    && lag.holdsFor(doings[lag.from()].number(), doings[lag.to()].number())
                    && between(lag.calendar(), timeOf(lag.from(), lag.fromMoment()), timeOf(lag.to(), lag.toMoment()))
                            < lag.minimum()) {
                return false;
            }
        }
        for (int resource = 0; resource < project.resources().size(); resource++) {
            for (long time = start; doings[index].holds()[resource] > 0 && time < finishes[index]; time++) {
                if (load(resource, time, index)
                        > project.resources().get(resource).capacity()) {
                    return false;
                }
            }
        }
        return materialsLast(index);
    }

    private boolean materialsLast(int upTo) {
        for (int number = 0; number < project.materials().size(); number++) {
            Material material = project.materials().get(number);
            for (int activity = 0; activity <= upTo; activity++) {
                long level = material.stock();
                for (Material.Receipt receipt : material.receipts()) {
                    level += receipt.at() <= starts[activity] ? receipt.amount() : 0;
                }
                for (int other = 0; other <= upTo; other++) {
                    level -= starts[other] <= starts[activity]
                            ? doings[other].way().amountOf(number)
                            : 0;
                }
                if (level < 0) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean hasTimeToChangeOver() {
        return IntStream.range(0, project.resources().size())
                .filter(resource -> project.resources().get(resource).changeovers() != null)
                .allMatch(resource -> {
                    Resource machine = project.resources().get(resource);
                    List<Integer> queue = IntStream.range(0, starts.length)
                            .filter(activity ->
                                    doings[activity].holds()[resource] > 0 && finishes[activity] > starts[activity])
                            .boxed()
                            .sorted(Comparator.comparingLong(activity -> starts[activity]))
                            .toList();
                    for (int i = 0; i < queue.size(); i++) {
                        int family = project.activities().get(queue.get(i)).family();
                        long needed = i == 0
                                ? machine.changeovers().first(family)
                                : machine.changeovers()
                                        .between(
                                                project.activities()
                                                        .get(queue.get(i - 1))
                                                        .family(),
                                                family);
                        for (long time = Math.max(project.now(), i == 0 ? Long.MIN_VALUE : finishes[queue.get(i - 1)]);
                                needed > 0 && time < starts[queue.get(i)];
                                time++) {
                            needed -= isOpen(machine.calendar(), time) && load(resource, time, -1) == 0 ? 1 : 0;
                        }
                        if (needed > 0) {
                            return false;
                        }
                    }
                    return true;
                });
    }

    private long load(int resource, long time, int upTo) {
        long load = 0;
        for (Resource.Reservation reservation :
                project.resources().get(resource).reservations()) {
            load += reservation.from() <= time && time < reservation.to() ? reservation.amount() : 0;
        }
        for (int other = 0; other <= upTo; other++) {
            load += starts[other] <= time && time < finishes[other]
                    ? doings[other].holds()[resource]
                    : 0;
        }
        return load;
    }

    private long timeOf(int index, Moment moment) {
        long duration = doings[index].way().duration();
        long time = starts[index];
        for (long left = Math.min(moment.work(), duration); left > 0; time++) {
            left -= isOpen(index, time) ? 1 : 0;
        }
        while (moment.resuming() && moment.work() < duration && !isOpen(index, time)) {
            time++;
        }
        return time;
    }

    private static long between(WorkCalendar calendar, long from, long to) {
        long open = 0;
        for (long time = Math.min(from, to); time < Math.max(from, to); time++) {
            open += isOpen(calendar, time) ? 1 : 0;
        }
        return from <= to ? open : -open;
    }

    private boolean isOpen(int activity, long time) {
        for (WorkCalendar calendar : doings[activity].hours()) {
            if (!isOpen(calendar, time)) {
                return false;
            }
        }
        return true;
    }

    private static boolean isOpen(WorkCalendar calendar, long time) {
        for (int stretch = 0; calendar != null && stretch < calendar.stretches(); stretch++) {
            if (time < calendar.close(stretch)) {
                return time >= calendar.open(stretch);
            }
        }
        return true;
    }
}
