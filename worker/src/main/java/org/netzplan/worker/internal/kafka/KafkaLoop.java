package org.netzplan.worker.internal.kafka;

import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.metrics.Health;
import org.netzplan.worker.internal.metrics.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.netzplan.worker.internal.work.Backlog;
import org.netzplan.worker.internal.work.Replies;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Polls requests into the backlog and publishes what has finished. One thread runs it and owns the consumer and the
 * producer. It never solves, so it keeps polling however long a request takes.
 */
public final class KafkaLoop implements ConsumerRebalanceListener {
    private static final Logger LOG = LoggerFactory.getLogger(KafkaLoop.class);
    private static final Duration IDLE_POLL = Duration.ofMillis(100);
    /** With work in flight, this is how long a finished event may wait to be noticed. */
    private static final Duration BUSY_POLL = Duration.ofMillis(3);
    /** With work queued for the solvers, events are gathered anyway. */
    private static final Duration QUEUED_POLL = Duration.ofMillis(10);

    private static final Duration LEAVE_TIMEOUT = Duration.ofSeconds(2);
    private static final long REPORT_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private final WorkerSettings settings;
    private final Backlog backlog;
    private final Replies replies;
    private final WorkerMetrics metrics;
    private final Health health;
    private final PollAllowance allowance = new PollAllowance();
    private final Reminder brokerGone = new Reminder(LOG);
    private boolean joined;
    private long reportDue = System.nanoTime();

    public KafkaLoop(WorkerSettings settings, Backlog backlog, Replies replies, WorkerMetrics metrics, Health health) {
        this.settings = settings;
        this.backlog = backlog;
        this.replies = replies;
        this.metrics = metrics;
        this.health = health;
    }

    /** Runs until told to stop. It throws only what an operator must mend. */
    public void run(Admin admin, BooleanSupplier stopping) {
        Map<String, Object> producing = settings.clients().producer(settings.groupId + "-" + UUID.randomUUID());
        Supplier<Producer<byte[], byte[]>> producers =
                () -> new KafkaProducer<>(producing, new ByteArraySerializer(), new ByteArraySerializer());
        Consumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                settings.clients().consumer(backlog.pollRecords()), new ByteArrayDeserializer(), allowance);
        try (KafkaClientMetrics binder = new KafkaClientMetrics(consumer);
                Publisher publisher =
                        new Publisher(producers, backlog, replies, metrics, settings.connection.secrets())) {
            binder.bindTo(metrics.registry());
            Outbox outbox = new Outbox(consumer, publisher, backlog, metrics);
            LagProbe probe = new LagProbe(admin, consumer, backlog, settings.connection.requestsTopic);
            consumer.subscribe(List.of(settings.connection.requestsTopic), this);
            while (!stopping.getAsBoolean()) {
                poll(consumer);
                outbox.flush(false);
                report(probe, publisher);
            }
            health.turn("stopping");
            if (publisher.isPrepared() && probe.isBrokerReachable()) {
                outbox.flush(true);
            }
        } finally {
            // An interrupt ended a wait for the broker; it must not also cut short leaving the group.
            Thread.interrupted();
            consumer.close(CloseOptions.timeout(LEAVE_TIMEOUT));
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        partitions.forEach(backlog::assign);
        if (!joined || !partitions.isEmpty()) {
            LOG.info(
                    "Working on {} partitions of {} in the group {}",
                    backlog.partitions(),
                    settings.connection.requestsTopic,
                    settings.groupId);
        }
        joined = true;
    }

    /** Lost partitions come here too. It waits for nothing: the next owner solves again what was not committed. */
    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        partitions.forEach(backlog::revoke);
        LOG.info("Gave up {} partitions", partitions.size());
    }

    private void poll(Consumer<byte[], byte[]> consumer) {
        Set<TopicPartition> full = backlog.full();
        Map<Boolean, List<TopicPartition>> isFull =
                consumer.assignment().stream().collect(Collectors.partitioningBy(full::contains));
        consumer.pause(isFull.get(true));
        consumer.resume(isFull.get(false));
        allowance.renew();
        ConsumerRecords<byte[], byte[]> polled =
                consumer.poll(backlog.tickets() == 0 ? IDLE_POLL : backlog.startable() > 0 ? QUEUED_POLL : BUSY_POLL);
        polled.nextOffsets().forEach((partition, position) -> {
            List<ConsumerRecord<byte[], byte[]>> records = polled.records(partition);
            int whole = PollAllowance.whole(records);
            long next = backlog.offer(
                    partition,
                    records.subList(0, whole),
                    whole < records.size() ? records.get(whole).offset() : position.offset());
            if (next != position.offset()) {
                consumer.seek(partition, next);
            }
        });
    }

    private void report(LagProbe probe, Publisher publisher) {
        if (System.nanoTime() - reportDue < 0) {
            return;
        }
        reportDue = System.nanoTime() + REPORT_NANOS;
        health.lag(probe.lag());
        if (!probe.isBrokerReachable()) {
            brokerGone.warn(
                    "Waiting for the Kafka broker at " + settings.connection.bootstrapServers + ": it does not answer");
            health.turn("waiting for the broker");
        } else {
            health.turn(!joined ? "joining the group" : publisher.isPrepared() ? null : "waiting for transactions");
        }
    }
}
