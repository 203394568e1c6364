package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.avro.JsonProperties;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.netzplan.schemas.internal.versions.Released;

class ReleasedSchemasTest {
    static List<MessageType<?>> types() {
        return List.of(MessageType.REQUEST, MessageType.EVENT);
    }

    @ParameterizedTest
    @MethodSource("types")
    void theCurrentSchemaIsReleased(MessageType<?> type) throws IOException {
        Schema current = new Schema.Parser().parse(new File("src/main/avro/" + type + ".avsc"));
        assertThat(type.schema(MessageType.LATEST))
                .as("a copy of %s.avsc with the latest number in src/main/resources/.../released", type)
                .hasToString(current.toString());
    }

    /** This is what a registry checks under FULL_TRANSITIVE. */
    @ParameterizedTest
    @MethodSource("types")
    void versionsCanReadEachOther(MessageType<?> type) {
        for (Schema reader : Released.versionsOf(type.schema()).values()) {
            for (Schema writer : Released.versionsOf(type.schema()).values()) {
                assertThat(SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                                .getResult()
                                .getIncompatibilities())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    void aVersionOnlyAppends(MessageType<?> type) {
        for (int version = 2; version <= MessageType.LATEST; version++) {
            assertAppends(type.schema(version - 1), type.schema(version), version);
        }
    }

    private static void assertAppends(Schema before, Schema after, int version) {
        assertThat(after.getName()).isEqualTo(before.getName());
        switch (before.getType()) {
            case ARRAY -> assertAppends(before.getElementType(), after.getElementType(), version);
            case ENUM ->
                assertThat(after.getEnumSymbols())
                        .startsWith(before.getEnumSymbols().toArray(String[]::new));
            case UNION -> {
                for (int branch = 0; branch < before.getTypes().size(); branch++) {
                    assertAppends(
                            before.getTypes().get(branch), after.getTypes().get(branch), version);
                }
            }
            case RECORD -> {
                for (Schema.Field field : after.getFields()) {
                    if (field.pos() < before.getFields().size()) {
                        Schema.Field old = before.getFields().get(field.pos());
                        assertThat(field.name()).isEqualTo(old.name());
                        assertAppends(old.schema(), field.schema(), version);
                    } else {
                        assertThat(field.defaultVal()).as(field.name()).isSameAs(JsonProperties.NULL_VALUE);
                        assertThat(Released.since(field)).as(field.name()).isEqualTo(version);
                    }
                }
            }
            default -> assertThat(after).isEqualTo(before);
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    <T extends SpecificRecord> void aStoredMessageOfEachVersionIsWrittenInEachAsAvroWouldResolveIt(MessageType<T> type)
            throws IOException {
        Codec<T> codec = Codec.singleObject(type);
        for (int version = 1; version <= MessageType.LATEST; version++) {
            byte[] stored = Samples.stored(type, version);
            Envelope<T> envelope = codec.open(stored, null).join();
            T message = envelope.read();
            assertThat(envelope.version()).isEqualTo(version);
            assertThat(envelope.notice()).isNull();
            assertThat(codec.encode(message)).isEqualTo(stored);
            for (int target = 1; target <= MessageType.LATEST; target++) {
                var avro = new BinaryMessageDecoder<GenericRecord>(GenericData.get(), type.schema(target));
                GenericRecord written = avro.decode(codec.encode(message, target));
                avro.addSchema(type.schema(version));
                assertThat(written).isEqualTo(avro.decode(stored));
            }
        }
    }
}
