package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.sandbox.internal.RegistryUser.entry;
import static org.netzplan.sandbox.internal.RegistryUser.framed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.Warning;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;

/** What holds with any registry: the mock, and a real one. */
abstract class RegistryContract extends OnKafka {
    private static final String OWN_SCHEMA = "{\"type\":\"record\",\"name\":\"ScheduleRequest\",\"fields\":["
            + "{\"name\":\"requestId\",\"type\":\"string\"},{\"name\":\"activities\",\"type\":{\"type\":\"array\",\"items\":\"Activity\"}}]}";
    private static final String OWN_ACTIVITY = "{\"type\":\"record\",\"name\":\"Activity\",\"fields\":["
            + "{\"name\":\"id\",\"type\":\"string\"},{\"name\":\"duration\",\"type\":\"int\"}]}";
    /** The request "r" with the activity "a" of duration 3. */
    static final byte[] OWN_BODY = {2, 'r', 2, 2, 'a', 6, 0};

    abstract RegistryUser user();

    /** Registers a schema of the sender's own, which has few of our fields and refers to another. */
    int ownSchema() throws IOException, InterruptedException {
        String activity = stage.requests() + "-activity";
        user().register(activity, entry(OWN_ACTIVITY));
        ObjectNode schema = entry(OWN_SCHEMA);
        schema.putArray("references")
                .addObject()
                .put("name", "Activity")
                .put("subject", activity)
                .put("version", 1);
        return user().register(stage.requests() + "-own", schema);
    }

    Codec<ScheduleRequest> requests() {
        return new Codec<>(MessageType.REQUEST, Framing.CONFLUENT, user().address(), stage.requests());
    }

    Codec<ScheduleEvent> events() {
        return new Codec<>(MessageType.EVENT, Framing.CONFLUENT, user().address(), stage.events());
    }

    List<ScheduleEvent> takeEvents(int count) throws IOException {
        Codec<ScheduleEvent> codec = events();
        List<ScheduleEvent> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : stage.take(stage.events(), count)) {
            assertThat(record.value()[0]).isZero();
            assertThat(record.headers().lastHeader(Codec.SCHEMA_HEADER)).isNull();
            events.add(codec.decode(record.value()));
        }
        return events;
    }

    static byte[] guidHeader(UUID guid) {
        return ByteBuffer.allocate(17)
                .put((byte) 1)
                .putLong(guid.getMostSignificantBits())
                .putLong(guid.getLeastSignificantBits())
                .array();
    }

    @Test
    void writerSchemasAreResolvedAndThoseThatCannotBeUsedAreRejected() throws Exception {
        int own = ownSchema();
        int protobuf = user().register(
                        stage.requests() + "-other",
                        entry("syntax = \"proto3\"; message A {}").put("schemaType", "PROTOBUF"));
        worker(PLANNER, user().flags());
        List.of(framed(own, OWN_BODY), request("single-object"), framed(999, OWN_BODY), framed(protobuf, OWN_BODY))
                .forEach(value -> send(0, value));

        List<ScheduleEvent> events = takeEvents(4);
        assertThat(events.subList(0, 2)).extracting(ScheduleEvent::getStatus).containsOnly(Status.SCHEDULED);
        assertThat(events.get(0).getSchedule().getMakespan()).isEqualTo(3);
        assertThat(events.get(2).getErrors().get(0).getMessage()).contains("unknown schema", "999");
        assertThat(events.get(3).getErrors().get(0).getMessage()).contains("PROTOBUF");
    }

    @Test
    void aSenderOfVersionOneIsAnsweredInIt() throws Exception {
        int id = user().register(stage.requests() + "-value", entry(ReleaseOneClient.REQUEST));
        worker(PLANNER, user().flags());
        send(0, framed(id, ReleaseOneClient.body(ReleaseOneClient.request(3))));
        send(0, framed(id, new byte[] {-1}));

        List<String> statuses = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : stage.take(stage.events(), 2)) {
            assertThat(user().schemaOf(record.value())).isEqualTo(ReleaseOneClient.EVENT);
            statuses.add(ReleaseOneClient.event(record.value(), 5).get("status").toString());
        }
        assertThat(statuses).containsExactly("SCHEDULED", "REJECTED");
    }

    @Test
    void aSenderThatIsNewerThanTheWorkerIsToldSo() throws Exception {
        Schema newer = new Schema.Parser().parse("""
                {"type": "record", "name": "ScheduleRequest", "fields": [{"name": "requestId", "type": "string"},
                 {"name": "pools", "type": "null"}, {"name": "robots", "type": ["null", "int"]}]}""");
        int id = user().register(stage.requests() + "-value", entry(newer));
        worker(PLANNER, user().flags());
        GenericRecordBuilder request =
                new GenericRecordBuilder(newer).set("requestId", "r").set("pools", null);
        send(0, framed(id, ReleaseOneClient.body(request.set("robots", null).build())));
        send(0, framed(id, ReleaseOneClient.body(request.set("robots", 2).build())));

        List<ScheduleEvent> events = takeEvents(2);
        assertThat(events.get(0).getWarnings())
                .extracting(Warning::getMessage)
                .anyMatch(text -> text.contains("the workers need an upgrade"));
        assertThat(events.get(1).getErrors().get(0).getPath()).isEqualTo("robots");
        assertThat(events.get(1).getErrors().get(0).getMessage()).contains("the workers need an upgrade");
    }

    @Test
    void aHeaderMayNameTheSchemaAndAnUnknownGuidIsNotWaitedFor() throws Exception {
        byte[] byId = framed(ownSchema(), new byte[0]);
        worker(PLANNER, user().flags());
        for (byte[] header : List.of(guidHeader(new UUID(1, 2)), byId)) {
            ProducerRecord<byte[], byte[]> record = new ProducerRecord<>(stage.requests(), 0, null, OWN_BODY);
            record.headers().add(Codec.SCHEMA_HEADER, header);
            stage.send(record);
        }

        List<ScheduleEvent> events = takeEvents(2);
        assertThat(events.get(0).getErrors().get(0).getMessage()).contains("unknown schema", "GUID");
        assertThat(events.get(1).getSchedule().getMakespan()).isEqualTo(3);
    }
}
