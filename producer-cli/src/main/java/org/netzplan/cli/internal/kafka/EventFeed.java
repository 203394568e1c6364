package org.netzplan.cli.internal.kafka;

import java.time.Duration;
import java.util.List;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryException;

/** The committed events of a topic, read without a consumer group. */
public final class EventFeed implements AutoCloseable {
    private static final Duration POLL = Duration.ofMillis(200);
    private static final int REGISTRY_TRIES = 30;

    private final Consumer<byte[], byte[]> consumer;
    private final String topic;
    private final Codec<ScheduleEvent> codec;

    /** Once this returns, no event that is committed later can be missed. */
    public EventFeed(
            Consumer<byte[], byte[]> consumer, String topic, Codec<ScheduleEvent> codec, boolean fromBeginning) {
        this.consumer = consumer;
        this.topic = topic;
        this.codec = codec;
        try {
            assignAll();
            if (!fromBeginning && exists()) {
                consumer.seekToEnd(consumer.assignment());
                // Seeking is lazy, and asking for the position settles it.
                consumer.assignment().forEach(consumer::position);
            }
        } catch (RuntimeException e) {
            close();
            throw e;
        }
    }

    public boolean exists() {
        return !consumer.assignment().isEmpty();
    }

    /** Waits a moment for records. A topic or a partition that appears meanwhile is read from its beginning. */
    public Iterable<ConsumerRecord<byte[], byte[]>> poll() throws InterruptedException {
        try {
            assignAll();
        } catch (org.apache.kafka.common.errors.TimeoutException brokerAway) {
            return List.of();
        }
        if (!exists()) {
            Thread.sleep(POLL.toMillis());
            return List.of();
        }
        return consumer.poll(POLL);
    }

    /** Waits for a registry that is down, though not for ever. */
    public ScheduleEvent decode(byte @Nullable [] value)
            throws MalformedMessageException, RegistryException, InterruptedException {
        for (int tries = 1; ; tries++) {
            try {
                return codec.decode(value);
            } catch (RegistryException e) {
                if (e.isRefusal() || tries == REGISTRY_TRIES) {
                    throw e;
                } else if (tries == 1) {
                    Terminal.warn(e.getMessage() + "; waiting for it");
                }
                Thread.sleep(1000);
            }
        }
    }

    @Override
    public void close() {
        consumer.close(CloseOptions.timeout(Duration.ZERO));
    }

    private void assignAll() {
        List<TopicPartition> partitions = consumer.partitionsFor(topic).stream()
                .map(info -> new TopicPartition(topic, info.partition()))
                .toList();
        if (partitions.size() > consumer.assignment().size()) {
            consumer.assign(partitions);
        }
    }
}
