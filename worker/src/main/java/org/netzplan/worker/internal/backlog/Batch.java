package org.netzplan.worker.internal.backlog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;

/** Finished tickets in the order in which to publish them, and the progress to commit with them. */
public final class Batch {
    /**
     * What a batch may hold. Its first ticket may have any size.
     *
     * @param metadataLength the characters in which a commit may tell what it answers beyond its offset. With 0, no
     *     event passes an earlier request of its partition.
     */
    public record Bounds(int tickets, long bytes, int metadataLength) {}

    final Bounds bounds;
    final Map<Lane, AnsweredOffsets> progress = new HashMap<>();

    private final List<Ticket> tickets = new ArrayList<>();
    private long bytes;

    Batch(Bounds bounds) {
        this.bounds = bounds;
    }

    public List<Ticket> tickets() {
        return tickets;
    }

    public Map<TopicPartition, OffsetAndMetadata> offsets() {
        Map<TopicPartition, OffsetAndMetadata> offsets = new HashMap<>();
        progress.forEach((lane, reached) -> offsets.put(lane.partition, reached.toCommit()));
        return offsets;
    }

    public boolean isEmpty() {
        return progress.isEmpty();
    }

    /** The size of the replies. */
    public long bytes() {
        return bytes;
    }

    /** False if it does not fit. */
    boolean add(Ticket ticket) {
        long size = ticket.reply().bytes();
        if (!tickets.isEmpty() && (tickets.size() >= bounds.tickets || bytes + size > bounds.bytes)) {
            return false;
        }
        bytes += size;
        return tickets.add(ticket);
    }

    void shortenTo(int count) {
        while (tickets.size() > count) {
            bytes -= tickets.remove(tickets.size() - 1).reply().bytes();
        }
    }
}
