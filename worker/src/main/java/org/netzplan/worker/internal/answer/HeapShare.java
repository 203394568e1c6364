package org.netzplan.worker.internal.answer;

import java.lang.ref.SoftReference;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.worker.internal.backlog.Ticket;

/**
 * Divides the heap. The solves that run at once take their estimated needs from one pool, which is half of it. The
 * largest leave an eighth of the pool, so they run one at a time while small ones pass. Thread-safe.
 */
public final class HeapShare {
    static final long MEBIBYTE = 1 << 20;

    /** What an idle worker holds, with the clients' buffers. */
    private static final long OWN_BYTES = 32 * MEBIBYTE;

    private static final int BALLAST_BYTES = 4 << 20;

    private final long heap;
    private final long most;
    private final long small;
    private long free;
    /** The next to get its need. Only a partition's first ticket can be that, since nothing else holds it back. */
    private @Nullable Ticket next;

    private SoftReference<byte[]> ballast = new SoftReference<>(null);

    public HeapShare(long heap, int threads) {
        this.heap = heap;
        free = heap / 2;
        most = free - free / 8;
        small = free / 8 / threads;
    }

    /** The most for the requests in flight, and again for their events. */
    public long inFlightBytes() {
        return heap / 12;
    }

    /** The most that is held of one record. */
    public int recordBytes() {
        return (int) Math.min(Topic.DEAD_LETTER_BYTES, heap / 8);
    }

    /** What one solve can have when it runs alone. */
    long capacity() {
        return Math.max(heap / 8, heap * 3 / 4 - OWN_BYTES);
    }

    /** Says to a sender which heap gives a solve that much. */
    String advice(long need) {
        long mebibytes = (need + OWN_BYTES) * 4 / 3 / MEBIBYTE;
        // Some collectors keep a tenth of -Xmx to themselves.
        long wanted = (mebibytes * 10 / 9 / 64 + 1) * 64;
        return "the request needs a heap of about " + wanted + " MiB, and this worker has " + heap / MEBIBYTE
                + " MiB; split it, or have the operator set -Xmx" + wanted + "m in JAVA_OPTS";
    }

    /** What a need takes from the pool. */
    long share(long need) {
        return Math.min(most, need);
    }

    /** Whether so much could be taken now. If not, the ticket may become the next. */
    synchronized boolean admits(Ticket ticket, long bytes) {
        if (next != null && next.isCancelled()) {
            next = null;
        }
        if (bytes <= free && (next == null || next == ticket || ticket.heapNeed() <= small)) {
            return true;
        }
        if (next == null && ticket.isFirst()) {
            next = ticket;
        }
        return false;
    }

    synchronized boolean tryTake(Ticket ticket, long bytes) {
        if (bytes > 0 && !admits(ticket, bytes)) {
            return false;
        }
        free -= bytes;
        next = next == ticket ? null : next;
        return true;
    }

    synchronized void giveBack(long bytes) {
        free += bytes;
    }

    /**
     * Turns true when the heap runs out in spite of the estimates. Java drops soft references before it fails any
     * thread, so the ballast both tells of that and gives the other threads room while the solves end.
     */
    synchronized BooleanSupplier exhaustion() {
        if (ballast.get() == null) {
            ballast = new SoftReference<>(new byte[BALLAST_BYTES]);
        }
        SoftReference<byte[]> watched = ballast;
        return () -> watched.get() == null;
    }
}
