package org.netzplan.schemas.internal.decoder;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.HashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.io.Decoder;
import org.apache.avro.util.Utf8;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/** The bytes of one message, and what reading it has cost so far. */
final class Input {
    /** A record of 16 MiB that keeps to the limits on activities, lags and resources needs less than this. */
    private static final long HEAP_BYTES = 320L << 20;
    /** Values that take no bytes cost time all the same. */
    private static final long SKIPPED_VALUES = 20_000_000;

    private static final int SKIPPED_DEPTH = 64;
    private static final int STRING_BYTES = 44;

    Decoder decoder;
    String requestId = "";

    private final Utf8 scratch = new Utf8();
    private final Map<String, String> keys = new HashMap<>();
    private final long heapLimit;
    private long heapBytes;
    private long skipped;

    Input(Decoder decoder, long heapLimit) {
        this.decoder = decoder;
        this.heapLimit = heapLimit;
    }

    static MalformedMessageException malformed(Exception cause) {
        if (cause instanceof MalformedMessageException known) {
            return known;
        }
        return new MalformedMessageException(
                cause instanceof EOFException
                        ? "the record ends in the middle of a value: it is truncated, or not Avro of this schema"
                        : "the bytes are not Avro of this schema: " + cause.getMessage());
    }

    void allocate(long bytes) throws IOException {
        heapBytes += bytes;
        if (heapBytes > HEAP_BYTES) {
            throw new MalformedMessageException(
                    "the message has too many elements to hold in " + (HEAP_BYTES >> 20) + " MiB; split it");
        }
        if (heapBytes > heapLimit) {
            throw MalformedMessageException.exceedingHeap();
        }
    }

    String string() throws IOException {
        String text = text();
        allocate(STRING_BYTES + scratch.getByteLength());
        return text;
    }

    /** Keys of maps are resource ids, which repeat, so each is kept once. */
    String key() throws IOException {
        String text = text();
        String known = keys.putIfAbsent(text, text);
        if (known != null) {
            return known;
        }
        allocate(2L * STRING_BYTES + scratch.getByteLength());
        return text;
    }

    /** Checks the index of an enum symbol or a union branch. */
    static int choice(int index, int choices) throws MalformedMessageException {
        if (index < 0 || index >= choices) {
            throw new MalformedMessageException("the index " + index + " names none of the " + choices
                    + " symbols or types of this field; the record was written with another schema, or is not Avro");
        }
        return index;
    }

    Schema branch(Schema union) throws IOException {
        return union.getTypes().get(choice(decoder.readIndex(), union.getTypes().size()));
    }

    /** Passes over a field that this release does not know. */
    void skip(Schema schema, int depth) throws IOException {
        if (depth > SKIPPED_DEPTH || ++skipped > SKIPPED_VALUES) {
            throw new MalformedMessageException("an unknown field is nested too deeply or has too many elements");
        }
        switch (schema.getType()) {
            case NULL -> decoder.readNull();
            case BOOLEAN -> decoder.skipFixed(1);
            case INT, LONG, ENUM -> decoder.readLong();
            case FLOAT -> decoder.skipFixed(Float.BYTES);
            case DOUBLE -> decoder.skipFixed(Double.BYTES);
            case STRING, BYTES -> decoder.readString(scratch);
            case FIXED -> decoder.skipFixed(schema.getFixedSize());
            case UNION -> skip(branch(schema), depth + 1);
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    skip(field.schema(), depth + 1);
                }
            }
            case ARRAY, MAP -> {
                boolean map = schema.getType() == Schema.Type.MAP;
                for (long block = decoder.readArrayStart(); block > 0; block = decoder.arrayNext()) {
                    for (long item = 0; item < block; item++) {
                        if (map) {
                            decoder.readString(scratch);
                        }
                        skip(map ? schema.getValueType() : schema.getElementType(), depth + 1);
                    }
                }
            }
        }
    }

    private String text() throws IOException {
        Utf8 bytes = decoder.readString(scratch);
        String text = new String(bytes.getBytes(), 0, bytes.getByteLength(), UTF_8);
        if (text.indexOf(0xFFFD) >= 0) {
            try {
                UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.getBytes(), 0, bytes.getByteLength()));
            } catch (CharacterCodingException e) {
                throw new MalformedMessageException("the text is not UTF-8, as Avro strings must be");
            }
        }
        return text;
    }
}
