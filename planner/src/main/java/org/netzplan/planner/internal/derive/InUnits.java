package org.netzplan.planner.internal.derive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;

/** Copies parts of a valid request with their points in time as numbers. */
record InUnits(Clock clock) {
    <T, U> List<U> all(List<T> parts, Function<T, U> copy) {
        return parts.stream().map(copy).collect(Collectors.toCollection(ArrayList::new));
    }

    Resource resource(Resource given) {
        return new Resource(
                given.getId(),
                given.getCapacity(),
                given.getCalendar(),
                all(given.getReservations(), this::reservation),
                given.getChangeovers(),
                given.getInitialFamily(),
                given.getDowntimes() == null ? null : all(given.getDowntimes(), this::downtime));
    }

    private Reservation reservation(Reservation given) {
        return new Reservation(
                time(given.getFrom(), Clock.Use.BUSY_FROM), time(given.getTo(), Clock.Use.BUSY_TO), given.getAmount());
    }

    private Interval downtime(Interval given) {
        return new Interval(time(given.getFrom(), Clock.Use.BUSY_FROM), time(given.getTo(), Clock.Use.BUSY_TO));
    }

    Material material(Material given) {
        return new Material(
                given.getId(),
                given.getStock(),
                all(
                        given.getReceipts(),
                        receipt -> new Receipt(time(receipt.getAt(), Clock.Use.EARLIEST), receipt.getAmount())));
    }

    PreviousActivity previous(PreviousActivity given) {
        return new PreviousActivity(
                given.getId(), time(given.getStart(), Clock.Use.FACT), given.getAlternative(), given.getDemands());
    }

    @Nullable
    Long optional(@Nullable Object point, Clock.Use use) {
        return point == null ? null : time(point, use);
    }

    private long time(Object point, Clock.Use use) {
        return clock.time(point, use, "", new Errors());
    }
}
