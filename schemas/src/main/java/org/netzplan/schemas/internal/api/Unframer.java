package org.netzplan.schemas.internal.api;

import static java.util.concurrent.CompletableFuture.completedFuture;

import java.util.HashMap;
import java.util.HexFormat;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import org.netzplan.schemas.internal.decoder.BodyReader;
import org.netzplan.schemas.internal.registry.Lookups;
import org.netzplan.schemas.internal.registry.SchemaId;
import org.netzplan.schemas.internal.registry.SchemaRegistry;
import org.netzplan.schemas.internal.versions.SingleObject;

/** Finds out from a record's framing which schema wrote it. Thread-safe. */
final class Unframer<T extends SpecificRecord> {
    private final MessageType<T> type;
    private final Framing framing;
    private final BodyReader<T> raw;
    private final Map<Long, BodyReader<T>> byFingerprint = new HashMap<>();
    private final @Nullable Lookups<BodyReader<T>> lookups;

    Unframer(MessageType<T> type, Framing framing, @Nullable SchemaRegistry registry, int rawVersion) {
        this.type = type;
        this.framing = framing;
        raw = type.reader(type.schema(rawVersion));
        for (int version = 1; version <= MessageType.LATEST; version++) {
            byFingerprint.put(SingleObject.fingerprint(type.schema(version)), type.reader(type.schema(version)));
        }
        lookups = registry == null ? null : new Lookups<>(registry, type::reader);
    }

    CompletableFuture<Envelope<T>> open(byte @Nullable [] value, byte @Nullable [] schemaHeader)
            throws MalformedMessageException {
        if (value == null || value.length == 0) {
            throw new MalformedMessageException(
                    "the record's value is " + (value == null ? "null" : "empty") + "; send a " + type + " as Avro");
        }
        if (framing == Framing.RAW) {
            return completedFuture(new Envelope<>(heapBytes -> readRaw(value, heapBytes), raw.version(), false));
        }
        // No body starts with this mark, so it holds even under a header that was copied from another record.
        if (SingleObject.marks(value)) {
            return completedFuture(envelope(released(value), value, SingleObject.HEADER_BYTES));
        }
        if (lookups != null && schemaHeader != null) {
            return whenFound(lookups.find(SchemaId.ofHeader(schemaHeader)), value, 0);
        }
        if (lookups != null && value[0] == 0) {
            requireBytes(value, SchemaId.PREFIX_BYTES);
            return whenFound(lookups.find(SchemaId.ofPrefix(value)), value, SchemaId.PREFIX_BYTES);
        }
        throw new MalformedMessageException("the record is not Avro in " + framing + " framing: it starts with "
                + HexFormat.ofDelimiter(" ").formatHex(value, 0, Math.min(value.length, 4)) + ", not "
                + (lookups == null ? "c3 01" : "00") + "; " + advice(value[0], schemaHeader != null));
    }

    private static String advice(byte first, boolean hasSchemaHeader) {
        if (hasSchemaHeader) {
            return "its header " + SchemaId.HEADER + " is Confluent framing, which needs --schema-registry-url";
        }
        return switch (first) {
            case 0 -> "Confluent framing needs --schema-registry-url";
            case '{' -> "it looks like JSON, which `netzplan submit` turns into Avro";
            case 'O' -> "if it is an Avro container file, `netzplan submit` sends its records";
            default -> "Avro with no framing needs --framing raw";
        };
    }

    private T readRaw(byte[] value, long heapBytes) throws MalformedMessageException {
        try {
            return raw.read(value, 0, heapBytes);
        } catch (MalformedMessageException e) {
            if (e.exceedsHeap()) {
                throw e;
            }
            throw new MalformedMessageException(e.getMessage() + " (raw records are read as version " + raw.version()
                            + "; " + type.versionFlag() + " changes that)")
                    .within(e.path())
                    .about(e.requestId());
        }
    }

    private BodyReader<T> released(byte[] value) throws MalformedMessageException {
        requireBytes(value, SingleObject.HEADER_BYTES);
        long fingerprint = SingleObject.fingerprint(value);
        BodyReader<T> reader = byFingerprint.get(fingerprint);
        if (reader == null) {
            throw new MalformedMessageException("unknown schema: the fingerprint "
                    + HexFormat.of().toHexDigits(fingerprint) + " belongs to no " + type + ".avsc up to version "
                    + MessageType.LATEST + ". If the sender's is newer, "
                    + (type.equals(MessageType.REQUEST) ? "the workers need" : "this reader needs")
                    + " an upgrade; otherwise write with a released file, unchanged");
        }
        return reader;
    }

    private CompletableFuture<Envelope<T>> whenFound(
            CompletableFuture<BodyReader<T>> lookup, byte[] value, int offset) {
        return lookup.handle((reader, failure) -> {
            if (failure instanceof RegistryException) {
                throw new CompletionException(failure);
            }
            if (failure == null) {
                return envelope(reader, value, offset);
            }
            return Envelope.unreadable(
                    failure instanceof MalformedMessageException unknown
                            ? unknown.getMessage()
                            : "the record's schema cannot be used: " + failure);
        });
    }

    private Envelope<T> envelope(BodyReader<T> reader, byte[] value, int offset) {
        return new Envelope<>(
                heapBytes -> reader.read(value, offset, heapBytes), reader.version(), reader.writerIsNewer());
    }

    private static void requireBytes(byte[] value, int framingBytes) throws MalformedMessageException {
        if (value.length < framingBytes) {
            throw new MalformedMessageException("the record is truncated: it has " + value.length
                    + " bytes, and its framing alone takes " + framingBytes);
        }
    }
}
