package org.netzplan.schemas.internal.versions;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.IndexedRecord;
import org.apache.avro.io.Encoder;
import org.apache.avro.io.EncoderFactory;
import org.jspecify.annotations.Nullable;

/**
 * Writes a generated record in any released version. Fields that the version lacks are left out, and symbols that it
 * lacks become its default, so the bytes are what a reader of that version would make of the whole.
 */
public final class BodyWriter {
    private BodyWriter() {}

    public static byte[] write(byte[] prefix, IndexedRecord record, Schema version) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(4096);
        bytes.writeBytes(prefix);
        Encoder out = EncoderFactory.get().binaryEncoder(bytes, null);
        try {
            value(version, record, out);
            out.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static void value(Schema declared, @Nullable Object value, Encoder out) throws IOException {
        Schema schema = declared.isUnion() ? branch(declared, value, out) : declared;
        if (value == null) {
            if (schema.getType() != Schema.Type.NULL) {
                throw new IllegalArgumentException("A value of the type " + schema.getName() + " must not be null");
            }
            return;
        }
        switch (schema.getType()) {
            case BOOLEAN -> out.writeBoolean((Boolean) value);
            case INT -> out.writeInt((Integer) value);
            case LONG -> out.writeLong((Long) value);
            case DOUBLE -> out.writeDouble((Double) value);
            case STRING -> out.writeString(value.toString());
            case ENUM -> out.writeEnum(symbol(schema, (Enum<?>) value));
            case ARRAY -> array(schema.getElementType(), (Collection<?>) value, out);
            case MAP -> map(schema.getValueType(), (Map<?, ?>) value, out);
            case RECORD -> {
                for (Schema.Field field : schema.getFields()) {
                    value(field.schema(), ((IndexedRecord) value).get(field.pos()), out);
                }
            }
            default -> throw new IllegalArgumentException("No version has the type " + schema.getType());
        }
    }

    private static Schema branch(Schema union, @Nullable Object value, Encoder out) throws IOException {
        List<Schema> branches = union.getTypes();
        for (int index = 0; index < branches.size(); index++) {
            Schema branch = branches.get(index);
            boolean fits =
                    switch (branch.getType()) {
                        case NULL -> value == null;
                        case LONG -> value instanceof Long;
                        case DOUBLE -> value instanceof Double;
                        case STRING -> value instanceof CharSequence;
                        // The other types share a union with null alone, so the compiler has checked them.
                        default -> value != null;
                    };
            if (fits) {
                out.writeIndex(index);
                return branch;
            }
        }
        throw new IllegalArgumentException("The value " + value + " has none of the types " + union);
    }

    private static int symbol(Schema schema, Enum<?> symbol) {
        return schema.getEnumOrdinal(schema.hasEnumSymbol(symbol.name()) ? symbol.name() : schema.getEnumDefault());
    }

    private static void array(Schema element, Collection<?> items, Encoder out) throws IOException {
        out.writeArrayStart();
        out.setItemCount(items.size());
        for (Object item : items) {
            out.startItem();
            value(element, item, out);
        }
        out.writeArrayEnd();
    }

    private static void map(Schema values, Map<?, ?> entries, Encoder out) throws IOException {
        out.writeMapStart();
        out.setItemCount(entries.size());
        for (Map.Entry<?, ?> entry : entries.entrySet()) {
            out.startItem();
            out.writeString(entry.getKey().toString());
            value(values, entry.getValue(), out);
        }
        out.writeMapEnd();
    }
}
