package org.netzplan.schemas;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.message.SchemaStore;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.Samples;

/** What a program written against release 1 does with the generated classes. Nothing here may need a change. */
class ReleaseOneProgramTest {
    static {
        TrustedClasses.register();
    }

    private static ScheduleRequest byConstructors() {
        return new ScheduleRequest(
                "r",
                List.of(new Resource("mill", 1, "day", List.of(new Reservation(0L, 5L, null)))),
                List.of(new Activity("a", 3L, Map.of("mill", 1), null, null, null, true, null, 1L, null, null)),
                List.of(),
                new Timeline("2027-03-01T08:00", "UTC", TimelineUnit.MINUTES),
                null,
                List.of(new Calendar("day", List.of(new Shift(List.of(Weekday.MON), "08:00", "16:00")), List.of())),
                List.of(new Product(
                        "p", List.of(), List.of(new Operation("cut", 1.0, 0.5, Map.of(), null, 0L, null, null, true)))),
                List.of(new Order("o", "p", 2L, null, null, 1L, null, List.of(), List.of())),
                new Options(Method.AUTO, Scheme.SERIAL, Scheme.SERIAL, Rule.LST, 0L, null, null, Objective.MAKESPAN));
    }

    /** Reads as a consumer does that has only the .avsc file of version 1. */
    private static GenericRecord readByOldConsumer(String name, ByteBuffer bytes) throws IOException {
        try (InputStream in = ScheduleRequest.class.getResourceAsStream("internal/released/" + name + "-1.avsc")) {
            return new BinaryMessageDecoder<GenericRecord>(GenericData.get(), new Schema.Parser().parse(in))
                    .decode(bytes);
        }
    }

    @Test
    void whatTheConstructorsMakeReachesAnOldConsumer() throws IOException {
        ScheduleRequest request = byConstructors();
        assertThat(ScheduleRequest.fromByteBuffer(request.toByteBuffer())).isEqualTo(request);
        assertThat(readByOldConsumer("ScheduleRequest", request.toByteBuffer()).get("activities"))
                .asString()
                .contains("\"mill\": 1");
        assertThat(ScheduleRequest.getEncoder().encode(request)).isEqualTo(request.toByteBuffer());
    }

    @Test
    void settersAndBuildersMakeTheSameObjects() throws IOException {
        Resource set = new Resource();
        set.setId("mill");
        set.setCapacity(1);
        set.setReservations(List.of());
        assertThat(Resource.fromByteBuffer(set.toByteBuffer()))
                .isEqualTo(Resource.newBuilder().setId("mill").setCapacity(1).build())
                .isEqualTo(new Resource("mill", 1, null, List.of()));
        assertThat(ScheduleRequest.newBuilder(byConstructors()).build()).isEqualTo(byConstructors());
    }

    @Test
    void storedMessagesOpenAndAreWrittenAgainAsTheyWere() throws IOException {
        ByteBuffer request = ByteBuffer.wrap(Samples.stored(MessageType.REQUEST, 1));
        ByteBuffer event = ByteBuffer.wrap(Samples.stored(MessageType.EVENT, 1));
        assertThat(readByOldConsumer(
                        "ScheduleRequest",
                        ScheduleRequest.fromByteBuffer(request).toByteBuffer()))
                .isEqualTo(readByOldConsumer("ScheduleRequest", request));
        assertThat(readByOldConsumer(
                        "ScheduleEvent",
                        ScheduleEvent.getDecoder().decode(event).toByteBuffer()))
                .isEqualTo(readByOldConsumer("ScheduleEvent", event));
        assertThat(ScheduleEvent.createDecoder(new SchemaStore.Cache()).decode(event))
                .isEqualTo(ScheduleEvent.fromByteBuffer(event));
    }

    @Test
    void customCodersReadWhatTheyWrite() throws IOException {
        ScheduleEvent event = ScheduleEvent.fromByteBuffer(ByteBuffer.wrap(Samples.stored(MessageType.EVENT, 1)));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        event.customEncode(EncoderFactory.get().directBinaryEncoder(out, null));
        ScheduleEvent read = new ScheduleEvent();
        DecoderFactory decoders = DecoderFactory.get();
        read.customDecode(decoders.resolvingDecoder(
                event.getSchema(), event.getSchema(), decoders.binaryDecoder(out.toByteArray(), null)));
        assertThat(read).isEqualTo(event);
    }

    @Test
    void objectsThatJavaSerializedOpen() throws IOException, ClassNotFoundException {
        ScheduleRequest request =
                ScheduleRequest.fromByteBuffer(ByteBuffer.wrap(Samples.stored(MessageType.REQUEST, 1)));
        try (ObjectInputStream in = new ObjectInputStream(Samples.class.getResourceAsStream("samples/objects-1.ser"))) {
            assertThat(in.readObject()).isEqualTo(request);
            assertThat(in.readObject())
                    .isEqualTo(ScheduleEvent.fromByteBuffer(ByteBuffer.wrap(Samples.stored(MessageType.EVENT, 1))));
            assertThat(in.readObject()).isEqualTo(request.getActivities().get(0));
        }
    }
}
