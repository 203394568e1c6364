package org.netzplan.planner.internal.concede;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.remainder.Timesheet;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;

/** The deadlines, pins and maximal lags that bind what is left to plan. It works on the open problem, or any part of it. */
final class Hurdles {
    private final Remainder remainder;
    private final Problem whole;
    private final Problem open;
    /** Reaches back as far as any pin can move. */
    private final Timesheet timesheet;

    Hurdles(Remainder remainder, Cancellation cancellation) {
        this.remainder = remainder;
        whole = remainder.whole();
        open = remainder.open();
        Activities early = Variants.copy(open.activities());
        for (int i = 0; i < early.count; i++) {
            if (pin(open, i) != null) {
                early.release[i] = earliest(early.listed(i), Give.ANY);
            }
        }
        timesheet = new Timesheet(Variants.of(open, early, open.lags()), cancellation);
    }

    @Nullable
    Hurdle deadline(Problem part, int activity) {
        return part.activities().deadline[activity] == Clock.NONE
                ? null
                : Hurdle.deadline(whole, part.activities().listed(activity));
    }

    /** Also where a part keeps only the release that the pin gives. */
    @Nullable
    Hurdle pin(Problem part, int activity) {
        int listed = part.activities().listed(activity);
        return listed < 0 || open.activities().pin[open.activities().position(listed)] == Clock.NONE
                ? null
                : Hurdle.pin(whole, listed);
    }

    /** Of a bound as in {@link Lags#bounds}. */
    @Nullable
    Hurdle lag(Problem part, int bound) {
        int listed = part.lags().listed(bound / 2);
        return bound % 2 == 1 || Hurdle.isMaximalInReverse(whole, listed) ? Hurdle.lag(whole, listed) : null;
    }

    /** Each once, of those at these activities or bounds. */
    static List<Hurdle> among(IntStream places, IntFunction<@Nullable Hurdle> hurdle) {
        Set<Hurdle> found = new LinkedHashSet<>();
        places.forEach(place -> {
            Hurdle at = hurdle.apply(place);
            if (at != null) {
                found.add(at);
            }
        });
        return List.copyOf(found);
    }

    List<Hurdle> allPins() {
        return among(IntStream.range(0, open.activities().count), i -> pin(open, i));
    }

    Problem loosened(Problem part, Latitude latitude) {
        Activities activities = Variants.copy(part.activities());
        for (int i = 0; i < activities.count; i++) {
            int listed = activities.listed(i);
            Hurdle deadline = deadline(part, i);
            if (deadline != null) {
                activities.deadline[i] =
                        lastFinish(listed, latitude.of(deadline).later());
            }
            Hurdle pin = pin(part, i);
            if (pin != null) {
                Give give = latitude.of(pin);
                activities.release[i] = earliest(listed, give.earlier());
                activities.pin[i] = moved(activities.pin[i], give.later());
            }
        }
        return Variants.of(part, activities, latitude.widensLags() ? widened(part.lags(), latitude) : part.lags());
    }

    private Lags widened(Lags lags, Latitude latitude) {
        return Variants.changed(
                lags,
                i -> Variants.widened(
                        lags.get(i),
                        Hurdle.isMaximalInReverse(whole, lags.listed(i)),
                        latitude.of(Hurdle.lag(whole, lags.listed(i))).later()));
    }

    private static long moved(long time, long by) {
        return time == Clock.NONE || by == Give.ANY ? Clock.NONE : time + by;
    }

    /** No pin moves into the past, or further into it. */
    private long earliest(int listed, long earlier) {
        long pin = whole.activities().pin[listed];
        long moved = pin - Math.min(earlier, Math.max(0, pin - whole.site().now()));
        return Math.max(moved, Math.max(whole.activities().ownRelease[listed], remainder.waitsUntil(listed)));
    }

