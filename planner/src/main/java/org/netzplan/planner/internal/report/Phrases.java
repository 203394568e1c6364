package org.netzplan.planner.internal.report;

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
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;

/** The parts of a request in words. Long lists are cut short: the event has them in full. */
final class Phrases {
    private static final int NAMES = 8;

    private final Problem problem;
    private final Activities activities;

    Phrases(Problem problem) {
        this.problem = problem;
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

    String withDurations(List<Integer> members) {
        return list(
                members,
                i -> name(i) + " (duration " + activities.duration[i]
                        + (activities.calendar[i] == Calendars.ALWAYS
                                        || activities.get(i).getPausable()
                                ? ")"
                                : ", not pausable)"));
    }

    String withCapacities(List<Integer> resources) {
        BitSet reserved = new BitSet();
        problem.resources().bookings.forEach(booking -> reserved.set(booking.resource()));
        return list(
                resources,
                i -> quote(problem.resources().id(i)) + " (capacity " + problem.resources().capacity[i]
                        + (reserved.get(i) ? ", less its reservations)" : ")"));
    }

    /** Resources with the same calendar are named together. */
    String withCalendars(List<Integer> resources) {
        return list(
                grouped(resources, problem.resources()::calendarId),
                group -> list(group, i -> quote(problem.resources().id(i))) + " (calendar "
                        + quote(problem.resources().calendarId(group.get(0))) + ")");
    }

    private static List<List<Integer>> grouped(List<Integer> items, IntFunction<@Nullable Object> key) {
        Map<@Nullable Object, List<Integer>> groups = new LinkedHashMap<>();
        items.forEach(item -> groups.computeIfAbsent(key.apply(item), first -> new ArrayList<>())
                .add(item));
        return List.copyOf(groups.values());
    }

    /** One bound of a lag, given as in {@link Lags#bounds}. */
    String lag(int bound) {
        Lag lag = problem.lags().get(bound / 2);
        boolean least = bound % 2 == 0;
        long length = least ? lag.getMin() : lag.getMax();
        String to = quote(lag.getTo())
                + (least && length < 0 ? " may" : " must")
                + (lag.getToProgress() != null && lag.getToProgress() > 0
                        ? " go on from progress " + lag.getToProgress()
                        : Lags.toFinish(lag) && lag.getToProgress() == null ? " finish" : " start");
        String from = quote(lag.getFrom())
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

    /** One clause for each earliest start. */
    Stream<String> releases(List<Integer> members) {
        return grouped(members, i -> activities.release[i]).stream().map(group -> {
            long release = activities.release[group.get(0)];
            if (group.stream().allMatch(i -> activities.pin[i] == release)) {
                return activities(group) + (group.size() > 1 ? " are" : " is") + " pinned to start at " + show(release);
            }
            boolean now = release == problem.site().now() && problem.request().getNow() != null;
            return activities(group) + " cannot start before " + (now ? "now, " : "") + show(release);
        });
    }

    /** The pin and the deadline, of which there is at least one. */
    String limit(int activity) {
        StringJoiner limits = new StringJoiner(" and", name(activity), "");
        if (activities.pin[activity] != Clock.NONE) {
            long pin = activities.pin[activity];
            boolean closed = problem.calendars().closedAt(activities.calendar[activity], pin);
            limits.add(" is pinned to start at " + show(pin) + (closed ? ", which is in a break" : ""));
        }
        if (activities.deadline[activity] != Clock.NONE) {
            limits.add(" must finish by its deadline " + show(activities.deadline[activity]));
        }
        return limits.toString();
    }

    private String show(long time) {
        return problem.clock().show(time);
    }
}
