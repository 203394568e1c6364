package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;

class RegistryIT extends OnKafka {
    private static final String OLD_SCHEMA = "{\"type\":\"record\",\"name\":\"ScheduleRequest\",\"fields\":["
            + "{\"name\":\"requestId\",\"type\":\"string\"},{\"name\":\"activities\",\"type\":{\"type\":\"array\",\"items\":\"Activity\"}}]}";
    private static final String OLD_ACTIVITY = "{\"type\":\"record\",\"name\":\"Activity\",\"fields\":["
            + "{\"name\":\"id\",\"type\":\"string\"},{\"name\":\"duration\",\"type\":\"int\"}]}";
    /** The request "r" with the activity "a" of duration 3. */
    private static final byte[] OLD_BODY = {2, 'r', 2, 2, 'a', 6, 0};

    private MockRegistry registry;

    @BeforeEach
    void startRegistry() throws IOException {
        registry = closing(new MockRegistry());
    }

    private String[] flags() {
        return new String[] {
            "--schema-registry-url",
            registry.url() + "/",
            "--schema-registry-user",
            MockRegistry.USER,
            "--schema-registry-password",
            MockRegistry.PASSWORD
        };
    }

    private Codec<ScheduleEvent> events(String password) {
        RegistryAddress client =
                new RegistryAddress(registry.url().replace("//", "//" + MockRegistry.USER + ":" + password + "@"), null);
        return new Codec<>(MessageType.EVENT, Framing.CONFLUENT, client, stage.events());
    }

    private List<ScheduleEvent> takeEvents(int count) throws IOException {
        List<ScheduleEvent> events = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : stage.take(stage.events(), count)) {
            assertThat(record.value()[0]).isZero();
            events.add(events(MockRegistry.PASSWORD).decode(record.value()));
        }
        return events;
    }

    private static byte[] framed(int id) {
        return ByteBuffer.allocate(5 + OLD_BODY.length)
                .put((byte) 0)
                .putInt(id)
                .put(OLD_BODY)
                .array();
    }

    private int oldSchema() {
        registry.add("activity", OLD_ACTIVITY);
        ObjectNode schema = registry.add("old", OLD_SCHEMA);
        schema.putArray("references")
                .addObject()
                .put("name", "Activity")
                .put("subject", "activity")
                .put("version", 1);
        return schema.get("id").intValue();
    }

    @Test
    void writerSchemasAreResolvedAndCachedAndTheEventSchemaIsRegistered() throws IOException {
        int old = oldSchema();
        int protobuf = registry.add("other", "message A {}")
                .put("schemaType", "PROTOBUF")
                .get("id")
                .intValue();
        worker(
                PLANNER,
                Stream.concat(Stream.of(flags()), Stream.of("--threads=1")).toArray(String[]::new));
        List.of(framed(old), framed(old), request("single-object"), framed(999), framed(protobuf))
                .forEach(value -> send(0, value));

        List<ScheduleEvent> events = takeEvents(5);
        assertThat(events.subList(0, 3)).extracting(ScheduleEvent::getStatus).containsOnly(Status.SCHEDULED);
        assertThat(events.get(1).getSchedule().getMakespan()).isEqualTo(3);
        assertThat(events.get(3).getErrors().get(0).getMessage()).contains("unknown schema", "999");
        assertThat(events.get(4).getErrors().get(0).getMessage()).contains("PROTOBUF");
        assertThat(registry.calls).containsOnlyOnce("GET /schemas/ids/" + old);
    }

    @Test
    void aRegistryThatIsDownIsWaitedFor() throws Exception {
        int old = oldSchema();
        registry.outage = 503;
        var worker = closing(stage.worker(PLANNER, flags()));
        Await.until("a second try", () -> registry.calls.size() > 1);
        assertThat(worker.isReady()).isFalse();
        registry.outage = 0;
        Await.until("a ready worker", worker::isReady);

        registry.outage = 500;
        send(0, framed(old));
        for (int status : List.of(500, 404, 401, 200)) {
            registry.outage = status;
            int calls = registry.calls.size();
            Await.until("another try", () -> registry.calls.size() > calls);
        }
        assertThat(stage.drain(stage.events())).isEmpty();
        registry.outage = 0;
        assertThat(takeEvents(1)).extracting(ScheduleEvent::getStatus).containsExactly(Status.SCHEDULED);
    }

    @Test
    void aClientThatMayOnlyReadLooksTheSchemaUp() throws IOException {
        ScheduleEvent event = Events.unresolved("r", "");
        byte[] registered = events(MockRegistry.PASSWORD).encode(event);
        registry.refusal = 403;
        assertThat(events(MockRegistry.PASSWORD).encode(event)).isEqualTo(registered);
    }

    @Test
    void aRefusalAtTheStartIsFatalAndShowsNoPassword() throws Exception {
        assertThatThrownBy(events("not-this")::register)
                .hasMessageContaining("401")
                .hasMessageNotContaining("not-this");
        registry.refusal = 409;
        var worker = closing(stage.worker(PLANNER, flags()));
        worker.awaitStop();
        assertThat(worker.failure().orElseThrow()).contains("409");
    }
}
