package org.netzplan.worker.internal.work;

import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;

/** One record on its way from the poll to the commit. Its mutable parts are guarded by the {@link Backlog}. */
public final class Ticket {
    /** What the objects of a header take beside its bytes. */
    private static final int HEADER_OVERHEAD = 100;

    final TopicPartition partition;
    final long offset;
    final long timestamp;
    final byte @Nullable [] key;
    final List<Header> headers;
    final long bytes;
    /** Dropped once the reply is there. */
    byte @Nullable [] value;

    @Nullable
    Reply reply;

    volatile boolean cancelled;

    Ticket(TopicPartition partition, ConsumerRecord<byte[], byte[]> record) {
        this.partition = partition;
        offset = record.offset();
        timestamp = record.timestamp();
        key = record.key();
        value = record.value();
        headers = List.of(record.headers().toArray());
        bytes = bytes(key, value, headers);
    }

    public TopicPartition partition() {
        return partition;
    }

    public long offset() {
        return offset;
    }

    /** When the request was sent, by the sender's or the broker's clock. */
    public long timestamp() {
        return timestamp;
    }

    /** Only for a ticket that the backlog handed out as finished. */
    public Reply reply() {
        return Objects.requireNonNull(reply);
    }

    @Override
    public String toString() {
        return partition + "@" + offset;
    }

    static long bytes(byte @Nullable [] key, byte @Nullable [] value, Iterable<Header> headers) {
        long bytes = (long) length(key) + length(value);
        for (Header header : headers) {
            bytes += HEADER_OVERHEAD + header.key().length() + length(header.value());
        }
        return bytes;
    }

    static int length(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }
}
