package org.netzplan.schemas.internal.api;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import org.netzplan.schemas.internal.registry.SchemaId;
import org.netzplan.schemas.internal.registry.SchemaRegistry;
import org.netzplan.schemas.internal.versions.BodyWriter;
import org.netzplan.schemas.internal.versions.Excess;
import org.netzplan.schemas.internal.versions.SingleObject;

/** Turns one type of message into the value of a Kafka record, and back. Thread-safe. */
public final class Codec<T extends SpecificRecord> {
    /** The header in which Confluent's serializers may name the schema, in place of a prefix. */
    public static final String SCHEMA_HEADER = SchemaId.HEADER;

    private final MessageType<T> type;
    private final Framing framing;
    private final @Nullable SchemaRegistry registry;
    private final @Nullable Integer fixedVersion;
    private final Unframer<T> unframer;
    private final Map<Integer, byte[]> prefixes = new ConcurrentHashMap<>();
    private final Map<Integer, String> refusals = new ConcurrentHashMap<>();

    /**
     * Checks the settings, without a call to the registry.
     *
     * @param registry needed by {@link Framing#CONFLUENT}, and only by it
     * @param topic where the messages are; its subject in the registry is {@code <topic>-value}
     * @param version the only one to write, or null for any. Raw records cannot say theirs, so for them null means 1.
     */
    public Codec(
            MessageType<T> type,
            Framing framing,
            @Nullable RegistryAddress registry,
            String topic,
            @Nullable Integer version) {
        if ((framing == Framing.CONFLUENT) != (registry != null)) {
            throw new IllegalArgumentException(
                    registry == null
                            ? "the framing confluent needs --schema-registry-url"
                            : "the framing " + framing + " uses no registry; drop --framing or --schema-registry-url");
        }
        this.type = type;
        this.framing = framing;
        this.registry = registry == null ? null : new SchemaRegistry(registry, topic);
        fixedVersion = version == null && framing == Framing.RAW ? Integer.valueOf(1) : version;
        unframer = new Unframer<>(type, framing, this.registry, defaultVersion());
    }

    public Codec(MessageType<T> type, Framing framing, @Nullable RegistryAddress registry, String topic) {
        this(type, framing, registry, topic, null);
    }

    /** The default framing. */
    public static <T extends SpecificRecord> Codec<T> singleObject(MessageType<T> type) {
        return new Codec<>(type, Framing.SINGLE_OBJECT, null, "");
    }

    /** The version in which to answer a record that cannot be read. */
    public int defaultVersion() {
        return Objects.requireNonNullElse(fixedVersion, 1);
    }

    /**
     * The version in which to answer a request.
     *
     * @throws MalformedMessageException if the registry refused that version
     */
    public int answerVersion(int requestVersion) throws MalformedMessageException {
        int version = Objects.requireNonNullElse(fixedVersion, requestVersion);
        String refusal = refusals.get(version);
        if (refusal != null) {
            throw new MalformedMessageException("a request in version " + version + " cannot be answered: " + refusal
                    + ". Register it, and restart the workers");
        }
        return version;
    }

    /**
     * Registers the versions that answers can have, so that encoding them needs no registry. Only a refusal of the
     * default version is thrown: a registry that was set up for it alone goes on serving its senders.
     */
    public void register() throws RegistryException {
        prefix(defaultVersion());
        for (int version = 2; fixedVersion == null && version <= MessageType.LATEST; version++) {
            try {
                prefix(version);
            } catch (RegistryException e) {
                if (!e.isRefusal()) {
                    throw e;
                }
                refusals.put(version, e.getMessage());
            }
        }
    }

    /**
     * Writes all of a message, in the fixed version or else the earliest that holds it.
     *
     * @throws IllegalArgumentException if the fixed version lacks a field that the message uses
     */
    public byte[] encode(T message) throws RegistryException {
        if (fixedVersion == null) {
            return encode(message, type.earliestVersion(message));
        }
        String excess = Excess.of(message, type.schema(fixedVersion));
        if (excess != null) {
            throw new IllegalArgumentException(excess + " does not fit version " + fixedVersion + " of the " + type
                    + "; give " + type.versionFlag() + " " + type.earliestVersion(message)
                    + (framing == Framing.RAW ? " here and to the workers" : ""));
        }
        return encode(message, fixedVersion);
    }

    /** Writes as much of a message as a version holds. */
    public byte[] encode(T message, int version) throws RegistryException {
        return BodyWriter.write(prefix(version), message, type.schema(version));
    }

    /**
     * Finds a record's schema, and never blocks: the result is complete unless the registry has to be asked. It fails
     * only with a {@link RegistryException}, after which the call can be repeated. A fault of the record comes to light
     * when the envelope is read. With a registry, single-object records are understood too.
     *
     * @param schemaHeader the value of the last header named {@link #SCHEMA_HEADER}
     */
    public CompletableFuture<Envelope<T>> open(byte @Nullable [] value, byte @Nullable [] schemaHeader) {
        try {
            return unframer.open(value, schemaHeader);
        } catch (MalformedMessageException e) {
            return CompletableFuture.completedFuture(Envelope.unreadable(e.getMessage()));
        }
    }

    /** Opens and reads a record, waiting for the registry if need be. */
    public T decode(byte @Nullable [] value, byte @Nullable [] schemaHeader)
            throws MalformedMessageException, RegistryException {
        try {
            return open(value, schemaHeader).get().read();
        } catch (ExecutionException e) {
            throw (RegistryException) Objects.requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new RegistryException("the wait for the schema registry was interrupted", false);
        }
    }

    public T decode(byte @Nullable [] value) throws MalformedMessageException, RegistryException {
        return decode(value, null);
    }

    private byte[] prefix(int version) throws RegistryException {
        byte[] prefix = prefixes.get(version);
        if (prefix == null) {
            Schema schema = type.schema(version);
            if (registry != null) {
                prefix = SchemaId.prefix(registry.register(schema, version));
            } else {
                prefix = framing == Framing.RAW ? new byte[0] : SingleObject.header(schema);
            }
            prefixes.put(version, prefix);
        }
        return prefix;
    }
}
