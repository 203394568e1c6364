package org.netzplan.schemas.internal.api;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.io.BinaryEncoder;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumWriter;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;

/** Turns one type of message into the value of a Kafka record, and back. Thread-safe. */
public final class Codec<T extends SpecificRecord> {
    private static final short SINGLE_OBJECT_MARK = (short) 0xC301;
    private static final int SINGLE_OBJECT_BYTES = 10;
    private static final int CONFLUENT_BYTES = 5;
    private static final int CACHED_SCHEMAS = 1_000;

    private final MessageType<T> type;
    private final Framing framing;
    private final @Nullable SchemaRegistry registry;
    private final String subject;
    private final SpecificDatumWriter<T> writer;
    private final MessageReader<T> current;
    private final Map<Long, MessageReader<T>> byFingerprint = new HashMap<>();
    private final Map<Integer, MessageReader<T>> byId = new ConcurrentHashMap<>();
    private volatile byte @Nullable [] prefix;

    /**
     * @param registry needed by {@link Framing#CONFLUENT}, and only by it
     * @param topic where the messages are; its subject in the registry is {@code <topic>-value}
     */
    public Codec(MessageType<T> type, Framing framing, @Nullable SchemaRegistry registry, String topic) {
        if ((framing == Framing.CONFLUENT) != (registry != null)) {
            throw new IllegalArgumentException(
                    registry == null
                            ? "the framing confluent needs --schema-registry-url"
                            : "the framing " + framing + " uses no registry; drop --framing or --schema-registry-url");
        }
        this.type = type;
        this.framing = framing;
        this.registry = registry;
        subject = topic + "-value";
        SpecificData data = new SpecificData();
        data.setCustomCoders(false);
        writer = new SpecificDatumWriter<>(first(), data);
        current = type.reader(first());
        type.released()
                .forEach((fingerprint, schema) ->
                        byFingerprint.computeIfAbsent(fingerprint, key -> type.reader(schema)));
    }

    /** The default framing. */
    public static <T extends SpecificRecord> Codec<T> singleObject(MessageType<T> type) {
        return new Codec<>(type, Framing.SINGLE_OBJECT, null, "");
    }

    /** Registers the schema now rather than with the first message. Afterwards encoding needs no registry. */
    public void register() throws RegistryException {
        prefix();
    }

    public byte[] encode(T message) throws RegistryException {
        ByteArrayOutputStream out = new ByteArrayOutputStream(4096);
        out.writeBytes(prefix());
        BinaryEncoder encoder = EncoderFactory.get().binaryEncoder(out, null);
        try {
            writer.write(message, encoder);
            encoder.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    /** Decodes a record's value. With a registry, single-object records are understood too. */
    public T decode(byte @Nullable [] bytes) throws MalformedMessageException, RegistryException {
        if (bytes == null || bytes.length == 0) {
            throw new MalformedMessageException(
                    "the record's value is " + (bytes == null ? "null" : "empty") + "; send a " + name() + " as Avro");
        }
        if (framing == Framing.RAW) {
            return current.read(bytes, 0);
        }
        if (bytes[0] == (byte) (SINGLE_OBJECT_MARK >> 8)
                && (bytes.length == 1 || bytes[1] == (byte) SINGLE_OBJECT_MARK)) {
            long fingerprint = header(bytes, SINGLE_OBJECT_BYTES)
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getLong(2);
            return reader(fingerprint).read(bytes, SINGLE_OBJECT_BYTES);
        }
        if (bytes[0] == 0 && registry != null) {
            return reader(registry, header(bytes, CONFLUENT_BYTES).getInt(1)).read(bytes, CONFLUENT_BYTES);
        }
        throw new MalformedMessageException("the record is not Avro in " + framing + " framing: it starts with "
                + HexFormat.ofDelimiter(" ").formatHex(bytes, 0, Math.min(bytes.length, 4)) + ", not "
                + (registry == null ? "c3 01" : "00") + "; " + advice(bytes[0]));
    }

    private static String advice(byte first) {
        return switch (first) {
            case 0 -> "Confluent framing needs --schema-registry-url";
            case '{' -> "it looks like JSON, which `netzplan submit` turns into Avro";
            case 'O' -> "if it is an Avro container file, `netzplan submit` sends its records";
            default -> "Avro with no framing needs --framing raw";
        };
    }

    private static ByteBuffer header(byte[] bytes, int length) throws MalformedMessageException {
        if (bytes.length < length) {
            throw new MalformedMessageException("the record is truncated: it has " + bytes.length
                    + " bytes, and its framing alone takes " + length);
        }
        return ByteBuffer.wrap(bytes);
    }

    private MessageReader<T> reader(long fingerprint) throws MalformedMessageException {
        MessageReader<T> reader = byFingerprint.get(fingerprint);
        if (reader == null) {
            throw new MalformedMessageException("unknown schema: the fingerprint "
                    + HexFormat.of().toHexDigits(fingerprint) + " belongs to no released " + name()
                    + ".avsc; write with one of those, or upgrade Netzplan");
        }
        return reader;
    }

    private MessageReader<T> reader(SchemaRegistry source, int id) throws MalformedMessageException, RegistryException {
        MessageReader<T> reader = byId.get(id);
        if (reader == null) {
            reader = type.reader(source.schema(id));
            if (byId.size() >= CACHED_SCHEMAS) {
                byId.clear();
            }
            byId.put(id, reader);
        }
        return reader;
    }

    private byte[] prefix() throws RegistryException {
        byte[] known = prefix;
        if (known == null) {
            if (registry != null) {
                // The released text is what other languages register; the generated one has Java's hints added.
                int id = registry.register(subject, first());
                known = ByteBuffer.allocate(CONFLUENT_BYTES)
                        .put((byte) 0)
                        .putInt(id)
                        .array();
            } else if (framing == Framing.RAW) {
                known = new byte[0];
            } else {
                known = ByteBuffer.allocate(SINGLE_OBJECT_BYTES)
                        .putShort(SINGLE_OBJECT_MARK)
                        .order(ByteOrder.LITTLE_ENDIAN)
                        .putLong(type.released().keySet().iterator().next())
                        .array();
            }
            prefix = known;
        }
        return known;
    }

    private org.apache.avro.Schema first() {
        return type.released().values().iterator().next();
    }

    private String name() {
        return type.schema().getName();
    }
}
