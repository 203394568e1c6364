package org.netzplan.schemas.internal.decoder;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.versions.Released;

/**
 * Compiles a writer's schema and ours into steps that read one as the other. A mismatch becomes a step that fails, so
 * it matters only to a message that uses that part. Our schemas are not recursive, which bounds the depth.
 */
final class Resolution {
    private static final int BOXED_BYTES = 16;
    private static final int LIST_BYTES = 24;
    private static final int ELEMENT_BYTES = 8;
    private static final int MAP_BYTES = 136;
    private static final int ENTRY_BYTES = 52;

    private final boolean strict;
    private int version = 1;
    private boolean unknownFields;

    /** A strict resolution refuses what it does not know, where another passes over it. */
    Resolution(boolean strict) {
        this.strict = strict;
    }

    ValueReader message(Schema writer, Schema reader) {
        if (writer.getType() != Schema.Type.UNION && !matches(writer, reader)) {
            return failure("the record's schema describes a " + writer.getFullName() + ", not a " + reader.getName());
        }
        return step(writer, reader);
    }

    /** The latest version that the writer's schema has a field of. */
    int version() {
        return version;
    }

    /** Beside the fields of version 1 alone, unknown ones are the sender's own, as they have always been. */
    boolean writerIsNewer() {
        return unknownFields && version > 1;
    }

    ValueReader knownField(Schema.Field written, Schema.Field ours) {
        version = Math.max(version, Released.since(ours));
        return step(written.schema(), ours.schema());
    }

    /** A field of a later version may hold a rule, and a schedule that ignored it would be wrong. */
    ValueReader unknownField(Schema written) {
        unknownFields = true;
        return input -> {
            if (strict && writerIsNewer()) {
                Schema value = written.isUnion() ? input.branch(written) : written;
                if (value.getType() != Schema.Type.NULL) {
                    throw new MalformedMessageException(
                            "this field is unknown in version " + Released.LATEST
                                    + ", so the sender's schema is newer: the workers need an upgrade. Until then, leave it null");
                }
            } else {
                input.skip(written, 0);
            }
            return null;
        };
    }

    static ValueReader failure(String message) {
        return input -> {
            throw new MalformedMessageException(message);
        };
    }

    ValueReader step(Schema writer, Schema reader) {
        if (writer.isUnion()) {
            ValueReader[] branches = writer.getTypes().stream()
                    .map(branch -> step(branch, reader))
                    .toArray(ValueReader[]::new);
            return input -> branches[Input.choice(input.decoder.readIndex(), branches.length)].read(input);
        }
        List<Schema> candidates = reader.isUnion() ? reader.getTypes() : List.of(reader);
        for (Schema candidate : candidates) {
            if (matches(writer, candidate)) {
                return matching(writer, candidate);
            }
        }
        return failure("the sender's schema has " + writer.getName() + " here; it must be "
                + candidates.stream().map(Schema::getName).collect(Collectors.joining(" or ")));
    }

    private static boolean matches(Schema writer, Schema reader) {
        Schema.Type written = writer.getType();
        return switch (reader.getType()) {
            case RECORD, ENUM -> written == reader.getType() && writer.getName().equals(reader.getName());
            case LONG -> written == Schema.Type.LONG || written == Schema.Type.INT;
            case DOUBLE ->
                Set.of(Schema.Type.DOUBLE, Schema.Type.FLOAT, Schema.Type.LONG, Schema.Type.INT)
                        .contains(written);
            case STRING -> written == Schema.Type.STRING || written == Schema.Type.BYTES;
            default -> written == reader.getType();
        };
    }

    private ValueReader matching(Schema writer, Schema reader) {
        return switch (reader.getType()) {
            case NULL -> input -> null;
            case BOOLEAN -> input -> input.decoder.readBoolean();
            case INT -> input -> input.decoder.readInt();
            case LONG ->
                input -> {
                    input.allocate(BOXED_BYTES);
                    return input.decoder.readLong();
                };
            case DOUBLE ->
                switch (writer.getType()) {
                    case DOUBLE -> input -> input.decoder.readDouble();
                    case FLOAT -> input -> (double) input.decoder.readFloat();
                    default -> input -> (double) input.decoder.readLong();
                };
            case STRING -> Input::string;
            case ENUM -> symbol(writer, reader);
            case ARRAY -> array(step(writer.getElementType(), reader.getElementType()));
            case MAP -> map(step(writer.getValueType(), reader.getValueType()));
            case RECORD -> new RecordStep(writer, reader, this);
            default -> throw new IllegalArgumentException("No step reads " + reader.getType());
        };
    }

    private ValueReader symbol(Schema writer, Schema reader) {
        ValueReader[] symbols = writer.getEnumSymbols().stream()
                .map(symbol -> symbol(symbol, reader))
                .toArray(ValueReader[]::new);
        return input -> symbols[Input.choice(input.decoder.readEnum(), symbols.length)].read(input);
    }

    private ValueReader symbol(String symbol, Schema reader) {
        boolean known = reader.hasEnumSymbol(symbol);
        if (!known && strict) {
            List<String> offered = new ArrayList<>(reader.getEnumSymbols());
            offered.remove(reader.getEnumDefault());
            return failure("\"" + symbol + "\" is no " + reader.getName() + " of this release; use one of " + offered
                    + ", or upgrade the workers");
        }
        Object constant = SpecificData.get().createEnum(known ? symbol : reader.getEnumDefault(), reader);
        return input -> constant;
    }

    private static ValueReader array(ValueReader element) {
        return input -> {
            input.allocate(LIST_BYTES);
            // It grows with the elements that are really there, whatever length the record declares.
            List<@Nullable Object> list = new ArrayList<>(0);
            try {
                for (long block = input.decoder.readArrayStart(); block > 0; block = input.decoder.arrayNext()) {
                    for (long item = 0; item < block; item++) {
                        input.allocate(ELEMENT_BYTES);
                        list.add(element.read(input));
                    }
                }
            } catch (IOException | RuntimeException e) {
                throw Input.malformed(e).within("[" + list.size() + "]");
            }
            return list;
        };
    }

    private static ValueReader map(ValueReader value) {
        return input -> {
            input.allocate(MAP_BYTES);
            Map<String, @Nullable Object> map = new LinkedHashMap<>();
            for (long block = input.decoder.readMapStart(); block > 0; block = input.decoder.mapNext()) {
                for (long item = 0; item < block; item++) {
                    input.allocate(ENTRY_BYTES);
                    String key = input.key();
                    if (map.put(key, value.read(input)) != null) {
                        throw new MalformedMessageException("the key \"" + key + "\" appears twice; give it once");
                    }
                }
            }
            return map;
        };
    }
}
