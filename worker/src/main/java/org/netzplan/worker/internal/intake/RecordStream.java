package org.netzplan.worker.internal.intake;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.record.TimestampType;
import org.apache.kafka.common.record.internal.DefaultRecordBatch;
import org.apache.kafka.common.record.internal.Record;
import org.apache.kafka.common.utils.internals.BufferSupplier;
import org.apache.kafka.common.utils.internals.ByteUtils;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.backlog.Cut;
import org.netzplan.worker.internal.backlog.Ticket;

/**
 * Reads the records of one batch as they are unpacked, and holds no more of each than a bound. Of a larger one it keeps
 * the key and the headers that fit and the start of the value, and adds a {@link Cut}.
 *
 * <p>A record is its length, a byte of attributes, the differences of its timestamp and offset from the batch's, the
 * key, the value and the headers. Numbers are zigzag varints, and a length of -1 means null.
 */
final class RecordStream implements AutoCloseable {
    /** Enough for the request's id, and for a person to tell what the record was. */
    private static final int START_BYTES = 4_096;

    private final DefaultRecordBatch batch;
    private final InputStream in;
    private final int mostBytes;
    private int unread;
    private long room;
    private boolean cut;

    RecordStream(DefaultRecordBatch batch, BufferSupplier buffers, int mostBytes) {
        this.batch = batch;
        this.mostBytes = mostBytes;
        in = batch.recordInputStream(buffers);
        unread = batch.countOrNull();
    }

    /** The next record from an offset on; null after the last. */
    @Nullable
    Record next(long position) {
        try {
            while (unread > 0) {
                unread--;
                int size = ByteUtils.readVarint(in);
                skip(1);
                long later = ByteUtils.readVarlong(in);
                int delta = ByteUtils.readVarint(in);
                if (batch.baseOffset() + delta >= position) {
                    boolean brokersTime = batch.timestampType() == TimestampType.LOG_APPEND_TIME;
                    return read(
                            size,
                            batch.baseOffset() + delta,
                            brokersTime ? batch.maxTimestamp() : batch.baseTimestamp() + later);
                }
                skip(size - 1 - ByteUtils.sizeOfVarlong(later) - ByteUtils.sizeOfVarint(delta));
            }
            return null;
        } catch (IOException | IllegalArgumentException e) {
            throw new InvalidRecordException("The batch at offset " + batch.baseOffset() + " is damaged", e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw new InvalidRecordException("The batch at offset " + batch.baseOffset() + " cannot be closed", e);
        }
    }

    private Record read(int size, long offset, long timestamp) throws IOException {
        room = mostBytes;
        cut = false;
        byte[] key = field(ByteUtils.readVarint(in));
        int valueBytes = ByteUtils.readVarint(in);
        byte[] value = valueBytes <= room ? field(valueBytes) : start(valueBytes);
        List<Header> headers = new ArrayList<>();
        for (int count = ByteUtils.readVarint(in); count > 0; count--) {
            room -= Ticket.HEADER_OVERHEAD;
            byte[] name = field(ByteUtils.readVarint(in));
            int length = ByteUtils.readVarint(in);
            byte[] content = field(length);
            if (name != null && (content != null || length < 0)) {
                headers.add(new RecordHeader(new String(name, UTF_8), content));
            }
        }
        if (cut) {
            headers.add(new Cut(Math.max(0, valueBytes)));
        }
        return KafkaInternals.record(size, offset, timestamp, key, value, headers.toArray(Header[]::new));
    }

    /** Null if it is null or does not fit. */
    private byte @Nullable [] field(int length) throws IOException {
        if (length < 0) {
            return null;
        }
        if (length > room) {
            cut = true;
            skip(length);
            return null;
        }
        room -= length;
        return bytes(length);
    }

    private byte[] start(int length) throws IOException {
        cut = true;
        byte[] start = bytes(Math.min(length, START_BYTES));
        skip(length - start.length);
        return start;
    }

    private byte[] bytes(int length) throws IOException {
        byte[] bytes = new byte[length];
        if (length > 0 && in.readNBytes(bytes, 0, length) < length) {
            throw new EOFException();
        }
        return bytes;
    }

    private void skip(int length) throws IOException {
        in.skipNBytes(length);
    }
}
