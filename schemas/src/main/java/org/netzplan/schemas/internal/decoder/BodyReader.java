package org.netzplan.schemas.internal.decoder;

import java.io.IOException;
import java.util.Objects;
import org.apache.avro.Schema;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/**
 * Reads the messages that one schema wrote, by Avro's rules of resolution. Unlike Avro's own readers it names the field
 * at fault, can refuse what it does not know, and bounds memory, depth and time. Thread-safe.
 */
public final class BodyReader<T> {
    private final Class<T> type;
    private final Resolution resolution;
    private final ValueReader step;

    /**
     * Resolves the writer's schema against ours.
     *
     * @param strict whether an unknown enum symbol, or a value in a field of a later version, is a fault
     */
    public BodyReader(Class<T> type, Schema ours, Schema writer, boolean strict) {
        this.type = type;
        resolution = new Resolution(strict);
        step = resolution.message(writer, ours);
    }

    /** The latest version that the writer's schema has a field of. */
    public int version() {
        return resolution.version();
    }

    /** Whether the writer's schema has fields of a version that is later than ours. */
    public boolean writerIsNewer() {
        return resolution.writerIsNewer();
    }

    public T read(Decoder decoder) throws MalformedMessageException {
        return read(new Input(decoder, Long.MAX_VALUE));
    }

    private T read(Input input) throws MalformedMessageException {
        try {
            return type.cast(Objects.requireNonNull(step.read(input)));
        } catch (IOException | RuntimeException e) {
            throw Input.malformed(e).about(input.requestId);
        }
    }

    /** Reads the message that fills {@code bytes} from {@code offset} to the end. */
    public T read(byte[] bytes, int offset) throws MalformedMessageException {
        return read(bytes, offset, Long.MAX_VALUE);
    }

    /** The same, into so much heap at most. */
    public T read(byte[] bytes, int offset, long heapBytes) throws MalformedMessageException {
        BinaryDecoder decoder = DecoderFactory.get().binaryDecoder(bytes, offset, bytes.length - offset, null);
        Input input = new Input(decoder, heapBytes);
        T message = read(input);
        try {
            if (decoder.isEnd()) {
                return message;
            }
        } catch (IOException e) {
            throw Input.malformed(e).about(input.requestId);
        }
        throw new MalformedMessageException("bytes are left over after the " + type.getSimpleName()
                        + "; it was written with another schema or framing")
                .about(input.requestId);
    }
}
