package org.netzplan.worker.internal.backlog;

import java.util.List;
import java.util.Objects;
import java.util.zip.CRC32C;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Envelope;

/** One record on its way from the poll to the commit. Its mutable parts are guarded by the {@link Backlog}. */
public final class Ticket {
    /** What the objects of a header take beside its bytes. */
    public static final int HEADER_OVERHEAD = 100;

    final Lane lane;
    final long bytes;
    /** Two keys with the same hash merely keep an order that they need not. All records with no key share one. */
    final long keyHash;

    private final long offset;
    private final long timestamp;
    private final byte @Nullable [] key;
    private final List<Header> headers;
    /** Dropped once the reply is there. */
    private byte @Nullable [] value;

    @Nullable
    Reply reply;

    boolean solving;
    long takenAt;
    volatile boolean first;
    volatile boolean cancelled;
    private volatile long heapNeed;
    private volatile @Nullable Envelope<ScheduleRequest> envelope;

    Ticket(Lane lane, ConsumerRecord<byte[], byte[]> record) {
        this.lane = lane;
        offset = record.offset();
        timestamp = record.timestamp();
        key = record.key();
        value = record.value();
        headers = List.of(record.headers().toArray());
        bytes = bytes(key, value, headers);
        keyHash = key == null ? -1 : hash(key);
    }

    public TopicPartition partition() {
        return lane.partition;
    }

    public long offset() {
        return offset;
    }

    /** When the request was sent, by the sender's or the broker's clock. */
    public long timestamp() {
        return timestamp;
    }

    public byte @Nullable [] key() {
        return key;
    }

    public List<Header> headers() {
        return headers;
    }

    /** Only for the thread that has taken the ticket. */
    public byte @Nullable [] value() {
        return value;
    }

    /** Only for a ticket that the backlog handed out as finished. */
    public Reply reply() {
        return Objects.requireNonNull(reply);
    }

    /** Whether no ticket of its partition is before it. */
    public boolean isFirst() {
        return first;
    }

    /** Whether its reply is no longer wanted. */
    public boolean isCancelled() {
        return cancelled;
    }

    /** The bytes of heap that earlier attempts have found its solve to need, or 0. */
    public long heapNeed() {
        return heapNeed;
    }

    public void heapNeed(long need) {
        heapNeed = need;
    }

    /** The value with its schema, once that is found. */
    public @Nullable Envelope<ScheduleRequest> envelope() {
        return envelope;
    }

    public void envelope(Envelope<ScheduleRequest> opened) {
        envelope = opened;
    }

    void answer(Reply found) {
        reply = found;
        value = null;
        envelope = null;
    }

    @Override
    public String toString() {
        return partition() + "@" + offset;
    }

    public static long bytes(byte @Nullable [] key, byte @Nullable [] value, Iterable<Header> headers) {
        long bytes = (long) length(key) + length(value);
        for (Header header : headers) {
            bytes += HEADER_OVERHEAD + header.key().length() + length(header.value());
        }
        return bytes;
    }

    public static int length(byte @Nullable [] bytes) {
        return bytes == null ? 0 : bytes.length;
    }

    private static long hash(byte[] key) {
        CRC32C hash = new CRC32C();
        hash.update(key);
        return hash.getValue();
    }
}
