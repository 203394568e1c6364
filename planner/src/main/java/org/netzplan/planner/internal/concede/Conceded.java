package org.netzplan.planner.internal.concede;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.ConcessionKind;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** A whole problem as concessions change it. This is what they mean, to the planner and to the verifier alike. */
final class Conceded {
    private Conceded() {}

    /** With deadlines and pins moved, and maximal lags widened. */
    static Problem moved(Problem whole, Map<Hurdle, Long> moves) {
        Activities activities = Variants.copy(whole.activities());
        for (int i = 0; i < activities.count; i++) {
            if (activities.deadline[i] != Clock.NONE) {
                activities.deadline[i] += moves.getOrDefault(Hurdle.deadline(whole, i), 0L);
            }
            if (activities.pin[i] != Clock.NONE) {
                activities.pin[i] += moves.getOrDefault(Hurdle.pin(whole, i), 0L);
                activities.release[i] = Math.max(activities.ownRelease[i], activities.pin[i]);
            }
        }
        Lags lags = whole.lags();
        if (moves.keySet().stream().anyMatch(hurdle -> hurdle.is(ConcessionKind.MAX_LAG))) {
            lags = Variants.changed(
                    lags,
                    i -> Variants.widened(
                            whole.lags().get(i),
                            Hurdle.isMaximalInReverse(whole, i),
                            moves.getOrDefault(Hurdle.lag(whole, i), 0L)));
        }
        return Variants.of(whole, activities, lags);
    }

    /** Without these orders and activities, their lags and their actuals. What runs of them goes on holding its resources. */
    static Problem without(Remainder remainder, Set<String> ids, Cancellation cancellation)
            throws InvalidRequestException {
        Problem whole = remainder.whole();
        if (ids.isEmpty()) {
            return whole;
        }
        ScheduleRequest given = whole.request();
        Predicate<String> stays = activity -> stays(activity, whole, ids);
        ScheduleRequest request = Variants.copy(given, new ScheduleRequest());
        request.setOrders(only(given.getOrders(), order -> !ids.contains(order.getId())));
        request.setActivities(only(given.getActivities(), activity -> stays.test(activity.getId())));
        request.setLags(only(given.getLags(), lag -> stays.test(lag.getFrom()) && stays.test(lag.getTo())));
        request.setActuals(only(Absent.asEmpty(given.getActuals()), actual -> stays.test(actual.getActivity())));
        Map<String, List<Reservation>> held = new HashMap<>();
        for (Resources.Booking booking : remainder.open().resources().bookings) {
            if (booking.holder() >= 0 && ids.contains(Hurdle.owner(whole, booking.holder()))) {
                Resource resource = whole.resources().get(booking.resource());
                held.computeIfAbsent(resource.getId(), first -> new ArrayList<>(resource.getReservations()))
                        .add(new Reservation(booking.from(), Math.min(Limits.TIME, booking.to()), booking.amount()));
            }
        }
        request.setResources(given.getResources().stream()
                .map(resource -> {
                    Resource copy = Variants.copy(resource, new Resource());
                    copy.setReservations(held.getOrDefault(resource.getId(), resource.getReservations()));
                    return copy;
                })
                .toList());
        return Problem.read(request, cancellation);
    }

    /** An operation that is done is no activity of the problem, but a lag may name it. */
    private static boolean stays(String activity, Problem whole, Set<String> ids) {
        int position = whole.activities().find(activity);
        return position >= 0
                ? !ids.contains(Hurdle.owner(whole, position))
                : ids.stream().noneMatch(id -> activity.startsWith(id + "/"));
    }

    private static <T> List<T> only(List<T> parts, Predicate<T> kept) {
        return parts.stream().filter(kept).toList();
    }
}
