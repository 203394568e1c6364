package org.netzplan.schemas.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.util.List;
import org.apache.avro.Schema;
import org.apache.avro.SchemaCompatibility;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericRecord;
import org.apache.avro.message.BinaryMessageDecoder;
import org.apache.avro.specific.SpecificRecord;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReleasedSchemasTest {
    static List<MessageType<?>> types() {
        return List.of(MessageType.REQUEST, MessageType.EVENT);
    }

    @ParameterizedTest
    @MethodSource("types")
    void theCurrentSchemaIsReleased(MessageType<?> type) throws IOException {
        Schema current = new Schema.Parser()
                .parse(new File("src/main/avro/" + type.schema().getName() + ".avsc"));
        assertThat(type.released().get(type.fingerprint()))
                .as("a copy of %s.avsc with the next number in src/main/resources/.../released", current.getName())
                .isEqualTo(current);
    }

    @ParameterizedTest
    @MethodSource("types")
    void releasesCanReadEachOther(MessageType<?> type) {
        for (Schema reader : type.released().values()) {
            for (Schema writer : type.released().values()) {
                assertThat(SchemaCompatibility.checkReaderWriterCompatibility(reader, writer)
                                .getResult()
                                .getIncompatibilities())
                        .isEmpty();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("types")
    <T extends SpecificRecord> void aStoredMessageOfEachReleaseDecodesAsAvroItselfDecodesIt(MessageType<T> type)
            throws IOException {
        Codec<T> codec = Codec.singleObject(type);
        BinaryMessageDecoder<GenericRecord> avro = new BinaryMessageDecoder<>(GenericData.get(), type.schema());
        type.released().values().forEach(avro::addSchema);
        assertThat(type.released()).isNotEmpty();
        for (int version = 1; version <= type.released().size(); version++) {
            byte[] stored = Samples.stored(type, version);
            T message = codec.decode(stored);
            assertThat(message.get(0)).isEqualTo("sample");
            assertThat(avro.decode(
                            message instanceof org.netzplan.schemas.ScheduleEvent e
                                    ? e.toByteBuffer()
                                    : ((org.netzplan.schemas.ScheduleRequest) message).toByteBuffer()))
                    .isEqualTo(avro.decode(stored));
        }
    }
}
