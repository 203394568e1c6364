package org.netzplan.connection.internal.api;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.function.Supplier;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.ListOffsetsOptions;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.RetriableException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;

/**
 * Asks the brokers about a topic. The controller confirms a new topic before they know it, and each learns of it in its
 * own time, so "unknown" is believed only when it lasts.
 *
 * @param patience how long to wait for one answer
 */
public record TopicInquiry(Admin admin, String name, Duration patience) {
    private static final long PAUSE_MS = 20;

    /** Empty if the topic is still unknown after the grace. */
    public Optional<TopicDescription> describe(Duration grace) throws ExecutionException, InterruptedException {
        DescribeTopicsOptions options = new DescribeTopicsOptions().timeoutMs((int) patience.toMillis());
        return onceKnown(grace, () -> admin.describeTopics(List.of(name), options)
                        .allTopicNames())
                .map(topics -> topics.get(name));
    }

    /**
     * A new partition takes a moment to open, whoever created it. If it refuses a producer's first batch and then takes
     * the second, it refuses the first for ever as out of sequence.
     *
     * @param topic as described, since Kafka's client logs an error when it seeks the leaders of an unknown topic
     */
    void awaitLeaders(TopicDescription topic) throws ExecutionException, InterruptedException {
        Map<TopicPartition, OffsetSpec> ends = new HashMap<>();
        topic.partitions().forEach(each -> ends.put(new TopicPartition(name, each.partition()), OffsetSpec.latest()));
        ListOffsetsOptions options = new ListOffsetsOptions().timeoutMs((int) patience.toMillis());
        try {
            onceKnown(patience, () -> admin.listOffsets(ends, options).all());
        } catch (ExecutionException e) {
            // A partition that stays offline is no reason to keep from the others.
            if (!(e.getCause() instanceof RetriableException)) {
                throw e;
            }
        }
    }

    private static <T> Optional<T> onceKnown(Duration grace, Supplier<KafkaFuture<T>> question)
            throws ExecutionException, InterruptedException {
        long deadline = System.nanoTime() + grace.toNanos();
        for (long pauseMs = PAUSE_MS; ; pauseMs += PAUSE_MS) {
            // Judged before asking, so that one slow answer does not use up the grace.
            boolean last = System.nanoTime() - deadline >= 0;
            try {
                return Optional.of(question.get().get());
            } catch (ExecutionException e) {
                if (!(e.getCause() instanceof UnknownTopicOrPartitionException)) {
                    throw e;
                }
            }
            if (last) {
                return Optional.empty();
            }
            Thread.sleep(pauseMs);
        }
    }
}
