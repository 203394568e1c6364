package org.netzplan.schemas.internal.versions;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;

/** The header of Avro's single-object encoding: {@code C3 01}, and the schema's fingerprint in little-endian order. */
public final class SingleObject {
    public static final int HEADER_BYTES = 10;

    private static final byte[] MARK = {(byte) 0xC3, 1};
    private static final Map<Schema, Long> FINGERPRINTS = new ConcurrentHashMap<>();

    private SingleObject() {}

    public static byte[] header(Schema released) {
        return ByteBuffer.allocate(HEADER_BYTES)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(MARK)
                .putLong(fingerprint(released))
                .array();
    }

    public static long fingerprint(Schema released) {
        return FINGERPRINTS.computeIfAbsent(released, SchemaNormalization::parsingFingerprint64);
    }

    /** The fingerprint in a message that has a whole header. */
    public static long fingerprint(byte[] message) {
        return ByteBuffer.wrap(message).order(ByteOrder.LITTLE_ENDIAN).getLong(MARK.length);
    }

    /** Whether a message that is not empty begins with the mark, or is cut off within it. */
    public static boolean marks(byte[] message) {
        return message[0] == MARK[0] && (message.length == 1 || message[1] == MARK[1]);
    }
}
