package org.netzplan.worker.internal.intake;

import java.util.HashMap;
import java.util.Map;
import java.util.NoSuchElementException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.apache.kafka.common.utils.internals.CloseableIterator;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.backlog.Ticket;

/**
 * Bounds the bytes that one poll unpacks. Kafka bounds only what it fetches, and a megabyte of compressed records can
 * unpack to gigabytes. Records past the allowance are left out, to be read again. It belongs to the Kafka thread.
 */
final class UnpackLimit implements KafkaInternals.Unpacker {
    private static final long POLL_BYTES = 8 << 20;

    private final int recordBytes;
    private final Map<TopicPartition, Long> leftOut = new HashMap<>();
    private long unpacked;

    /** @param recordBytes the most that is held of one record */
    UnpackLimit(int recordBytes) {
        this.recordBytes = recordBytes;
    }

    /** Ends a poll, and returns the first offset that it left out of each partition. */
    Map<TopicPartition, Long> renew() {
        Map<TopicPartition, Long> offsets = Map.copyOf(leftOut);
        leftOut.clear();
        unpacked = 0;
        return offsets;
    }

    @Override
    public CloseableIterator<Record> unpack(
            TopicPartition partition, long position, DefaultRecordBatch batch, BufferSupplier buffers) {
        return new CloseableIterator<>() {
            private final RecordStream stream = new RecordStream(batch, buffers, recordBytes);
            private long wanted = position;
            private @Nullable Record next;

            @Override
            public boolean hasNext() {
                if (next == null && wanted <= batch.lastOffset()) {
                    if (unpacked < POLL_BYTES) {
                        next = stream.next(wanted);
                    } else {
                        leftOut.putIfAbsent(partition, wanted);
                    }
                }
                return next != null;
            }

            @Override
            public Record next() {
                Record record = hasNext() ? next : null;
                if (record == null) {
                    throw new NoSuchElementException();
                }
                next = null;
                wanted = record.offset() + 1;
                unpacked += record.sizeInBytes() + (long) Ticket.HEADER_OVERHEAD * record.headers().length;
                return record;
            }

            @Override
            public void close() {
                stream.close();
            }
        };
    }
}
