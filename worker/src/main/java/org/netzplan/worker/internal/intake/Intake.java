package org.netzplan.worker.internal.intake;

import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecords;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Standing;

/** Polls records into the backlog, from where the group has got to. It belongs to the Kafka thread. */
public final class Intake {
    private static final Duration IDLE_POLL = Duration.ofMillis(100);
    /** With work in flight, this is how long it may take to notice new room, or the end of a ticket's wait. */
    private static final Duration BUSY_POLL = Duration.ofMillis(25);

    private final Consumer<byte[], byte[]> consumer;
    private final Backlog backlog;
    private final UnpackLimit allowance;
    private final Recall recall;

    /** @param recordBytes the most that is held of one record */
    public Intake(KafkaConsumer<byte[], byte[]> consumer, Backlog backlog, int recordBytes) {
        this.consumer = consumer;
        this.backlog = backlog;
        allowance = new UnpackLimit(recordBytes);
        recall = new Recall(consumer, backlog);
        KafkaInternals.install(consumer, allowance);
    }

    public void assign(Collection<TopicPartition> partitions) {
        consumer.pause(partitions);
        for (TopicPartition partition : partitions) {
            backlog.assign(partition);
            // With some position, the consumer does not get in the way of the recall by asking for the offsets too.
            consumer.seek(partition, 0);
        }
    }

    /** It waits for nothing: the next owner solves again what was not committed. */
    public void revoke(Collection<TopicPartition> partitions) {
        partitions.forEach(backlog::revoke);
        recall.distrust();
    }

    public void poll() throws InterruptedException {
        boolean settled = recall.settle();
        backlog.resume();
        boolean stocked = backlog.isStocked();
        Duration patience = settled && backlog.tickets() == 0 ? IDLE_POLL : BUSY_POLL;
        Set<TopicPartition> readable = backlog.readable();
        Map<Boolean, List<TopicPartition>> isReadable =
                consumer.assignment().stream().collect(Collectors.partitioningBy(readable::contains));
        consumer.pause(isReadable.get(false));
        consumer.resume(isReadable.get(true));
        ConsumerRecords<byte[], byte[]> polled = consumer.poll(stocked ? Duration.ZERO : patience);
        Map<TopicPartition, Long> leftOut = allowance.renew();
        Map<TopicPartition, Long> ends = new HashMap<>();
        polled.nextOffsets().forEach((partition, position) -> ends.put(partition, position.offset()));
        ends.putAll(leftOut);
        ends.forEach((partition, end) -> {
            long next = backlog.offer(partition, polled.records(partition), end);
            if (next != end || leftOut.containsKey(partition)) {
                consumer.seek(partition, next);
            }
        });
        if (stocked && polled.isEmpty()) {
            // Waiting in the poll would wake this thread for every packet, on a core that a solver needs.
            Thread.sleep(BUSY_POLL.toMillis());
        }
    }

    /** Tells the backlog of positions that have moved with no record: to the log's start, or past what has expired. */
    public void locate() {
        for (Standing standing : backlog.standings()) {
            long position = standing.step() == Standing.Step.FETCH ? position(standing.partition()) : -1;
            if (position >= 0 && position != standing.next()) {
                backlog.offer(standing.partition(), List.of(), position);
            }
        }
    }

    private long position(TopicPartition partition) {
        try {
            return consumer.position(partition, Duration.ZERO);
        } catch (TimeoutException notYet) {
            return -1;
        }
    }
}
