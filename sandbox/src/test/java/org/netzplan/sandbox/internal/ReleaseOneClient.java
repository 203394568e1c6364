package org.netzplan.sandbox.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericDatumReader;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.io.BinaryDecoder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;

/** A sender that has Avro's library and the two .avsc files of version 1, and nothing else. */
final class ReleaseOneClient {
    static final Schema REQUEST = file("ScheduleRequest-1.avsc");
    static final Schema EVENT = file("ScheduleEvent-1.avsc");

    private ReleaseOneClient() {}

    /** A project of one activity. */
    static GenericRecord request(long duration) {
        GenericRecord activity = new GenericRecordBuilder(
                        REQUEST.getField("activities").schema().getElementType())
                .set("id", "a")
                .set("duration", duration)
                .build();
        return new GenericRecordBuilder(REQUEST)
                .set("requestId", "r")
                .set("activities", List.of(activity))
                .build();
    }

    static byte[] body(GenericRecord record) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new GenericDatumWriter<>(record.getSchema())
                .write(record, EncoderFactory.get().directBinaryEncoder(out, null));
        return out.toByteArray();
    }

    /** Reads an event of version 1 that fills a value behind its framing. */
    static GenericRecord event(byte[] value, int framingBytes) throws IOException {
        BinaryDecoder in = DecoderFactory.get().binaryDecoder(value, framingBytes, value.length - framingBytes, null);
        GenericRecord event = new GenericDatumReader<GenericRecord>(EVENT).read(null, in);
        if (!in.isEnd()) {
            throw new IOException("Bytes are left over after " + event);
        }
        return event;
    }

    private static Schema file(String name) {
        try {
            return new Schema.Parser()
                    .parse(OnKafka.HOME
                            .resolve("schemas/src/main/resources/org/netzplan/schemas/internal/released/" + name)
                            .toFile());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
