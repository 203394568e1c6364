package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.netzplan.schemas.ScheduleRequest;

/** Messages for tests. The stored ones were written by Python's Avro library, with every field filled. */
public final class Samples {
    private Samples() {}

    public static byte[] stored(MessageType<?> type, int version) throws IOException {
        String name = "samples/" + type.schema().getName() + "-" + version + ".bin";
        try (InputStream in = Samples.class.getResourceAsStream(name)) {
            assertThat(in).as("a message of each released schema, in %s", name).isNotNull();
            return in.readAllBytes();
        }
    }

    static ScheduleRequest request() throws IOException {
        return Codec.singleObject(MessageType.REQUEST).decode(stored(MessageType.REQUEST, 1));
    }

    /** A schema from JSON that has single quotes. */
    static Schema schema(String json) {
        return new Schema.Parser().parse(json.replace('\'', '"'));
    }

    static Schema requestSchema(String moreFields) {
        return schema(
                "{'type':'record','name':'ScheduleRequest','namespace':'erp','fields':[{'name':'requestId','type':'string'}"
                        + moreFields + "]}");
    }

    /** The body of a message given in Avro's JSON encoding, with single quotes. */
    static byte[] body(Schema schema, String json) throws IOException {
        Object message = new GenericDatumReader<>(schema)
                .read(null, DecoderFactory.get().jsonDecoder(schema, json.replace('\'', '"')));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new GenericDatumWriter<>(schema).write(message, EncoderFactory.get().directBinaryEncoder(out, null));
        return out.toByteArray();
    }
}
