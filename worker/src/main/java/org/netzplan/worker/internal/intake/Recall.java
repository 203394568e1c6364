package org.netzplan.worker.internal.intake;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.InterruptException;
import org.netzplan.worker.internal.backlog.AnsweredOffsets;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.health.Failures;

/**
 * Reads what the group has committed for the backlog's unsettled partitions. The broker answers only when no open
 * transaction holds their offsets, which after a kill takes seconds, so it asks briefly between polls.
 */
final class Recall {
    private static final Duration LEAST_PATIENCE = Duration.ofMillis(50);
    private static final Duration MOST_PATIENCE = Duration.ofSeconds(1);
    /** Patience grows by this with each timeout, in case the broker is merely far away. */
    private static final Duration MORE_PATIENCE = Duration.ofMillis(2);

    private final Consumer<byte[], byte[]> consumer;
    private final Backlog backlog;
    private Duration patience = LEAST_PATIENCE;
    private boolean distrusted;

    Recall(Consumer<byte[], byte[]> consumer, Backlog backlog) {
        this.consumer = consumer;
        this.backlog = backlog;
    }

    /** The consumer keeps a call that timed out for the next one, and by then another owner may have moved on. */
    void distrust() {
        distrusted |= !patience.equals(LEAST_PATIENCE);
    }

    /** Whether every partition is settled now. */
    boolean settle() {
        Set<TopicPartition> partitions = backlog.unsettled();
        if (partitions.isEmpty()) {
            return true;
        }
        Map<TopicPartition, OffsetAndMetadata> committed;
        try {
            committed = consumer.committed(partitions, patience);
        } catch (KafkaException e) {
            if (Failures.isFatal(e) || e instanceof InterruptException) {
                throw e;
            }
            patience = patience.compareTo(MOST_PATIENCE) < 0 ? patience.plus(MORE_PATIENCE) : patience;
            return false;
        }
        if (distrusted) {
            distrusted = false;
            return false;
        }
        patience = LEAST_PATIENCE;
        for (TopicPartition partition : partitions) {
            OffsetAndMetadata offset = committed.get(partition);
            long next = backlog.settle(partition, offset == null ? AnsweredOffsets.NONE : AnsweredOffsets.of(offset));
            if (next < 0) {
                consumer.seekToBeginning(List.of(partition));
            } else {
                consumer.seek(partition, next);
            }
        }
        return true;
    }
}
