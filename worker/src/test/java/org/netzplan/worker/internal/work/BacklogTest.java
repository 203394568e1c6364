package org.netzplan.worker.internal.work;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.worker.internal.metrics.Summary;

class BacklogTest {
    private static final TopicPartition A = new TopicPartition("requests", 0);
    private static final TopicPartition B = new TopicPartition("requests", 1);

    private final Backlog backlog = new Backlog(16, 1_000);

    @BeforeEach
    void assign() {
        backlog.assign(A);
        backlog.assign(B);
    }

    private long offer(TopicPartition partition, long from, long to, int bytes) {
        return backlog.offer(
                partition,
                LongStream.range(from, to)
                        .mapToObj(offset -> new ConsumerRecord<byte[], byte[]>(
                                "requests", partition.partition(), offset, null, new byte[bytes]))
                        .toList(),
                to);
    }

    private void finish(Ticket ticket, int bytes) {
        backlog.answer(
                ticket,
                new Reply(
                        "",
                        Summary.of(Events.unresolved("", "")),
                        new ProducerRecord<>("events", new byte[bytes]),
                        null));
        backlog.release(ticket);
    }

    @Test
    void solvesOnePartitionInParallelAndPublishesItInOrder() throws InterruptedException {
        offer(A, 0, 3, 1);
        Ticket first = backlog.take();
        Ticket second = backlog.take();
        finish(second, 1);
        assertThat(backlog.finished(10).offsets()).isEmpty();
        finish(first, 1);
        assertThat(backlog.finished(10))
                .isEqualTo(new Batch(List.of(first, second), Map.of(A, new OffsetAndMetadata(2))));
        assertThat(backlog.finished(1)).isEqualTo(new Batch(List.of(first), Map.of(A, new OffsetAndMetadata(1))));
    }

    @Test
    void aFreeThreadGoesToThePartitionThatHasNone() throws InterruptedException {
        offer(A, 0, 3, 1);
        backlog.take();
        offer(B, 0, 2, 1);
        finish(backlog.take(), 1);
        assertThat(backlog.take().toString()).isEqualTo("requests-1@1");
    }

    @Test
    void aStuckPartitionLeavesRoomInCount() {
        assertThat(offer(A, 0, 100, 1)).isEqualTo(14);
        assertThat(backlog.full()).containsExactly(A);
        assertThat(offer(B, 0, 100, 1)).isEqualTo(1);
        assertThat(backlog.tickets()).isEqualTo(15);
    }

    @Test
    void aStuckPartitionLeavesRoomInBytes() {
        assertThat(offer(A, 0, 10, 200)).isEqualTo(3);
        assertThat(backlog.full()).containsExactly(A);
    }

    @Test
    void aRecordLargerThanTheBoundPassesAlone() {
        assertThat(offer(A, 0, 2, 5_000)).isEqualTo(1);
        assertThat(offer(B, 0, 1, 1)).isZero();
        backlog.committed(A, 1);
        assertThat(backlog.full()).isEmpty();
        assertThat(backlog.bytes()).isZero();
    }

    @Test
    void largeEventsBehindASlowRequestStopOnlyTheirOwnPartition() throws InterruptedException {
        offer(A, 0, 5, 1);
        backlog.take();
        finish(backlog.take(), 2_000);
        assertThat(backlog.startable()).isZero();
        offer(B, 0, 1, 1);
        assertThat(backlog.take().partition()).isEqualTo(B);
    }

    @Test
    void theAnswerOfARevokedSolveIsDroppedEvenIfThePartitionComesBack() throws InterruptedException {
        offer(A, 0, 1, 1);
        Ticket stale = backlog.take();
        backlog.revoke(A);
        assertThat(stale.cancelled).isTrue();
        backlog.assign(A);
        offer(A, 0, 1, 1);
        finish(stale, 100);
        assertThat(backlog.finished(10).tickets()).isEmpty();
        assertThat(backlog.bytes()).isEqualTo(1);
    }

    @Test
    void closingKeepsWhatHadFinishedAndNothingElse() throws InterruptedException {
        offer(A, 0, 3, 1);
        Ticket done = backlog.take();
        Ticket running = backlog.take();
        finish(done, 1);
        backlog.close();
        finish(running, 1);
        assertThat(backlog.finished(10).tickets()).containsExactly(done);
        assertThat(backlog.take()).isNull();
    }

    @Test
    void theOffsetPassesTransactionMarkersOnce() {
        backlog.offer(A, List.of(), 7);
        assertThat(backlog.finished(10).offsets()).isEqualTo(Map.of(A, new OffsetAndMetadata(7)));
        backlog.committed(A, 7);
        assertThat(backlog.finished(10).offsets()).isEmpty();
    }
}
