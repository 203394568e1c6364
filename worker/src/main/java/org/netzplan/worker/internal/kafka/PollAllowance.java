package org.netzplan.worker.internal.kafka;

import java.nio.ByteBuffer;
import java.util.List;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.serialization.Deserializer;

/**
 * Bounds the bytes that one poll unpacks. Kafka bounds only what it fetches, and a megabyte of compressed records can
 * unpack to gigabytes. Values past the allowance are left out, to be read again.
 */
final class PollAllowance implements Deserializer<byte[]> {
    private static final long BYTES = 8 << 20;
    private static final byte[] LEFT_OUT = {};

    private long unpacked;

    void renew() {
        unpacked = 0;
    }

    /** How many of a partition's records came whole. */
    static int whole(List<ConsumerRecord<byte[], byte[]>> records) {
        int count = 0;
        while (count < records.size() && records.get(count).value() != LEFT_OUT) {
            count++;
        }
        return count;
    }

    @Override
    public byte[] deserialize(String topic, byte[] data) {
        return data;
    }

    @Override
    public byte[] deserialize(String topic, Headers headers, ByteBuffer data) {
        if (unpacked >= BYTES) {
            return LEFT_OUT;
        }
        byte[] value = new byte[data.remaining()];
        data.duplicate().get(value);
        unpacked += value.length;
        return value;
    }
}
