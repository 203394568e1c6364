package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;

/** A sender of version 1 can read every answer that it gets. {@link RegistryContract} has the third framing. */
class ReleaseOneClientIT extends OnKafka {
    private interface Coder<A, B> {
        B apply(A value) throws IOException;
    }

    @Test
    void inSingleObjectFraming() throws IOException {
        worker(PLANNER);
        var encoder = new BinaryMessageEncoder<GenericRecord>(GenericData.get(), ReleaseOneClient.REQUEST);
        var decoder = new BinaryMessageDecoder<GenericRecord>(GenericData.get(), ReleaseOneClient.EVENT);
        assertReadsItsAnswers(request -> encoder.encode(request).array(), decoder::decode);
    }

    @Test
    void inRawFraming() throws IOException {
        worker(PLANNER, "--framing=raw");
        assertReadsItsAnswers(ReleaseOneClient::body, value -> ReleaseOneClient.event(value, 0));
    }

    private void assertReadsItsAnswers(Coder<GenericRecord, byte[]> writer, Coder<byte[], GenericRecord> reader)
            throws IOException {
        send(0, writer.apply(ReleaseOneClient.request(3)));
        send(0, writer.apply(ReleaseOneClient.request(-1)));
        send(0, "no request".getBytes(UTF_8));

        List<GenericRecord> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : stage.take(stage.events(), 3)) {
            events.add(reader.apply(record.value()));
        }
        assertThat(events)
                .extracting(event -> event.get("requestId") + " " + event.get("status"))
                .containsExactly("r SCHEDULED", "r REJECTED", " REJECTED");
        assertThat(((GenericRecord) events.get(0).get("schedule")).get("makespan"))
                .isEqualTo(3L);
    }
}
