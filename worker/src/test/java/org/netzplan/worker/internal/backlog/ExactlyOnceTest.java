package org.netzplan.worker.internal.backlog;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.RepetitionInfo;
import org.junit.jupiter.api.Timeout;

/** Drives a backlog through a partition in a random order of reads, solves, commits, failures and new owners. */
@Timeout(60)
class ExactlyOnceTest {
    private static final TopicPartition PARTITION = new TopicPartition("requests", 0);
    private static final int END = 400;

    private final List<ConsumerRecord<byte[], byte[]>> log = new ArrayList<>();
    private final List<Ticket> published = new ArrayList<>();
    private final List<Ticket> counted = new ArrayList<>();
    private final List<Ticket> solving = new ArrayList<>();
    private final Backlog backlog = new Backlog(64, 1 << 20, System::nanoTime, counted::add);
    private OffsetAndMetadata committed = new OffsetAndMetadata(0);
    private long position;
    private Random random;

    @RepeatedTest(200)
    void eachRecordIsPublishedOnceAndInOrderForItsKey(RepetitionInfo repetition) throws InterruptedException {
        random = new Random(repetition.getCurrentRepetition());
        int keys = 1 + random.nextInt(40);
        // The gaps are transaction markers.
        for (int offset = 0; offset < END; offset += 1 + random.nextInt(5) / 3) {
            log.add(new ConsumerRecord<>("requests", 0, offset, new byte[] {(byte) random.nextInt(keys)}, null));
        }
        takeOver();
        while (committed.offset() < END) {
            int dice = random.nextInt(100);
            if (dice < 1) {
                takeOver();
            } else if (dice < 15) {
                read();
            } else if (dice < 30) {
                commit();
            } else if (dice < 65 && backlog.hasQueue()) {
                solving.add(backlog.take());
            } else if (!solving.isEmpty()) {
                backlog.finish(solving.remove(random.nextInt(solving.size())), BacklogTest.reply(1));
            }
        }

        Map<Byte, List<Long>> sent = log.stream()
                .collect(Collectors.groupingBy(
                        record -> record.key()[0], Collectors.mapping(ConsumerRecord::offset, Collectors.toList())));
        assertThat(published.stream()
                        .collect(Collectors.groupingBy(
                                ticket -> ticket.key()[0], Collectors.mapping(Ticket::offset, Collectors.toList()))))
                .isEqualTo(sent);
        assertThat(counted).isEqualTo(published);
        assertThat(committed).isEqualTo(new OffsetAndMetadata(END));
        assertThat(backlog.bytes()).isZero();
    }

    private void takeOver() {
        backlog.revoke(PARTITION);
        backlog.assign(PARTITION);
        settle();
    }

    private void settle() {
        position = Math.max(0, backlog.settle(PARTITION, AnsweredOffsets.of(committed)));
    }

    private void read() {
        long end = Math.min(END, position + random.nextInt(20));
        position = backlog.offer(
                PARTITION,
                log.stream()
                        .filter(record -> record.offset() >= position && record.offset() < end)
                        .toList(),
                end);
    }

    /** Each commit has bounds of its own, as if workers of both orders took turns. */
    private void commit() {
        int metadataLength = List.of(0, 20, 30, 4_000).get(random.nextInt(4));
        Batch batch = backlog.finished(new Batch.Bounds(1 + random.nextInt(30), 1 << 20, metadataLength));
        if (batch.isEmpty()) {
            return;
        }
        OffsetAndMetadata next = batch.offsets().get(PARTITION);
        assertThat(next.metadata().length())
                .isLessThanOrEqualTo(
                        Math.max(metadataLength, committed.metadata().length() + 1));
        boolean commits = random.nextInt(5) > 0;
        if (commits) {
            published.addAll(batch.tickets());
            committed = next;
        }
        if (commits && random.nextInt(4) > 0) {
            backlog.committed(batch);
        } else {
            backlog.failed(batch, commits || random.nextBoolean());
            settle();
        }
    }
}
