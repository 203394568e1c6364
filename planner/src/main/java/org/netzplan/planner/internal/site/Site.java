package org.netzplan.planner.internal.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleRequest;

/**
 * What activities and orders are read against.
 *
 * @param now the time before which only pinned activities start, 0 or more
 */
public record Site(
        IdOrder order,
        Clock clock,
        long now,
        Calendars calendars,
        Resources resources,
        Pools pools,
        Materials materials) {

    public static Site read(ScheduleRequest request, Errors errors, Cancellation cancellation) {
        // The named methods break ties as the paper does, by the order of the request.
        IdOrder order = request.getOptions().getMethod() == Method.AUTO ? IdOrder.CANONICAL : IdOrder.AS_LISTED;
        Clock clock = Clock.read(request.getTimeline(), errors);
        errors.at("");
        long now = request.getNow() == null ? 0 : clock.time(request.getNow(), Clock.Use.EARLIEST, "now", errors);
        Calendars calendars = new Calendars(request.getCalendars(), clock, errors, cancellation);
        Resources resources = new Resources(request.getResources(), order, clock, calendars, errors, cancellation);
        Pools pools =
                new Pools(List.copyOf(Absent.asEmpty(request.getPools())), order, resources, errors, cancellation);
        Materials materials =
                new Materials(List.copyOf(Absent.asEmpty(request.getMaterials())), order, clock, errors, cancellation);
        return new Site(order, clock, Math.max(0, now), calendars, resources, pools, materials);
    }

    public Site with(Resources others) {
        return new Site(order, clock, now, calendars, others, pools, materials);
    }

    /** An optional point in time, or {@link Clock#NONE}. */
    public long time(@Nullable Object point, Clock.Use use, String field, Errors errors) {
        return point == null ? Clock.NONE : clock.time(point, use, field, errors);
    }

    /** The own way and then the alternatives of the present element, each read while errors are at it. */
    public <W> List<W> ways(W own, @Nullable List<Alternative> given, Function<Alternative, W> reading, Errors errors) {
        if (given == null
                || !errors.fits(
                        "alternatives", given.size(), Limits.ALTERNATIVES, "use a pool for machines that are alike")) {
            return List.of(own);
        }
        String path = errors.path() + ".alternatives";
        List<Alternative> alternatives = List.copyOf(given);
        Map<String, Integer> ids = new HashMap<>();
        List<W> read = new ArrayList<>();
        for (Alternative alternative : alternatives) {
            errors.at(path, read.size());
            errors.define(ids, alternative.getId(), read.size());
            read.add(reading.apply(alternative));
        }
        List<W> ways = new ArrayList<>(List.of(own));
        for (int place : order.of(read.size(), i -> alternatives.get(i).getId())) {
            ways.add(read.get(place));
        }
        return ways;
    }

    /** The ids of the resources and the pools. */
    Iterable<String> demandable() {
        return () -> Stream.concat(resources.index.keySet().stream(), pools.ids().stream())
                .iterator();
    }
}
