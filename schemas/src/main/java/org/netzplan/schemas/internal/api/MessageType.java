package org.netzplan.schemas.internal.api;

import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificRecord;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.decoder.BodyReader;
import org.netzplan.schemas.internal.versions.Excess;
import org.netzplan.schemas.internal.versions.Released;

/** One of the two messages, in all its versions, which are numbered from 1. Thread-safe. */
public final class MessageType<T extends SpecificRecord> {
    public static final int LATEST = Released.LATEST;
    public static final MessageType<ScheduleRequest> REQUEST =
            new MessageType<>(ScheduleRequest.class, ScheduleRequest.getClassSchema(), "--request-version");
    public static final MessageType<ScheduleEvent> EVENT =
            new MessageType<>(ScheduleEvent.class, ScheduleEvent.getClassSchema(), "--event-version");

    private final Class<T> type;
    private final Schema schema;
    private final String versionFlag;

    private MessageType(Class<T> type, Schema schema, String versionFlag) {
        this.type = type;
        this.schema = schema;
        this.versionFlag = versionFlag;
    }

    /** The schema of the generated class: the latest version, with hints for Java. */
    public Schema schema() {
        return schema;
    }

    /** A version as it was released, which is what other languages register. */
    public Schema schema(int version) {
        Schema released = Released.versionsOf(schema).get(version);
        if (released == null) {
            throw new IllegalArgumentException(versionFlag + " is " + version + "; give one of "
                    + Released.versionsOf(schema).keySet());
        }
        return released;
    }

    /** The earliest version that holds all of a message. */
    public int earliestVersion(T message) {
        return Excess.earliestVersion(message);
    }

    /** A reader for one Avro container file. */
    public MessageReader<T> reader() {
        return new MessageReader<>(this);
    }

    /** All of a request counts, whereas a consumer can do without the parts of an event that it does not know. */
    BodyReader<T> reader(Schema writer) {
        return new BodyReader<>(type, schema, writer, type == ScheduleRequest.class);
    }

    String versionFlag() {
        return versionFlag;
    }

    @Override
    public String toString() {
        return schema.getName();
    }
}
