package org.netzplan.worker.internal.outbox;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.worker.internal.answer.Replies;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.backlog.AnsweredOffsets;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Reply;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.health.Health;
import org.netzplan.worker.internal.health.Vitals;
import org.netzplan.worker.internal.metrics.Summary;
import org.netzplan.worker.internal.metrics.WorkerMetrics;

/** The failures that a real broker cannot be made to show at a chosen moment. */
@Timeout(60)
class OutboxTest {
    private static final TopicPartition PARTITION = new TopicPartition("requests", 0);

    private final WorkerSettings settings = WorkerSettings.parse(Map.of());
    private final List<MockProducer<byte[], byte[]>> producers = new CopyOnWriteArrayList<>();
    private final List<Ticket> counted = new ArrayList<>();
    private final Backlog backlog = new Backlog(10, 1 << 20, System::nanoTime, counted::add);
    private final WorkerMetrics metrics = new WorkerMetrics();
    private final Vitals vitals = new Vitals();
    private final Outbox outbox = new Outbox(
            settings,
            new Producers(settings, properties -> producer(), metrics.registry(), vitals),
            backlog,
            new Replies(settings.connection.events(), "events", "dead"),
            metrics,
            new Health());
    private RuntimeException commitFailure;
    private RuntimeException abortFailure;

    /** Only the first one fails. */
    private MockProducer<byte[], byte[]> producer() {
        MockProducer<byte[], byte[]> producer =
                new MockProducer<>(true, null, new ByteArraySerializer(), new ByteArraySerializer());
        if (producers.isEmpty()) {
            producer.commitTransactionException = commitFailure;
            producer.abortTransactionException = abortFailure;
        }
        producers.add(producer);
        return producer;
    }

    @AfterEach
    void stop() {
        outbox.stop();
        metrics.close();
    }

    private void publishOneReply(RuntimeException failure) throws InterruptedException {
        commitFailure = failure;
        backlog.assign(PARTITION);
        backlog.settle(PARTITION, AnsweredOffsets.NONE);
        backlog.offer(PARTITION, List.of(new ConsumerRecord<>("requests", 0, 0, new byte[1], new byte[1])), 1);
        ProducerRecord<byte[], byte[]> event = new ProducerRecord<>("events", new byte[1], new byte[1]);
        backlog.finish(backlog.take(), new Reply("r", 1, Summary.of(Events.unresolved("r", "")), event, null));
        outbox.belongsTo(new MockConsumer<>("earliest").groupMetadata());
        vitals.start("publisher", outbox::run);
    }

    private void failOnceThenRecover(RuntimeException failure, long committedOffset) throws InterruptedException {
        publishOneReply(failure);
        await(() -> !backlog.unsettled().isEmpty());
        assertThat(counted).isEmpty();
        producers.get(0).commitTransactionException = null;
        backlog.settle(PARTITION, AnsweredOffsets.upTo(committedOffset));
        await(() -> backlog.tickets() == 0);
        assertThat(counted).hasSize(1);
        assertThat(metrics.scrape()).contains("netzplan_transactions_aborted_total 1.0");
    }

    private static void await(BooleanSupplier condition) throws InterruptedException {
        while (!condition.getAsBoolean()) {
            Thread.sleep(5);
        }
    }

    @Test
    void anAbortedBatchIsSentAgain() throws InterruptedException {
        failOnceThenRecover(new CommitFailedException(), 0);
        assertThat(producers).hasSize(1);
        assertThat(producers.get(0).history()).hasSize(1);
    }

    @Test
    void aCommitThatTimedOutAndSucceededIsNeitherAbortedNorRepeated() throws InterruptedException {
        failOnceThenRecover(new TimeoutException(), 1);
        assertThat(producers.get(0).transactionAborted()).isFalse();
        assertThat(producers.get(0).closed()).isTrue();
        assertThat(producers.get(1).history()).isEmpty();
    }

    @Test
    void aCommitThatTimedOutAndFailedIsRepeatedByANewProducer() throws InterruptedException {
        failOnceThenRecover(new TimeoutException(), 0);
        assertThat(producers.get(1).history()).hasSize(1);
    }

    @Test
    void aFencedProducerIsReplaced() throws InterruptedException {
        abortFailure = new ProducerFencedException("fenced");
        failOnceThenRecover(new ProducerFencedException("fenced"), 0);
        assertThat(producers.get(1).history()).hasSize(1);
    }

    @Test
    void aMissingRightIsFatal() throws InterruptedException {
        publishOneReply(new KafkaException(new TopicAuthorizationException("events")));
        await(vitals::isStopping);
        assertThat(vitals.failure()).hasCauseInstanceOf(TopicAuthorizationException.class);
    }
}
