package org.netzplan.planner.internal.report;

import static java.util.Objects.requireNonNull;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.support.Decimals;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;

/** The parts of what is left to plan, in words. Long lists are cut short: the event has them in full. */
final class Phrases {
    private static final int NAMES = 8;

    private final Remainder remainder;
    private final Problem whole;
    private final Problem problem;
    private final Activities activities;

    Phrases(Remainder remainder) {
        this.remainder = remainder;
        this.whole = remainder.whole();
        this.problem = remainder.open();
        this.activities = problem.activities();
    }

    /** As in "a, b and c". */
    static <T> String list(List<T> items, Function<T, String> phrase) {
        List<String> shown =
                new ArrayList<>(items.stream().limit(NAMES).map(phrase).toList());
        if (items.size() > NAMES) {
            shown.add((items.size() - NAMES) + " more");
        }
        int last = shown.size() - 1;
        return last < 1
                ? String.join("", shown)
                : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    String name(int activity) {
        return quote(activities.id(activity));
    }

    String activities(List<Integer> members) {
        return list(members, this::name);
    }

    /** Without the anchor. */
    List<Integer> real(List<Integer> members) {
        return members.stream().filter(i -> activities.listed(i) >= 0).toList();
    }

    String withDurations(List<Integer> members) {
        return list(members, i -> {
            List<Recipe> ways = activities.ways(i);
            boolean hasHours = ways.stream().anyMatch(way -> way.needs().hours != Calendars.ALWAYS);
            boolean differ =
                    ways.stream().anyMatch(way -> way.duration() != ways.get(0).duration());
            return name(i) + " (duration " + activities.leastDuration(i) + (differ ? " or more" : "")
                    + (!hasHours || activities.get(i).getPausable() ? ")" : ", not pausable)");
        });
    }

    String withCapacities(List<Integer> resources) {
        BitSet reserved = new BitSet();
        BitSet running = new BitSet();
        problem.resources().bookings.forEach(booking -> (booking.holder() < 0 ? reserved : running)
                .set(booking.resource()));
        return list(
                resources,
                i -> quote(problem.resources().id(i)) + " (capacity " + problem.resources().capacity[i]
                        + (reserved.get(i) ? ", less its reservations" : "")
                        + (running.get(i) ? ", less what runs on it" : "")
                        + (problem.resources().changeovers(i) != null ? ", with changeovers)" : ")"));
    }

    /** Resources with the same hours are named together. */
    String withCalendars(List<Integer> resources) {
        return list(
                grouped(resources, this::hours),
                group -> list(group, i -> quote(problem.resources().id(i))) + " (" + hours(group.get(0)) + ")");
    }

    private String hours(int resource) {
        Resource given = problem.resources().get(resource);
        boolean down = !Absent.asEmpty(given.getDowntimes()).isEmpty();
        return given.getCalendar() == null
                ? "with downtimes"
                : "calendar " + quote(given.getCalendar()) + (down ? ", with downtimes" : "");
    }

    /** What there is of a material, and when. */
    String supply(int material) {
        Materials.Store store = problem.materials().get(material);
        return quote(store.id()) + " (" + Decimals.show(store.stock()) + " in stock"
                + (store.deliveries().isEmpty()
                        ? ""
                        : ", then "
                                + list(
                                        store.deliveries(),
                                        delivery -> Decimals.show(delivery.amount()) + " at " + show(delivery.at())))
                + ")";
    }

    private static List<List<Integer>> grouped(List<Integer> items, IntFunction<@Nullable Object> key) {
        Map<@Nullable Object, List<Integer>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), first -> new ArrayList<>())
                .add(item));
        return List.copyOf(groups.values());
    }

    /** One bound of a lag, given as in {@link Lags#bounds}. */
    String lag(int bound) {
        int listed = problem.lags().listed(bound / 2);
        Lag lag = whole.lags().get(listed);
        boolean least = bound % 2 == 0;
        long length = least ? lag.getMin() : lag.getMax();
        String to = quote(lag.getTo())
                + way(lag.getToAlternative())
                + (least && length < 0 ? " may" : " must")
                + (lag.getToProgress() != null && lag.getToProgress() > 0
                        ? " go on from progress " + lag.getToProgress()
                        : Lags.toFinish(lag) && lag.getToProgress() == null ? " finish" : " start");
        String from = quote(lag.getFrom())
                + way(lag.getFromAlternative())
                + (activities.listed(problem.lags().from[bound / 2]) < 0 ? happened(whole.lags().from[listed]) : "")
                + (lag.getFromProgress() != null
                        ? " reaches progress " + lag.getFromProgress()
                        : Lags.fromFinish(lag) ? " finishes" : " starts");
        if (length == 0 && lag.getCalendar() == null) {
            return to + (least ? " no earlier than " : " no later than ") + from;
        }
        return to
                + (least == (length >= 0) ? " at least " : " at most ")
                + Math.abs(length)
                + (lag.getCalendar() == null ? "" : " (in calendar " + quote(lag.getCalendar()) + ")")
                + (length >= 0 ? " after " : " before ")
                + from;
    }

    private static String way(@Nullable String alternative) {
        return alternative == null ? "" : alternative.isEmpty() ? " in its own way" : " as " + quote(alternative);
    }

    /** What the actual of an activity of the whole problem says. */
    private String happened(int activity) {
        Fact fact = requireNonNull(whole.facts().of(activity));
        return fact.stopped()
                ? ", which started at " + show(fact.start()) + ","
                : ", which " + (fact.finished() ? "ran" : "runs") + " from " + show(fact.start()) + " to "
                        + show(remainder.finish(fact)) + ",";
    }

    /** One clause for each earliest start. */
    Stream<String> releases(List<Integer> members) {
        return grouped(members, i -> List.of(activities.release[i], remainder.releasedBy(i))).stream()
                .map(group -> {
                    long release = activities.release[group.get(0)];
                    if (group.stream().allMatch(i -> activities.pin[i] == release)) {
                        return activities(group) + (group.size() > 1 ? " are" : " is") + " pinned to start at "
                                + show(release);
                    }
                    int lag = remainder.releasedBy(group.get(0));
                    if (lag >= 0) {
                        return activities(group) + " must wait for "
                                + quote(whole.lags().get(lag).getFrom()) + " until " + show(release);
                    }
                    boolean now =
                            release == problem.site().now() && problem.request().getNow() != null;
                    return activities(group) + " cannot start before " + (now ? "now, " : "") + show(release);
                });
    }

    /** The pin and the deadline, of which there is at least one. */
    String limit(int activity) {
        StringJoiner limits = new StringJoiner(" and", name(activity), "");
        if (activities.pin[activity] != Clock.NONE) {
            long pin = activities.pin[activity];
            boolean closed = activities.ways(activity).stream()
                    .allMatch(way -> problem.calendars().closedAt(way.needs().calendar, pin));
            limits.add(" is pinned to start at " + show(pin) + (closed ? ", which is in a break" : ""));
        }
        if (activities.deadline[activity] != Clock.NONE) {
            long deadline = whole.activities().deadline[activities.listed(activity)];
            limits.add(
                    deadline == activities.deadline[activity]
                            ? " must finish by its deadline " + show(deadline)
                            : " must finish by " + show(activities.deadline[activity])
                                    + ", for its minWait to be over by the deadline " + show(deadline));
        }
        return limits.toString();
    }

    private String show(long time) {
        return problem.clock().show(time);
    }
}
