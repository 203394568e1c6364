package org.netzplan.worker.internal.backlog;

import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/**
 * Shares the solver threads among the partitions: a free one goes to the partition that holds the fewest, and among
 * those to the one that has had the least time. So quick requests get many turns for each turn of a slow one. This is
 * start-time fair queueing, in which an idle partition saves up nothing. Guarded by the {@link Backlog}.
 */
final class ThreadShares {
    /** A partition pays for a long solve with no more than this, or its quick requests would wait as long again. */
    private static final long MOST_DEBT_NANOS = TimeUnit.SECONDS.toNanos(2);

    private final LongSupplier nanos;
    /** The time that the latest partition to get a thread had had by then. */
    private long level;

    ThreadShares(LongSupplier nanos) {
        this.nanos = nanos;
    }

    boolean goesBefore(Lane lane, Lane other) {
        return lane.solving != other.solving ? lane.solving < other.solving : lane.threadNanos < other.threadNanos;
    }

    void begin(Ticket ticket) {
        Lane lane = ticket.lane;
        level = Math.max(level, lane.threadNanos);
        lane.threadNanos = level;
        lane.solving++;
        ticket.solving = true;
        ticket.takenAt = nanos.getAsLong();
    }

    void end(Ticket ticket) {
        Lane lane = ticket.lane;
        lane.threadNanos = Math.min(lane.threadNanos + nanos.getAsLong() - ticket.takenAt, level + MOST_DEBT_NANOS);
        lane.solving--;
        ticket.solving = false;
    }
}
