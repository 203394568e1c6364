package org.netzplan.planner.internal.site;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;

/** The resources of a request, by their position in it. */
public final class Resources {
    /** A reservation that takes something for some time. */
    public record Booking(int resource, long from, long to, int amount) {}

    public final int count;
    public final int[] capacity;
    /** A combination of {@link Calendars}, or {@link Calendars#ALWAYS}. */
    public final int[] calendar;

    public final List<Booking> bookings = new ArrayList<>();

    private final List<Resource> source;
    private final Calendars calendars;
    private final Map<String, Integer> index = new HashMap<>();

    Resources(List<Resource> source, Clock clock, Calendars calendars, Errors errors, Cancellation cancellation) {
        this.source = source;
        this.calendars = calendars;
        count = source.size();
        capacity = new int[count];
        calendar = new int[count];
        for (int i = 0; i < count; i++) {
            Resource resource = source.get(i);
            errors.at("resources", i);
            errors.define(index, resource.getId(), i);
            capacity[i] = (int) errors.within("capacity", resource.getCapacity(), 0, Integer.MAX_VALUE);
            calendar[i] = calendars.named(resource.getCalendar(), "calendar", errors);
            if (!resource.getReservations().isEmpty()) {
                book(i, clock, errors, cancellation);
            }
        }
    }

    private void book(int resource, Clock clock, Errors errors, Cancellation cancellation) {
        String path = "resources[" + resource + "].reservations";
        int position = 0;
        for (Reservation reservation : source.get(resource).getReservations()) {
            errors.at(path, position++);
            int before = errors.count();
            long from = clock.time(reservation.getFrom(), Clock.Use.BUSY_FROM, "from", errors);
            long to = clock.time(reservation.getTo(), Clock.Use.BUSY_TO, "to", errors);
            if (to < from && errors.count() == before) {
                errors.add("to", clock.show(to) + " is before from, " + clock.show(from) + ": swap them");
            }
            int amount = Objects.requireNonNullElse(reservation.getAmount(), capacity[resource]);
            if (errors.within("amount", amount, 0, Integer.MAX_VALUE) > 0 && from < to) {
                bookings.add(new Booking(resource, from, to, amount));
            }
            cancellation.spend(1);
        }
    }

    public String id(int resource) {
        return source.get(resource).getId();
    }

    /** The id of its calendar. */
    public @Nullable String calendarId(int resource) {
        return source.get(resource).getCalendar();
    }

    /** The resource of a demand, or -1 if the demand is 0 or wrong. */
    public int demanded(String id, int amount, Errors errors) {
        Integer resource = index.get(id);
        if (resource != null && amount >= 0) {
            return amount == 0 ? -1 : resource;
        }
        String field = "demands." + SafeText.shorten(id, 80);
        if (resource == null) {
            errors.unknown(field, id, "resource", index.keySet());
        }
        errors.within(field, amount, 0, Integer.MAX_VALUE);
        return -1;
    }

    /** Checks the demands of an operation, and returns the calendar that they give it. */
    public int calendarOf(Map<String, Integer> demands, Errors errors) {
        int[] used = new int[demands.size()];
        int end = 0;
        for (Map.Entry<String, Integer> demand : demands.entrySet()) {
            int resource = demanded(demand.getKey(), demand.getValue(), errors);
            if (resource >= 0) {
                used[end++] = resource;
            }
        }
        return calendarOf(used, 0, end);
    }

    /** The combination of the calendars of the resources in a part of an array. */
    public int calendarOf(int[] used, int begin, int end) {
        if (!calendars.inUse()) {
            return Calendars.ALWAYS;
        }
        BitSet parts = new BitSet();
        for (int i = begin; i < end; i++) {
            if (calendar[used[i]] != Calendars.ALWAYS) {
                parts.set(calendar[used[i]]);
            }
        }
        return parts.cardinality() > 1 ? calendars.combined(parts) : parts.nextSetBit(0);
    }
}
