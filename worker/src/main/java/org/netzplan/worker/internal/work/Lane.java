package org.netzplan.worker.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;

/** The tickets of one assigned partition, in the order of their offsets. Guarded by the {@link Backlog}. */
final class Lane {
    static final long UNKNOWN = -1;

    /** Every ticket that is not committed. */
    final Deque<Ticket> tickets = new ArrayDeque<>();
    /** Those that no thread has started. */
    final Deque<Ticket> waiting = new ArrayDeque<>();

    int running;
    long requestBytes;
    long replyBytes;
    /** When a thread last took a ticket from here, counted in tickets. */
    long served;
    /** The offset after all that was read. It passes transaction markers too, so that a drained partition has no lag. */
    long next = UNKNOWN;

    long committed = UNKNOWN;

    /** The first offset with no committed event. */
    long unanswered() {
        return tickets.isEmpty() ? next : tickets.getFirst().offset;
    }

    boolean hasSomethingToCommit() {
        return tickets.isEmpty() ? next > committed : tickets.getFirst().reply != null;
    }

    /** Fewer running tickets come first, so that one partition's slow requests do not take every thread in turn. */
    boolean goesBefore(Lane other) {
        return running != other.running ? running < other.running : served < other.served;
    }
}
