package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.generic.GenericRecordBuilder;
import org.apache.avro.io.DecoderFactory;
import org.apache.avro.io.EncoderFactory;
import org.apache.avro.message.BinaryMessageEncoder;
import org.apache.avro.specific.SpecificDatumReader;
import org.apache.avro.specific.SpecificDatumWriter;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.decoder.BodyReader;
import org.netzplan.schemas.internal.versions.SingleObject;

/** Senders, workers and consumers that know different versions. */
class VersionsTest {
    private static ScheduleRequest requestWithAFamily() throws IOException {
        ScheduleRequest request = Samples.request();
        request.getActivities().get(0).setFamily("brass");
        return request;
    }

    /** A request in a version of the schema with one more field, in single-object framing. */
    private static byte[] withExtraField(Schema schema, String value) throws IOException {
        GenericRecord request = new GenericRecordBuilder(schema)
                .set("requestId", "r")
                .set("extra", value)
                .build();
        return new BinaryMessageEncoder<>(GenericData.get(), schema)
                .encode(request)
                .array();
    }

    private static Schema extended(int version) {
        Schema released = MessageType.REQUEST.schema(version);
        List<Schema.Field> fields = new ArrayList<>();
        released.getFields().forEach(field -> fields.add(new Schema.Field(field, field.schema())));
        fields.add(new Schema.Field("extra", Samples.schema("['null','string']"), "", JsonProperties.NULL_VALUE));
        return Schema.createRecord(released.getName(), "", released.getNamespace(), false, fields);
    }

    @Test
    void anEventHasTheVersionOfItsRequestUnlessThatIsFixed() throws IOException {
        Codec<ScheduleEvent> free = Codec.singleObject(MessageType.EVENT);
        assertThat(List.of(free.defaultVersion(), free.answerVersion(1), free.answerVersion(2)))
                .containsExactly(1, 1, 2);
        for (int version = 1; version <= MessageType.LATEST; version++) {
            Codec<ScheduleEvent> fixed = new Codec<>(MessageType.EVENT, Framing.SINGLE_OBJECT, null, "", version);
            assertThat(List.of(fixed.defaultVersion(), fixed.answerVersion(1), fixed.answerVersion(2)))
                    .containsOnly(version);
        }
        assertThatThrownBy(() -> new Codec<>(MessageType.EVENT, Framing.RAW, null, "", 9))
                .hasMessageContaining("--event-version is 9");
    }

    @Test
    void rawMeansVersionOneUntilItIsToldOtherwise() throws IOException {
        Codec<ScheduleRequest> one = new Codec<>(MessageType.REQUEST, Framing.RAW, null, "");
        Codec<ScheduleRequest> two = new Codec<>(MessageType.REQUEST, Framing.RAW, null, "", 2);
        ScheduleRequest request = requestWithAFamily();
        assertThatThrownBy(() -> one.encode(request))
                .hasMessageContainingAll("activities[0].family", "--request-version 2");
        assertThat(two.decode(two.encode(request))).isEqualTo(request);
        assertThatThrownBy(() -> one.decode(two.encode(request))).hasMessageContaining("read as version 1");
    }

    @Test
    void avrosOwnCodersSpeakRawVersionOneWhenGivenItsSchema() throws IOException {
        Schema one = MessageType.REQUEST.schema(1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new SpecificDatumWriter<>(one)
                .write(Samples.request(), EncoderFactory.get().directBinaryEncoder(out, null));
        assertThat(new Codec<>(MessageType.REQUEST, Framing.RAW, null, "").decode(out.toByteArray()))
                .isEqualTo(Samples.request());
        assertThat(new SpecificDatumReader<>(one, ScheduleRequest.getClassSchema())
                        .read(null, DecoderFactory.get().binaryDecoder(out.toByteArray(), null)))
                .isEqualTo(Samples.request());
    }

    @Test
    void theClassesKeepAFieldOfVersionTwo() throws IOException, ClassNotFoundException {
        ScheduleRequest request = requestWithAFamily();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ScheduleRequest.getEncoder().encode(request, bytes);
        assertThat(ScheduleRequest.fromByteBuffer(request.toByteBuffer())).isEqualTo(request);
        assertThat(Codec.singleObject(MessageType.REQUEST)
                        .open(bytes.toByteArray(), null)
                        .join()
                        .version())
                .isEqualTo(2);

        ByteArrayOutputStream stored = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(stored)) {
            out.writeObject(request);
        }
        assertThat(new ObjectInputStream(new ByteArrayInputStream(stored.toByteArray())).readObject())
                .isEqualTo(request);
    }

    @Test
    void aNewerFingerprintAsksForAnUpgrade() throws IOException {
        byte[] value = withExtraField(extended(MessageType.LATEST), null);
        assertThatThrownBy(() -> Codec.singleObject(MessageType.REQUEST).decode(value))
                .hasMessageContaining("the workers need an upgrade");
    }

    @Test
    void aNewerSchemaIsReadUnlessItsNewFieldsAreUsed() throws IOException {
        Schema newer = extended(MessageType.LATEST);
        BodyReader<ScheduleRequest> reader = MessageType.REQUEST.reader(newer);
        assertThat(reader.writerIsNewer()).isTrue();
        assertThat(reader.read(withExtraField(newer, null), SingleObject.HEADER_BYTES)
                        .getRequestId())
                .isEqualTo("r");
        assertThatThrownBy(() -> reader.read(withExtraField(newer, "x"), SingleObject.HEADER_BYTES))
                .isInstanceOfSatisfying(MalformedMessageException.class, fault -> assertThat(fault.path())
                        .isEqualTo("extra"))
                .hasMessageContaining("the workers need an upgrade");
    }

    @Test
    void aFieldBesideThoseOfVersionOneIsTheSendersOwn() throws IOException {
        Schema own = extended(1);
        BodyReader<ScheduleRequest> reader = MessageType.REQUEST.reader(own);
        assertThat(reader.read(withExtraField(own, "x"), SingleObject.HEADER_BYTES)
                        .getRequestId())
                .isEqualTo("r");
        assertThat(reader.version()).isEqualTo(1);
    }

    @Test
    void aSchemaHeaderNeedsARegistry() {
        assertThatThrownBy(() -> Codec.singleObject(MessageType.REQUEST).decode(new byte[] {2, 'r'}, new byte[5]))
                .hasMessageContainingAll(Codec.SCHEMA_HEADER, "--schema-registry-url");
    }
}
