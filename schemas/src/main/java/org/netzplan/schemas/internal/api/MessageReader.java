package org.netzplan.schemas.internal.api;

import java.io.IOException;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Reads a message that any schema wrote, by Avro's rules of resolution. Unlike Avro's own readers it names the field
 * at fault, refuses an unknown enum symbol in a request, and bounds memory, depth and time. Thread-safe.
 */
public final class MessageReader<T> implements DatumReader<T> {
    private final Class<T> type;
    private final Schema schema;
    private final boolean strictEnums;
    private volatile Step step;

    MessageReader(Class<T> type, Schema schema, boolean strictEnums, Schema writer) {
        this.type = type;
        this.schema = schema;
        this.strictEnums = strictEnums;
        step = Resolution.of(writer, schema, strictEnums);
    }

    @Override
    public void setSchema(Schema writer) {
        step = Resolution.of(writer, schema, strictEnums);
    }

    @Override
    public T read(@Nullable T unused, Decoder decoder) throws MalformedMessageException {
        Input input = new Input(decoder);
        try {
            return type.cast(Objects.requireNonNull(step.read(input)));
        } catch (IOException | RuntimeException e) {
            throw Input.malformed(e).about(input.requestId);
        }
    }

    /** Reads the message that fills {@code bytes} from {@code offset} to the end. */
    public T read(byte[] bytes, int offset) throws MalformedMessageException {
        BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
        T message = read(null, decoder);
        try {
            if (decoder.isEnd()) {
                return message;
            }
        } catch (IOException e) {
            throw Input.malformed(e);
        }
        throw new MalformedMessageException("bytes are left over after the " + schema.getName()
                + "; it was written with another schema or framing");
    }
}
