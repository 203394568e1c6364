package org.netzplan.worker.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.micrometer.core.instrument.Counter;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.kafka.clients.consumer.CommitFailedException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.MockProducer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.ProducerFencedException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.netzplan.worker.internal.work.Backlog;
import org.netzplan.worker.internal.work.BudgetCap;
import org.netzplan.worker.internal.work.HeapShare;
import org.netzplan.worker.internal.work.Replies;
import org.netzplan.worker.internal.work.Responder;

/** The failures that a real broker cannot be made to show at a chosen moment. */
@Timeout(60)
class OutboxTest {
    private static final TopicPartition PARTITION = new TopicPartition("requests", 0);

    private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest") {
        @Override
        public synchronized Map<TopicPartition, OffsetAndMetadata> committed(
                Set<TopicPartition> partitions, Duration timeout) {
            return Map.of(PARTITION, new OffsetAndMetadata(committedOffset));
        }
    };
    private final List<MockProducer<byte[], byte[]>> producers = new ArrayList<>();
    private final Backlog backlog = new Backlog(10, 1 << 20);
    private final WorkerMetrics metrics = new WorkerMetrics();
    private final AtomicInteger solves = new AtomicInteger();
    private long committedOffset;
    private Outbox outbox;

    @BeforeEach
    void finishOneJob() throws InterruptedException, IOException {
        Replies replies = new Replies(Codec.singleObject(MessageType.EVENT), "events", "dead");
        Publisher publisher = new Publisher(
                () -> {
                    producers.add(new MockProducer<>(true, null, new ByteArraySerializer(), new ByteArraySerializer()));
                    return producers.get(producers.size() - 1);
                },
                backlog,
                replies,
                metrics,
                new Connection().secrets());
        outbox = new Outbox(consumer, publisher, backlog, metrics);
        publisher.prepare();
        consumer.assign(List.of(PARTITION));
        backlog.assign(PARTITION);
        Codec<ScheduleRequest> codec = Codec.singleObject(MessageType.REQUEST);
        byte[] value =
                codec.encode(ScheduleRequest.newBuilder().setRequestId("r").build());
        backlog.offer(PARTITION, List.of(new ConsumerRecord<>("requests", 0, 0, new byte[] {1}, value)), 1);
        Responder responder = new Responder(
                codec,
                (request, cancelled) -> Events.unresolved("r", "solve " + solves.incrementAndGet()),
                replies,
                new BudgetCap(100, 100),
                new HeapShare(1 << 30),
                metrics);
        Future<Void> unused = CompletableFuture.runAsync(
                () -> assertThatCode(() -> responder.serve(backlog)).doesNotThrowAnyException());
        while (backlog.finished(1).tickets().isEmpty()) {
            Thread.sleep(5);
        }
    }

    @AfterEach
    void stop() {
        backlog.close();
        metrics.close();
    }

    private double counted(String name) {
        return metrics.registry().find("netzplan." + name).counters().stream()
                .mapToDouble(Counter::count)
                .sum();
    }

    private void failOnceThenRecover(RuntimeException failure) throws InterruptedException {
        producers.get(0).commitTransactionException = failure;
        outbox.flush(true);
        assertThat(counted("requests")).isZero();
        producers.get(0).commitTransactionException = null;
        while (backlog.tickets() > 0) {
            Thread.sleep(20);
            outbox.flush(true);
        }
        assertThat(List.of(counted("requests"), counted("transactions.aborted")))
                .containsOnly(1.0);
        assertThat(solves).hasValue(1);
    }

    @Test
    void anAbortedBatchIsSentAgain() throws InterruptedException {
        failOnceThenRecover(new CommitFailedException());
        assertThat(producers).singleElement().satisfies(producer -> assertThat(producer.history())
                .hasSize(1));
    }

    @Test
    void aCommitThatTimedOutAndSucceededIsNeitherAbortedNorRepeated() throws InterruptedException {
        committedOffset = 1;
        failOnceThenRecover(new TimeoutException());
        assertThat(producers.get(0).transactionAborted()).isFalse();
        assertThat(producers.get(0).closed()).isTrue();
        assertThat(producers.get(1).history()).isEmpty();
    }

    @Test
    void aCommitThatTimedOutAndFailedIsRepeatedByANewProducer() throws InterruptedException {
        failOnceThenRecover(new TimeoutException());
        assertThat(producers.get(1).history()).hasSize(1);
    }

    @Test
    void aFencedProducerIsReplaced() throws InterruptedException {
        producers.get(0).abortTransactionException = new ProducerFencedException("fenced");
        failOnceThenRecover(new ProducerFencedException("fenced"));
        assertThat(producers.get(1).history()).hasSize(1);
    }

    @Test
    void aMissingRightIsFatal() {
        producers.get(0).commitTransactionException = new KafkaException(new TopicAuthorizationException("events"));
        assertThatThrownBy(() -> outbox.flush(true)).hasCauseInstanceOf(TopicAuthorizationException.class);
    }
}
