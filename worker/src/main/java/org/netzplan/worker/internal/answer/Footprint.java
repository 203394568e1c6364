package org.netzplan.worker.internal.answer;

import static org.netzplan.worker.internal.answer.HeapShare.MEBIBYTE;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;

/** What a request will take of the heap, and how large its event will be, judged before it is checked or expanded. */
final class Footprint {
    private static final long LEAST_BYTES = 4 * MEBIBYTE;
    /** For each byte of a record: what the most demanding of requests with no orders takes. */
    private static final int BYTES_PER_BYTE = 40;

    private static final int BYTES_PER_ACTIVITY = 1_500;
    private static final int BYTES_PER_WAY = 500;
    private static final int BYTES_PER_LAG = 300;
    private static final int BYTES_PER_DEMAND = 70;
    /** An actual, or an activity of the plan before. */
    private static final int BYTES_PER_FACT = 400;
    /** The record, and the texts that are read from it. */
    private static final int RECORD_COPIES = 3;
    /** The event's texts, and the buffer that grows to hold its bytes. */
    private static final int EVENT_COPIES = 4;

    private static final long CALENDAR_BYTES = 16 * MEBIBYTE;
    /** Distances within cycle structures grow with the square of the activities, up to this. */
    private static final long DISTANCE_BYTES = 32 * MEBIBYTE;
    /** What a search learns in the end, if its budget is long. */
    private static final long SEARCH_BYTES = 32 * MEBIBYTE;

    private static final long LONG_BUDGET = 1_000;

    /** The least that an activity's numbers, lengths and unions take in an event, in each version. */
    private static final int[] ACTIVITY_BYTES = {0, 13, 19};
    /** Four date-times to the minute, with their lengths. */
    private static final int DATE_TIME_BYTES = 4 * 18;

    private final ScheduleRequest request;
    private final int recordBytes;
    private final int activityBytes;
    /** Those that are not from orders. */
    private final long listedDemands;

    private long activities;
    private long ways;
    private long demands;
    private long lines;
    private long eventBytes;
    /** Of orders with work that is done, which the event may leave out. */
    private long doubtfulEventBytes;

    Footprint(ScheduleRequest request, int recordBytes, int eventVersion) {
        this.request = request;
        this.recordBytes = recordBytes;
        activityBytes = ACTIVITY_BYTES[Math.min(eventVersion, ACTIVITY_BYTES.length - 1)]
                + (request.getTimeline() == null ? 0 : DATE_TIME_BYTES);
        for (Activity activity : request.getActivities()) {
            int names = activity.getId().length() + length(activity.getOrder()) + length(activity.getProduct());
            eventBytes += count(names, activity.getDemands(), activity.getAlternatives());
        }
        listedDemands = demands;
        if (!request.getOrders().isEmpty()) {
            Map<String, Product> products = new HashMap<>();
            request.getProducts().forEach(product -> products.putIfAbsent(product.getId(), product));
            NavigableSet<String> begun = new TreeSet<>();
            listOf(request.getActuals()).forEach(actual -> begun.add(actual.getActivity()));
            for (Order order : request.getOrders()) {
                long bytes = expand(order, products);
                String prefix = order.getId() + "/";
                if (order.getDone().isEmpty()
                        && !Objects.requireNonNullElse(begun.ceiling(prefix), "")
                                .startsWith(prefix)) {
                    eventBytes += bytes;
                } else {
                    doubtfulEventBytes += bytes;
                }
            }
        }
    }

    /** The need of a record that is not read yet. */
    static long ofRecord(long recordBytes) {
        return LEAST_BYTES + recordBytes * BYTES_PER_BYTE;
    }

    /** Whether the planner will refuse it for its size, or for a cyclic bill, before it takes any heap. */
    boolean isPastTheLimits() {
        return activities > Limits.ACTIVITIES
                || activities + ways > Limits.WAYS
                || demands - listedDemands > Limits.ORDER_DEMANDS
                || lines > Limits.BILL_LINES
                || request.getLags().size() > Limits.LAGS;
    }

    /** What it takes to reach a first schedule and write it. */
    long leastHeap() {
        long lags =
                request.getLags().size() + activities - request.getActivities().size();
        long facts = (long) listOf(request.getActuals()).size()
                + listOf(request.getPrevious()).size();
        // A fallback is a second project beside the first.
        int projects = Boolean.TRUE.equals(request.getOptions().getFallback()) ? 2 : 1;
        return LEAST_BYTES
                + (long) RECORD_COPIES * recordBytes
                + EVENT_COPIES * (eventBytes + doubtfulEventBytes)
                + projects * (BYTES_PER_ACTIVITY * activities + BYTES_PER_WAY * ways)
                + BYTES_PER_LAG * lags
                + BYTES_PER_DEMAND * demands
                + BYTES_PER_FACT * facts;
    }

    /** With what calendars and a search may add. */
    long likelyHeap() {
        Options options = request.getOptions();
        // An effort of 1 and a millisecond buy about the same.
        Long budget = options.getTimeLimitMs() != null ? options.getTimeLimitMs() : options.getEffort();
        return leastHeap()
                + Math.min(DISTANCE_BYTES, Long.BYTES * activities * activities)
                + (budget != null && budget > LONG_BUDGET ? SEARCH_BYTES : 0)
                + (request.getCalendars().isEmpty() ? 0 : CALENDAR_BYTES);
    }

    /** No schedule of the request is written in fewer bytes. */
    long leastEventBytes() {
        return eventBytes;
    }

    /** Counts the operations of an order, and returns the least that they add to the event. */
    private long expand(Order order, Map<String, Product> products) {
        Deque<String> pending = new ArrayDeque<>(List.of(order.getProduct()));
        long bytes = 0;
        while (!pending.isEmpty() && !isPastTheLimits()) {
            Product product = products.get(pending.removeLast());
            if (product != null) {
                // An operation is order/product/id, and names its order and its product again.
                int names = 2 * (order.getId().length() + product.getId().length() + 1);
                for (Operation operation : product.getRouting()) {
                    bytes += count(
                            names + operation.getId().length(), operation.getDemands(), operation.getAlternatives());
                }
                product.getComponents().forEach(component -> pending.add(component.getProduct()));
                lines += product.getComponents().size();
            }
        }
        return bytes;
    }

    /** Counts an activity, and returns the least that it adds to the event. */
    private long count(int names, Map<String, Integer> own, @Nullable List<Alternative> alternatives) {
        activities++;
        long least = count(own);
        for (Alternative alternative : listOf(alternatives)) {
            ways++;
            least = Math.min(least, count(Objects.requireNonNullElse(alternative.getDemands(), own)));
        }
        return activityBytes + names + least;
    }

    private long count(Map<String, Integer> demanded) {
        demands += demanded.size();
        long bytes = 0;
        for (String resource : demanded.keySet()) {
            // In the event a pool has the name of a member, which may be shorter.
            bytes += 2 + (listOf(request.getPools()).isEmpty() ? resource.length() : 1);
        }
        return bytes;
    }

    private static int length(@Nullable String text) {
        return text == null ? 0 : text.length();
    }

    private static <T> List<T> listOf(@Nullable List<T> list) {
        return list == null ? List.of() : list;
    }
}
