package org.netzplan.worker.internal.backlog;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.worker.internal.backlog.Standing.Step;
import org.netzplan.worker.internal.metrics.Summary;

@Timeout(60)
class BacklogTest {
    private static final TopicPartition A = new TopicPartition("requests", 0);
    private static final TopicPartition B = new TopicPartition("requests", 1);
    private static final Batch.Bounds BY_PARTITION = new Batch.Bounds(10, 1 << 20, 0);
    private static final Batch.Bounds BY_KEY = new Batch.Bounds(10, 1 << 20, 100);

    private long nanos;
    private final List<Ticket> answered = new ArrayList<>();
    private final Backlog backlog = new Backlog(16, 1_000, () -> nanos, answered::add);

    static Reply reply(int bytes) {
        return new Reply(
                "", 1, Summary.of(Events.unresolved("", "")), new ProducerRecord<>("events", new byte[bytes]), null);
    }

    @BeforeEach
    void assignBoth() {
        List.of(A, B).forEach(partition -> assign(partition, AnsweredOffsets.NONE));
    }

    private void assign(TopicPartition partition, AnsweredOffsets committed) {
        backlog.revoke(partition);
        backlog.assign(partition);
        backlog.settle(partition, committed);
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

    /** Offers a record to A for each letter, which is its key, and takes all that need a solve. */
    private List<Ticket> takeKeys(String keys) throws InterruptedException {
        backlog.offer(
                A,
                IntStream.range(0, keys.length())
                        .mapToObj(at -> new ConsumerRecord<>(
                                "requests", 0, at, keys.substring(at, at + 1).getBytes(UTF_8), new byte[1]))
                        .toList(),
                keys.length());
        List<Ticket> taken = new ArrayList<>();
        while (backlog.hasQueue()) {
            taken.add(backlog.take());
        }
        return taken;
    }

    private void finish(Ticket ticket, int bytes) {
        backlog.finish(ticket, reply(bytes));
    }

    @Test
    void solvesOnePartitionInParallelAndPublishesItInOrder() throws InterruptedException {
        List<Ticket> tickets = takeKeys("abc");
        finish(tickets.get(1), 1);
        assertThat(backlog.finished(BY_PARTITION).isEmpty()).isTrue();
        finish(tickets.get(0), 1);
        assertThat(backlog.finished(BY_PARTITION).tickets()).isEqualTo(tickets.subList(0, 2));
        assertThat(backlog.finished(BY_PARTITION).offsets()).isEqualTo(Map.of(A, new OffsetAndMetadata(2)));
        assertThat(backlog.finished(new Batch.Bounds(1, 100, 0)).offsets())
                .isEqualTo(Map.of(A, new OffsetAndMetadata(1)));
    }

    @Test
    void byKeyOnlyTheSameKeyWaitsAndTheNextOwnerPassesOverTheRest() throws InterruptedException {
        List<Ticket> tickets = takeKeys("abacb");
        tickets.subList(1, 5).forEach(ticket -> finish(ticket, 1));
        Batch batch = backlog.finished(BY_KEY);
        assertThat(batch.tickets()).extracting(Ticket::offset).containsExactly(1L, 3L, 4L);
        assertThat(batch.offsets()).isEqualTo(Map.of(A, new OffsetAndMetadata(0, "netzplan:0,1,1,1,2")));

        assign(A, AnsweredOffsets.of(batch.offsets().get(A)));
        assertThat(takeKeys("abacbd")).extracting(Ticket::offset).containsExactly(0L, 2L, 5L);
    }

    @Test
    void metadataThatWasCarriedToAnotherOffsetOrIsNotOursIsNotBelieved() {
        for (String metadata : List.of("netzplan:0,1,1", "netzplan:7,1", "netzplan:7,1,-1", "{\"by\":\"hand\"}", "")) {
            assertThat(AnsweredOffsets.of(new OffsetAndMetadata(7, metadata))).isEqualTo(AnsweredOffsets.upTo(7));
        }
    }

    @Test
    void readingIsInAHurryOnceLessThanAPollIsQueued() throws InterruptedException {
        offer(A, 0, backlog.pollRecords(), 1);
        assertThat(backlog.isStocked()).isTrue();
        backlog.take();
        assertThat(backlog.isStocked()).isFalse();
    }

    @Test
    void repliesGatherUntilTheyTakeHalfOfTheRoom() throws InterruptedException {
        assertThat(backlog.canGather()).isFalse();
        offer(A, 0, 5, 1);
        offer(B, 0, 5, 1);
        for (int replies = 0; replies < 8; replies++) {
            assertThat(backlog.canGather()).isTrue();
            finish(backlog.take(), 1);
        }
        assertThat(backlog.hasQueue()).isTrue();
        assertThat(backlog.canGather()).isFalse();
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
    void quickRequestsGetManyTurnsForEachOfASlowOneButNotAll() throws InterruptedException {
        offer(A, 0, 3, 1);
        offer(B, 0, 10, 1);
        StringBuilder turns = new StringBuilder();
        while (backlog.hasQueue()) {
            Ticket ticket = backlog.take();
            boolean slow = ticket.partition().equals(A);
            nanos += TimeUnit.MILLISECONDS.toNanos(slow ? 20_000 : 450);
            turns.append(slow ? 'S' : 'q');
            finish(ticket, 1);
        }
        assertThat(turns).hasToString("SqqqqqSqqqqSq");
    }

    @Test
    void aTicketThatWaitsHoldsNoThreadAndComesBackFirst() throws InterruptedException {
        offer(A, 0, 3, 1);
        AtomicBoolean over = new AtomicBoolean();
        Ticket waiting = backlog.take();
        backlog.finish(waiting, new Wait(Step.AWAIT_REGISTRY, over::get));
        backlog.resume();
        assertThat(backlog.busy().threads()).isZero();
        assertThat(backlog.standings().get(0).step()).isEqualTo(Step.AWAIT_REGISTRY);
        assertThat(backlog.take().offset()).isEqualTo(1);
        over.set(true);
        backlog.resume();
        assertThat(backlog.take()).isSameAs(waiting);
    }

    @Test
    void aStuckPartitionLeavesRoomInCount() {
        assertThat(offer(A, 0, 100, 1)).isEqualTo(14);
        assertThat(backlog.readable()).containsExactly(B);
        assertThat(offer(B, 0, 100, 1)).isEqualTo(1);
        assertThat(backlog.tickets()).isEqualTo(15);
    }

    @Test
    void aStuckPartitionLeavesRoomInBytes() {
        assertThat(offer(A, 0, 10, 200)).isEqualTo(3);
        assertThat(backlog.readable()).containsExactly(B);
    }

    @Test
    void aRecordLargerThanTheBoundPassesAlone() {
        assertThat(offer(A, 0, 2, 5_000)).isEqualTo(1);
        assertThat(offer(B, 0, 1, 1)).isZero();
        backlog.settle(A, AnsweredOffsets.upTo(1));
        assertThat(backlog.readable()).containsOnly(A, B);
        assertThat(backlog.bytes()).isZero();
    }

    @Test
    void largeEventsBehindASlowRequestStopOnlyTheirOwnPartition() throws InterruptedException {
        offer(A, 0, 5, 1);
        backlog.take();
        finish(backlog.take(), 2_000);
        assertThat(backlog.hasQueue()).isFalse();
        offer(B, 0, 1, 1);
        assertThat(backlog.take().partition()).isEqualTo(B);
    }

    @Test
    void theAnswerOfARevokedSolveIsDroppedEvenIfThePartitionComesBack() throws InterruptedException {
        offer(A, 0, 1, 1);
        Ticket stale = backlog.take();
        assign(A, AnsweredOffsets.NONE);
        assertThat(stale.isCancelled()).isTrue();
        offer(A, 0, 1, 1);
        finish(stale, 100);
        assertThat(backlog.finished(BY_KEY).isEmpty()).isTrue();
        assertThat(backlog.bytes()).isEqualTo(1);
    }

    @Test
    void closingKeepsWhatHadFinishedAndNothingElse() throws InterruptedException {
        List<Ticket> tickets = takeKeys("ab");
        finish(tickets.get(0), 1);
        backlog.close();
        finish(tickets.get(1), 1);
        assertThat(backlog.finished(BY_KEY).tickets()).containsExactly(tickets.get(0));
        assertThat(backlog.take()).isNull();
    }

    @Test
    void theOffsetPassesTransactionMarkersOnce() {
        backlog.offer(A, List.of(), 7);
        Batch batch = backlog.finished(BY_PARTITION);
        assertThat(batch.offsets()).isEqualTo(Map.of(A, new OffsetAndMetadata(7)));
        backlog.committed(batch);
        assertThat(backlog.finished(BY_PARTITION).isEmpty()).isTrue();
        assertThat(answered).isEmpty();
    }

    @Test
    void aLogThatStartsAgainIsAnsweredFromItsStart() throws InterruptedException {
        assign(A, AnsweredOffsets.upTo(500));
        assertThat(takeKeys("ab")).hasSize(2);
    }
}
