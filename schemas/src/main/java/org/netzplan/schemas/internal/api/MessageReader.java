package org.netzplan.schemas.internal.api;

import org.apache.avro.Schema;
import org.apache.avro.io.DatumReader;
import org.apache.avro.io.Decoder;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.decoder.BodyReader;

/** Reads the messages of an Avro container file, which tells it the writer's schema. */
public final class MessageReader<T extends SpecificRecord> implements DatumReader<T> {
    private final MessageType<T> type;
    private BodyReader<T> reader;

    MessageReader(MessageType<T> type) {
        this.type = type;
        reader = type.reader(type.schema());
    }

    @Override
    public void setSchema(Schema writer) {
        reader = type.reader(writer);
    }

    @Override
    public T read(@Nullable T unused, Decoder decoder) throws MalformedMessageException {
        return reader.read(decoder);
    }
}