    private long lastFinish(int listed, long later) {
        long deadline = moved(whole.activities().deadline[listed], later);
        Goal.End end = end(listed);
        return deadline == Clock.NONE ? deadline : timesheet.before(end.calendar(), deadline, end.rest());
    }

    private Goal.End end(int listed) {
        Goal order = whole.orderOf(listed);
        return Stream.ofNullable(order)
                .flatMap(goal -> goal.ends().stream())
                .filter(end -> end.activity() == listed)
                .findAny()
                .orElseGet(() -> new Goal.End(listed, 0, Calendars.ALWAYS));
    }

    /** How far a schedule of a part moves deadlines and pins, where it moves them at all. */
    Map<Hurdle, Long> movesOf(Problem part, Timetable timetable) {
        Map<Hurdle, Long> moves = new LinkedHashMap<>();
        for (int i = 0; i < part.activities().count; i++) {
            int listed = part.activities().listed(i);
            Hurdle deadline = deadline(part, i);
            if (deadline != null) {
                Goal.End end = end(listed);
                long overrun = timesheet.after(end.calendar(), timetable.finish(i), end.rest())
                        - whole.activities().deadline[listed];
                if (overrun > 0) {
                    moves.merge(deadline, overrun, Math::max);
                }
            }
            Hurdle pin = pin(part, i);
            if (pin != null && timetable.start(i) != whole.activities().pin[listed]) {
                moves.put(pin, timetable.start(i) - whole.activities().pin[listed]);
            }
        }
        return moves;
    }

    /**
     * Due dates whose tardiness is how far these hurdles move later. That is exact for a deadline. A due date is one for a
     * finish, so for a pin, and for a maximal lag from started work, it takes the quickest way to be chosen.
     */
    List<Goal> asDueDates(Predicate<Hurdle> wished) {
        List<Goal> dueDates = new ArrayList<>();
        Map<Hurdle, List<Goal.End>> ends = new LinkedHashMap<>();
        for (int i = 0; i < open.activities().count; i++) {
            Hurdle deadline = deadline(open, i);
            if (deadline != null && wished.test(deadline)) {
                Goal.End end = end(open.activities().listed(i));
                ends.computeIfAbsent(deadline, first -> new ArrayList<>())
                        .add(new Goal.End(i, end.rest(), end.calendar()));
            }
            Hurdle pin = pin(open, i);
            if (pin != null && wished.test(pin)) {
                dueDates.add(startingBy(pin, i, open.activities().pin[i]));
            }
        }
        ends.forEach((deadline, its) -> dueDates.add(dueDate(
                deadline,
                its,
                whole.activities().deadline[open.activities().listed(its.get(0).activity())])));
        Lags lags = open.lags();
        waitingLags()
                .filter(i -> wished.test(Hurdle.lag(whole, lags.listed(i))))
                .forEach(i -> {
                    long last = timesheet.after(
                            lags.calendar[i],
                            whole.site().now(),
                            Math.max(0, lags.get(i).getMax()));
                    dueDates.add(startingBy(Hurdle.lag(whole, lags.listed(i)), lags.to[i], last));
                });
        return dueDates;
    }

    /** The maximal lags of the open problem that count from started work, so that their time is running. */
    IntStream waitingLags() {
        Lags lags = open.lags();
        return IntStream.range(0, lags.count)
                .filter(i -> open.activities().listed(lags.from[i]) < 0
                        && lags.get(i).getMax() != null);
    }

    private Goal startingBy(Hurdle hurdle, int activity, long start) {
        long finish = open.activities().ways(activity).stream()
                .mapToLong(way -> timesheet.after(way.needs().calendar, start, way.duration()))
                .min()
                .orElseThrow();
        return dueDate(hurdle, List.of(new Goal.End(activity, 0, Calendars.ALWAYS)), finish);
    }

    private static Goal dueDate(Hurdle hurdle, List<Goal.End> ends, long time) {
        return new Goal(hurdle.id(), ends.stream().map(Goal.End::activity).toList(), ends, time, 1, false, 0);
    }
}
