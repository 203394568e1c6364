package org.netzplan.worker.internal.backlog;

import org.apache.kafka.common.TopicPartition;

/**
 * Where a partition's work stands at one moment.
 *
 * @param next the offset after all that was read, or a negative number if that is not known yet
 * @param commits grows with every commit that moves the partition on
 */
public record Standing(TopicPartition partition, Step step, int tickets, long next, long commits) {

    /** What the partition's first unanswered request is at. */
    public enum Step {
        /** The group's committed offset has yet to be read. */
        RECALL,
        /** All that was read has its event. */
        FETCH,
        AWAIT_THREAD,
        AWAIT_REGISTRY,
        AWAIT_HEAP,
        SOLVE,
        COMMIT
    }

    /** The offsets before {@code end} that have no committed event. */
    public long lag(long end) {
        return tickets + (next < 0 ? 0 : Math.max(0, end - next));
    }
}
