package org.netzplan.worker.internal.work;

import java.util.ArrayDeque;
import java.util.Deque;

/** The jobs of one assigned partition, in the order of their offsets. Guarded by the {@link Backlog}. */
final class Lane {
    static final long UNKNOWN = -1;

    /** Every job that is not committed. */
    final Deque<Job> jobs = new ArrayDeque<>();
    /** Those that no thread has started. */
    final Deque<Job> waiting = new ArrayDeque<>();

    int running;
    long requestBytes;
    long replyBytes;
    /** When a thread last took a job from here, counted in jobs. */
    long served;
    /** The offset after all that was read. It passes transaction markers too, so that a drained partition has no lag. */
    long next = UNKNOWN;

    long committed = UNKNOWN;

    /** The first offset with no committed event. */
    long unanswered() {
        return jobs.isEmpty() ? next : jobs.getFirst().offset;
    }

    boolean hasSomethingToCommit() {
        return jobs.isEmpty() ? next > committed : jobs.getFirst().reply != null;
    }

    /** Fewer running jobs come first, so that one partition's slow requests do not take every thread in turn. */
    boolean goesBefore(Lane other) {
        return running != other.running ? running < other.running : served < other.served;
    }
}
