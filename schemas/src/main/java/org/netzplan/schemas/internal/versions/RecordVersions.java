package org.netzplan.schemas.internal.versions;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import java.io.OutputStream;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.ResolvingDecoder;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.message.SchemaStore;
import org.apache.avro.specific.SpecificData;
import org.apache.avro.specific.SpecificDatumReader;
import org.jspecify.annotations.Nullable;

/**
 * Lets a generated class read every released version of its record, and write the earliest that holds the object. A
 * program that sets no later field thus writes what it always did. The template record.vm calls this. Thread-safe.
 */
public final class RecordVersions<T extends IndexedRecord> {
    /**
     * Java serialization stores a record's first version as a bare body. A later one is stored in single-object framing
     * behind ten bytes of all ones, which are no Avro number: no body begins so, and an old reader fails on them.
     */
    private static final int MARK = 0xFF;

    private static final int MARK_BYTES = 10;

    private final Schema schema;
    private final SpecificData byPosition = new SpecificData();
    private final Map<Integer, BinaryMessageEncoder<T>> encoders = new ConcurrentHashMap<>();

    public RecordVersions(Schema schema) {
        Trust.grant();
        this.schema = schema;
        // The generated coders write every field, whatever the schema.
        byPosition.setCustomCoders(false);
    }

    public BinaryMessageEncoder<T> encoder() {
        return new BinaryMessageEncoder<>(byPosition, schema) {
            @Override
            public ByteBuffer encode(T record) throws IOException {
                return encoderOf(Excess.earliestVersion(record)).encode(record);
            }

            @Override
            public void encode(T record, OutputStream out) throws IOException {
                encoderOf(Excess.earliestVersion(record)).encode(record, out);
            }
        };
    }

    /** Knows the released versions, and asks {@code others} for any other fingerprint. */
    public BinaryMessageDecoder<T> decoder(SpecificData model, @Nullable SchemaStore others) {
        return new BinaryMessageDecoder<>(model, schema, fingerprint -> {
            for (Schema released : Released.versionsOf(schema).values()) {
                if (SingleObject.fingerprint(released) == fingerprint) {
                    return released;
                }
            }
            return others == null ? null : others.findByFingerprint(fingerprint);
        });
    }

    public void writeExternal(T record, ObjectOutput out) throws IOException {
        int version = Excess.earliestVersion(record);
        ByteArrayOutputStream framed = new ByteArrayOutputStream();
        encoderOf(version).encode(record, framed);
        if (version == Released.versionsOf(schema).firstKey()) {
            out.write(framed.toByteArray(), SingleObject.HEADER_BYTES, framed.size() - SingleObject.HEADER_BYTES);
        } else {
            for (int i = 0; i < MARK_BYTES; i++) {
                out.write(MARK);
            }
            out.write(framed.toByteArray());
        }
    }

    /** What {@link #writeExternal} wrote, in single-object framing. */
    public InputStream external(ObjectInput in) throws IOException {
        InputStream rest = new InputStream() {
            @Override
            public int read() throws IOException {
                return in.read();
            }

            @Override
            public int read(byte[] bytes, int offset, int length) throws IOException {
                return in.read(bytes, offset, length);
            }
        };
        ByteArrayOutputStream head = new ByteArrayOutputStream();
        head.writeBytes(
                SingleObject.header(Released.versionsOf(schema).firstEntry().getValue()));
        for (int i = 0; i < MARK_BYTES; i++) {
            int next = in.readUnsignedByte();
            head.write(next);
            if (next != MARK) {
                return new SequenceInputStream(new ByteArrayInputStream(head.toByteArray()), rest);
            }
        }
        return rest;
    }

    /** Fills a record from a decoder that already resolves the writer's schema to the record's. */
    public void readInto(T record, ResolvingDecoder in) throws IOException {
        new SpecificDatumReader<T>(schema, schema, byPosition) {
            void fill() throws IOException {
                read(record, schema, in);
            }
        }.fill();
    }

    private BinaryMessageEncoder<T> encoderOf(int version) {
        return encoders.computeIfAbsent(
                version,
                key -> new BinaryMessageEncoder<>(
                        byPosition,
                        Objects.requireNonNull(Released.versionsOf(schema).get(key))));
    }
}
