package org.netzplan.planner.internal.site;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;

/** The resources of a request, by their position in an {@link IdOrder}. */
public final class Resources {
    /**
     * Something that takes some of a resource for some time.
     *
     * @param holder the position in the whole problem of the activity that is running, or -1 for a reservation
     */
    public record Booking(int resource, long from, long to, int amount, int holder) {}

    private static final Comparator<Booking> BY_CONTENT = Comparator.comparingInt(Booking::resource)
            .thenComparingLong(Booking::from)
            .thenComparingLong(Booking::to)
            .thenComparingInt(Booking::amount);

    public final int count;
    public final int[] capacity;
    /** Its calendar less its downtimes: a combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int[] calendar;

    public final List<Booking> bookings = new ArrayList<>();

    final Map<String, Integer> index;
    private final List<Resource> source;
    private final int[] listed;
    private final Map<Integer, ChangeoverTable> changeovers = new HashMap<>();

    Resources(
            List<Resource> given,
            IdOrder order,
            Clock clock,
            Calendars calendars,
            Errors errors,
            Cancellation cancellation) {
        source = List.copyOf(given);
        count = source.size();
        capacity = new int[count];
        calendar = new int[count];
        index = new HashMap<>();
        listed = order.of(count, place -> source.get(place).getId());
        int[] positions = IdOrder.inverse(listed, count);
        for (int place = 0; place < count; place++) {
            Resource resource = source.get(place);
            int i = positions[place];
            errors.at("resources", place);
            errors.define(index, resource.getId(), i);
            capacity[i] = (int) errors.within("capacity", resource.getCapacity(), 0, Integer.MAX_VALUE);
            calendar[i] = calendars.named(resource.getCalendar(), "calendar", errors);
            ChangeoverTable table = ChangeoverTable.read(resource, errors, cancellation);
            if (table != null) {
                changeovers.put(i, table);
            }
            if (resource.getDowntimes() != null) {
                calendar[i] = calendars.without(calendar[i], downtimes(i, clock, errors, cancellation));
            }
            if (!resource.getReservations().isEmpty()) {
                book(i, clock, errors, cancellation);
            }
        }
        if (order == IdOrder.CANONICAL) {
            bookings.sort(BY_CONTENT);
        }
    }

    private Resources(Resources other) {
        source = other.source;
        count = other.count;
        capacity = other.capacity.clone();
        calendar = other.calendar;
        index = other.index;
        listed = other.listed;
        bookings.addAll(other.bookings);
    }

    /** The same with running work on them, and set up for the families that {@code present} gives, if any. */
    public Resources asOfNow(List<Booking> running, IntFunction<@Nullable String> present) {
        Resources now = new Resources(this);
        now.bookings.addAll(running);
        changeovers.forEach((i, table) -> now.changeovers.put(i, table.setUpFor(present.apply(i))));
        return now;
    }

    /** The same with more capacity of one, which its reservations without an amount take too. */
    public Resources withMore(int resource, int more, Clock clock) {
        Resources larger = new Resources(this);
        larger.changeovers.putAll(changeovers);
        larger.capacity[resource] += more;
        larger.bookings.removeIf(booking -> booking.resource() == resource && booking.holder() < 0);
        larger.book(resource, clock, new Errors(), Cancellation.never());
        return larger;
    }

    /** The same where all others have nothing but their hours. */
    public Resources limitedOnlyAt(IntPredicate limited) {
        Resources ample = new Resources(this);
        ample.changeovers.putAll(changeovers);
        ample.changeovers.keySet().removeIf(i -> !limited.test(i));
        ample.bookings.removeIf(booking -> !limited.test(booking.resource()));
        Arrays.setAll(ample.capacity, i -> limited.test(i) ? capacity[i] : Integer.MAX_VALUE);
        return ample;
    }

    private List<Stretches.Span> downtimes(int resource, Clock clock, Errors errors, Cancellation cancellation) {
        String path = path(resource) + ".downtimes";
        List<Stretches.Span> spans = new ArrayList<>();
        for (Interval downtime : get(resource).getDowntimes()) {
            errors.at(path, spans.size());
            spans.add(clock.busy(downtime.getFrom(), downtime.getTo(), errors));
            cancellation.spend(1);
        }
        return spans;
    }

    private void book(int resource, Clock clock, Errors errors, Cancellation cancellation) {
        String path = path(resource) + ".reservations";
        int position = 0;
        for (Reservation reservation : get(resource).getReservations()) {
            errors.at(path, position++);
            Stretches.Span span = clock.busy(reservation.getFrom(), reservation.getTo(), errors);
            int amount = Objects.requireNonNullElse(reservation.getAmount(), capacity[resource]);
            if (errors.within("amount", amount, 0, Integer.MAX_VALUE) > 0 && span.from() < span.to()) {
                bookings.add(new Booking(resource, span.from(), span.to(), amount, -1));
            }
            cancellation.spend(1);
        }
    }

    private String path(int resource) {
        return "resources[" + listed[resource] + "]";
    }

    public Resource get(int resource) {
        return source.get(listed[resource]);
    }

    public String id(int resource) {
        return get(resource).getId();
    }

    /** The position of an id, or -1. */
    public int find(String id) {
        return index.getOrDefault(id, -1);
    }

    /** Null if it never needs time to change over. */
    public @Nullable ChangeoverTable changeovers(int resource) {
        return changeovers.get(resource);
    }

    public long longestChangeover() {
        return changeovers.values().stream()
                .mapToLong(ChangeoverTable::longest)
                .max()
                .orElse(0);
    }

    public boolean anyChangesOver() {
        return !changeovers.isEmpty();
    }
}
