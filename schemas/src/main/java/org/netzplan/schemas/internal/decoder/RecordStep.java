package org.netzplan.schemas.internal.decoder;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Constructor;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.Decoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.specific.SpecificData;

/** Reads a record's fields in the writer's order, and fills those that the writer lacks with their defaults. */
final class RecordStep implements ValueReader {
    private static final int SKIPPED = -1;

    private record Field(String name, int position, ValueReader step) {}

    private final Constructor<? extends IndexedRecord> constructor;
    private final Field[] fields;
    private final long heapBytes;

    RecordStep(Schema writer, Schema reader, Resolution resolution) {
        List<Field> all = new ArrayList<>();
        Set<String> written = new HashSet<>();
        for (Schema.Field field : writer.getFields()) {
            Schema.Field ours = reader.getField(field.name());
            written.add(field.name());
            all.add(
                    ours == null
                            ? new Field(field.name(), SKIPPED, resolution.unknownField(field.schema()))
                            : new Field(field.name(), ours.pos(), reading(field, ours, resolution)));
        }
        for (Schema.Field ours : reader.getFields()) {
            // A new record's fields are null already.
            if (!written.contains(ours.name()) && ours.defaultVal() != JsonProperties.NULL_VALUE) {
                all.add(new Field(ours.name(), ours.pos(), byDefault(ours)));
            }
        }
        fields = all.toArray(Field[]::new);
        heapBytes = 16 + 4L * reader.getFields().size();
        try {
            Class<?> generated = SpecificData.get().getClass(reader);
            constructor = generated.asSubclass(IndexedRecord.class).getConstructor();
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public Object read(Input input) throws IOException {
        input.allocate(heapBytes);
        IndexedRecord record;
        try {
            record = constructor.newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
        for (Field field : fields) {
            try {
                Object value = field.step.read(input);
                if (field.position != SKIPPED) {
                    record.put(field.position, value);
                }
            } catch (IOException | RuntimeException e) {
                throw Input.malformed(e).within(field.name);
            }
        }
        return record;
    }

    private static ValueReader reading(Schema.Field written, Schema.Field ours, Resolution resolution) {
        ValueReader step = resolution.knownField(written, ours);
        if (!ours.name().equals("requestId")) {
            return step;
        }
        return input -> {
            input.requestId = String.valueOf(step.read(input));
            return input.requestId;
        };
    }

    /** The default is kept as bytes, so that each message gets lists and records of its own. */
    private static ValueReader byDefault(Schema.Field field) {
        if (!field.hasDefaultValue()) {
            return Resolution.failure("the sender's schema lacks this field, which has no default");
        }
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            new GenericDatumWriter<Object>(field.schema())
                    .write(
                            GenericData.get().getDefaultValue(field),
                            EncoderFactory.get().directBinaryEncoder(out, null));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        byte[] bytes = out.toByteArray();
        ValueReader step = new Resolution(false).step(field.schema(), field.schema());
        return input -> {
            Decoder message = input.decoder;
            input.decoder = DecoderFactory.get().binaryDecoder(bytes, null);
            Object value = step.read(input);
            input.decoder = message;
            return value;
        };
    }
}
