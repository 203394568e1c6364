package org.netzplan.worker.internal.answer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.netzplan.worker.internal.backlog.AnsweredOffsets;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Ticket;

class HeapShareTest {
    private final HeapShare heap = new HeapShare(1 << 30, 2);
    private final Backlog backlog = new Backlog(100, 1 << 20, System::nanoTime, ticket -> {});

    /** The first of a partition of its own. */
    private Ticket ticket(long mebibytes) throws InterruptedException {
        TopicPartition partition = new TopicPartition("requests", backlog.partitions());
        backlog.assign(partition);
        backlog.settle(partition, AnsweredOffsets.NONE);
        backlog.offer(partition, List.of(new ConsumerRecord<>("requests", partition.partition(), 0, null, null)), 1);
        Ticket ticket = backlog.take();
        ticket.heapNeed(heap.share(mebibytes << 20));
        return ticket;
    }

    private boolean take(Ticket ticket) {
        return heap.tryTake(ticket, ticket.heapNeed());
    }

    @Test
    void theLargestRequestsRunOneAtATimeWhileSmallOnesPass() throws InterruptedException {
        assertThat(List.of(take(ticket(700)), take(ticket(700)), take(ticket(5))))
                .containsExactly(true, false, true);
    }

    @Test
    void middlingRequestsCannotKeepALargeOneWaiting() throws InterruptedException {
        Ticket running = ticket(100);
        Ticket large = ticket(700);
        assertThat(List.of(take(running), take(large), take(ticket(100)))).containsExactly(true, false, false);
        heap.giveBack(running.heapNeed());
        assertThat(take(large)).isTrue();
    }

    @Test
    void aCancelledRequestKeepsNobodyWaiting() throws InterruptedException {
        Ticket large = ticket(700);
        assertThat(List.of(take(ticket(100)), take(large))).containsExactly(true, false);
        backlog.revoke(large.partition());
        assertThat(take(ticket(100))).isTrue();
    }

    @Test
    void theHeapThatIsAdvisedIsEnough() {
        for (long need = 10 << 20; need < 4L << 30; need += 37 << 20) {
            String advised = Pattern.compile("-Xmx(\\d+)m")
                    .matcher(heap.advice(need))
                    .results()
                    .findFirst()
                    .orElseThrow()
                    .group(1);
            assertThat(new HeapShare((Long.parseLong(advised) << 20) * 9 / 10, 2).capacity())
                    .isGreaterThanOrEqualTo(need);
        }
    }
}
