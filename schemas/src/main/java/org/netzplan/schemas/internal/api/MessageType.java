package org.netzplan.schemas.internal.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.SchemaNormalization;
import org.apache.avro.specific.SpecificRecord;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.TrustedClasses;

/** One of the two messages, with every schema that it was ever released with. Thread-safe. */
public final class MessageType<T extends SpecificRecord> {
    public static final MessageType<ScheduleRequest> REQUEST =
            new MessageType<>(ScheduleRequest.class, ScheduleRequest.getClassSchema(), true);
    public static final MessageType<ScheduleEvent> EVENT =
            new MessageType<>(ScheduleEvent.class, ScheduleEvent.getClassSchema(), false);

    private final Class<T> type;
    private final Schema schema;
    private final boolean strictEnums;
    private final long fingerprint;
    private final Map<Long, Schema> released = new LinkedHashMap<>();

    private MessageType(Class<T> type, Schema schema, boolean strictEnums) {
        TrustedClasses.register();
        this.type = type;
        this.schema = schema;
        this.strictEnums = strictEnums;
        fingerprint = SchemaNormalization.parsingFingerprint64(schema);
        for (int version = 1; ; version++) {
            try (InputStream in = MessageType.class.getResourceAsStream(
                    "/org/netzplan/schemas/internal/released/" + schema.getName() + "-" + version + ".avsc")) {
                if (in == null) {
                    break;
                }
                Schema writer = new Schema.Parser().parse(in);
                released.put(SchemaNormalization.parsingFingerprint64(writer), writer);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** The schema of this build. */
    public Schema schema() {
        return schema;
    }

    /** A reader for bodies that {@code writer} wrote; it also serves Avro container files. */
    public MessageReader<T> reader(Schema writer) {
        return new MessageReader<>(type, schema, strictEnums, writer);
    }

    /** A reader for an Avro container file, which tells it the writer's schema. */
    public MessageReader<T> reader() {
        return reader(schema);
    }

    long fingerprint() {
        return fingerprint;
    }

    /** The released schemas by fingerprint, oldest first. */
    Map<Long, Schema> released() {
        return Collections.unmodifiableMap(released);
    }
}
