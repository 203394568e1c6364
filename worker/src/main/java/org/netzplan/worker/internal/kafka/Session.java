package org.netzplan.worker.internal.kafka;

import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.ConsumerRebalanceListener;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.health.Health.Concern;
import org.netzplan.worker.internal.intake.Intake;
import org.netzplan.worker.internal.outbox.Outbox;
import org.netzplan.worker.internal.outbox.Producers;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * One stay in the group, until the worker stops or one of its topics is deleted. The Kafka thread only polls, so it
 * keeps its place however long a solve or a transaction takes. The outbox and the lookout have a thread each.
 */
final class Session implements ConsumerRebalanceListener {
    private static final Logger LOG = LoggerFactory.getLogger(Session.class);
    private static final String JOINING = "joining the group";
    /** Only the newer group protocol has it. The classic one's heartbeat thread reports its death through the poll. */
    private static final String CONSUMER_THREAD = "consumer_background_thread";

    private static final long LAST_TRANSACTION_MS = 2_500;
    private static final long INTERRUPTED_MS = 500;
    private static final Duration LEAVE_TIMEOUT = Duration.ofSeconds(2);
    private static final long LOCATE_NANOS = TimeUnit.SECONDS.toNanos(1);

    private final Parts parts;
    private final WorkerSettings settings;
    private final KafkaConsumer<byte[], byte[]> consumer;
    private final Intake intake;
    private final Outbox outbox;
    private boolean joined;

    private Session(Parts parts, KafkaConsumer<byte[], byte[]> consumer) {
        this.parts = parts;
        this.consumer = consumer;
        settings = parts.settings();
        intake = new Intake(consumer, parts.backlog(), parts.recordBytes());
        Producers producers = new Producers(
                settings,
                properties -> new KafkaProducer<>(properties, new ByteArraySerializer(), new ByteArraySerializer()),
                parts.metrics().registry(),
                parts.vitals());
        outbox = new Outbox(settings, producers, parts.backlog(), parts.replies(), parts.metrics(), parts.health());
    }

    /** It throws only what an operator must mend. */
    static void run(Parts parts, Admin admin, Map<String, Uuid> topics) throws InterruptedException {
        parts.health().report(Concern.GROUP, JOINING);
        KafkaConsumer<byte[], byte[]> consumer = new KafkaConsumer<>(
                parts.settings().clients().consumer(parts.backlog().pollRecords()),
                new ByteArrayDeserializer(),
                new ByteArrayDeserializer());
        try (KafkaClientMetrics binder = new KafkaClientMetrics(consumer)) {
            binder.bindTo(parts.metrics().registry());
            parts.vitals().need(CONSUMER_THREAD);
            new Session(parts, consumer).work(admin, topics);
        } finally {
            parts.health().report(Concern.GROUP, JOINING);
            parts.vitals().spare(CONSUMER_THREAD);
            // An interrupt ended a wait for the broker; it must not also cut short leaving the group.
            Thread.interrupted();
            consumer.close(CloseOptions.timeout(LEAVE_TIMEOUT));
            parts.backlog().standings().forEach(standing -> parts.backlog().revoke(standing.partition()));
        }
    }

    @Override
    public void onPartitionsAssigned(Collection<TopicPartition> partitions) {
        intake.assign(partitions);
        if (!joined || !partitions.isEmpty()) {
            LOG.info(
                    "Working on {} partitions of {} in the group {}",
                    parts.backlog().partitions(),
                    settings.connection.requestsTopic,
                    settings.groupId);
        }
        joined = true;
        parts.health().report(Concern.GROUP, null);
    }

    @Override
    public void onPartitionsRevoked(Collection<TopicPartition> partitions) {
        intake.revoke(partitions);
        LOG.info("Gave up {} partitions", partitions.size());
    }

    @Override
    public void onPartitionsLost(Collection<TopicPartition> partitions) {
        parts.health().report(Concern.GROUP, JOINING);
        onPartitionsRevoked(partitions);
    }

    private void work(Admin admin, Map<String, Uuid> topics) throws InterruptedException {
        Lookout lookout = new Lookout(parts, admin, topics, outbox::trouble);
        Thread publishing = parts.vitals().start("netzplan-publisher", outbox::run);
        Thread looking = parts.vitals().start("netzplan-lookout", lookout::run);
        try {
            consumer.subscribe(List.of(settings.connection.requestsTopic), this);
            poll(looking);
        } finally {
            looking.interrupt();
            outbox.stop();
            publishing.join(LAST_TRANSACTION_MS);
            publishing.interrupt();
            publishing.join(INTERRUPTED_MS);
        }
    }

    private void poll(Thread lookout) throws InterruptedException {
        long located = System.nanoTime();
        while (!parts.vitals().isStopping() && lookout.isAlive()) {
            intake.poll();
            outbox.belongsTo(consumer.groupMetadata());
            parts.health().turn();
            if (System.nanoTime() - located > LOCATE_NANOS) {
                intake.locate();
                located = System.nanoTime();
            }
        }
    }
}
