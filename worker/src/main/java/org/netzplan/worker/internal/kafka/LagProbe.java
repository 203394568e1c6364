package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.ListOffsetsResult.ListOffsetsResultInfo;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.IsolationLevel;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.netzplan.worker.internal.work.Backlog;

/**
 * Asks for the ends of the assigned partitions every few seconds, without blocking. The consumer's own figure stands
 * still while a partition is paused, which is just when lag matters. The answers also show that the broker is there.
 */
final class LagProbe {
    private static final long INTERVAL_NANOS = TimeUnit.SECONDS.toNanos(2);
    private static final int TIMEOUT_MS = 5_000;

    private final Admin admin;
    private final Consumer<byte[], byte[]> consumer;
    private final Backlog backlog;
    private final String topic;
    private long due = System.nanoTime();
    private volatile Map<TopicPartition, ListOffsetsResultInfo> ends = Map.of();
    private volatile boolean reachable = true;

    LagProbe(Admin admin, Consumer<byte[], byte[]> consumer, Backlog backlog, String topic) {
        this.admin = admin;
        this.consumer = consumer;
        this.backlog = backlog;
        this.topic = topic;
    }

    boolean isBrokerReachable() {
        return reachable;
    }

    /** The lag by the latest answer. It asks again when that is due. */
    long lag() {
        Set<TopicPartition> assigned = consumer.assignment();
        if (System.nanoTime() - due >= 0) {
            due = System.nanoTime() + INTERVAL_NANOS;
            // A worker with no partition asks all the same, to notice a broker that is gone.
            ask(assigned.isEmpty() ? Set.of(new TopicPartition(topic, 0)) : assigned);
        }
        long lag = 0;
        for (TopicPartition partition : assigned) {
            ListOffsetsResultInfo end = ends.get(partition);
            if (end != null) {
                lag += Math.max(0, end.offset() - unanswered(partition, end.offset()));
            }
        }
        return lag;
    }

    private long unanswered(TopicPartition partition, long fallback) {
        long offset = backlog.unanswered(partition);
        try {
            return offset >= 0 ? offset : consumer.position(partition, Duration.ZERO);
        } catch (TimeoutException e) {
            return fallback;
        }
    }

    private void ask(Set<TopicPartition> partitions) {
        Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
        partitions.forEach(partition -> latest.put(partition, OffsetSpec.latest()));
        Future<?> unused = admin.listOffsets(
                        latest, new ListOffsetsOptions(IsolationLevel.READ_COMMITTED).timeoutMs(TIMEOUT_MS))
                .all()
                .whenComplete((answer, failure) -> {
                    reachable = failure == null;
                    if (failure == null) {
                        ends = answer;
                    }
                });
    }
}
