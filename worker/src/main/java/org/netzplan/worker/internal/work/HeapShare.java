package org.netzplan.worker.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.ScheduleRequest;

/**
 * Keeps the solves that run at once within the heap, however many threads there are. Each takes its estimated need from
 * one pool. The largest leave an eighth of it, so they run one at a time while small ones pass. Thread-safe.
 */
public final class HeapShare {
    private static final int MEBIBYTE = 1 << 20;
    private static final int LEAST_MEBIBYTES = 4;
    /** The decoded request, the engine's network and the event, for each byte of a record. */
    private static final int BYTES_PER_BYTE = 48;

    private static final int BYTES_PER_OPERATION = 4_096;
    private static final int BYTES_PER_DEMAND = 128;
    private static final int CALENDAR_MEBIBYTES = 16;
    /** Distances within cycle structures grow with the square of the activities, up to this. */
    private static final int DISTANCE_MEBIBYTES = 32;
    /** What a search learns in the end, if its budget is long. */
    private static final int SEARCH_MEBIBYTES = 32;

    private static final long LONG_BUDGET = 1_000;

    private final Semaphore pool;
    private final int most;

    public HeapShare(long bytes) {
        int mebibytes = (int) Math.max(2 * LEAST_MEBIBYTES, Math.min(bytes / MEBIBYTE, Integer.MAX_VALUE));
        pool = new Semaphore(mebibytes);
        most = mebibytes - mebibytes / 8;
    }

    /** The need in MiB as far as the record's length tells. */
    int need(int recordBytes) {
        return (int) Math.min(most, LEAST_MEBIBYTES + (long) recordBytes * BYTES_PER_BYTE / MEBIBYTE);
    }

    /** The need once it is known what orders, calendars and the search will add. */
    int need(int recordBytes, ScheduleRequest request) {
        long calendars = request.getCalendars().isEmpty() ? 0 : CALENDAR_MEBIBYTES;
        long size = request.getActivities().size();
        long distances = Math.min(DISTANCE_MEBIBYTES, Long.BYTES * size * size / MEBIBYTE);
        Options options = request.getOptions();
        // An effort of 1 and a millisecond buy about the same.
        Long budget = options.getTimeLimitMs() != null ? options.getTimeLimitMs() : options.getEffort();
        long search = budget != null && budget > LONG_BUDGET ? SEARCH_MEBIBYTES : 0;
        return (int)
                Math.min(most, need(recordBytes) + distances + search + calendars + expansionBytes(request) / MEBIBYTE);
    }

    boolean tryTake(int mebibytes) {
        return pool.tryAcquire(mebibytes);
    }

    void take(int mebibytes, BooleanSupplier cancelled) throws InterruptedException {
        while (!pool.tryAcquire(mebibytes, 20, TimeUnit.MILLISECONDS)) {
            if (cancelled.getAsBoolean()) {
                throw new CancellationException();
            }
        }
    }

    void giveBack(int mebibytes) {
        pool.release(mebibytes);
    }

    /** Walks the bills of materials, which are not validated yet and may be cyclic, until the need is the greatest. */
    private long expansionBytes(ScheduleRequest request) {
        if (request.getOrders().isEmpty()) {
            return 0;
        }
        Map<String, Product> products = new HashMap<>();
        request.getProducts().forEach(product -> products.putIfAbsent(product.getId(), product));
        Deque<String> pending = new ArrayDeque<>();
        request.getOrders().forEach(order -> pending.add(order.getProduct()));
        long bytes = 0;
        while (!pending.isEmpty() && bytes / MEBIBYTE < Math.min(most, 1_024)) {
            Product product = products.get(pending.removeLast());
            if (product != null) {
                for (Operation operation : product.getRouting()) {
                    bytes += BYTES_PER_OPERATION
                            + (long) BYTES_PER_DEMAND * operation.getDemands().size();
                }
                product.getComponents().forEach(component -> pending.add(component.getProduct()));
                bytes += BYTES_PER_OPERATION / 8L * product.getComponents().size();
            }
        }
        return bytes;
    }
}
