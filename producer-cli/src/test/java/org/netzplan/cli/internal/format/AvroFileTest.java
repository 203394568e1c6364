package org.netzplan.cli.internal.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import org.apache.avro.Schema;
import org.apache.avro.file.CodecFactory;
import org.apache.avro.file.DataFileWriter;
import org.apache.avro.generic.GenericData;
import org.apache.avro.generic.GenericDatumWriter;
import org.apache.avro.generic.GenericRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Rule;

class AvroFileTest {
    /** Another sender's idea of a request: fewer fields, one more, a narrower type and one more symbol. */
    private static final Schema WRITER = new Schema.Parser().parse("""
            {"type": "record", "name": "ScheduleRequest", "namespace": "org.netzplan.schemas", "fields": [
              {"name": "requestId", "type": "string"},
              {"name": "options", "type": {"type": "record", "name": "Options", "fields": [
                {"name": "method", "type": {"type": "enum", "name": "Method", "symbols": ["MAGIC", "DIRECT"]}},
                {"name": "seed", "type": "int"}]}},
              {"name": "plant", "type": "string"}]}""");

    static byte[] container(String codec, String... methods) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataFileWriter<GenericRecord> writer = new DataFileWriter<>(new GenericDatumWriter<>(WRITER))) {
            writer.setCodec(CodecFactory.fromString(codec)).create(WRITER, bytes, new byte[16]);
            for (String method : methods) {
                GenericRecord options =
                        new GenericData.Record(WRITER.getField("options").schema());
                options.put(
                        "method",
                        new GenericData.EnumSymbol(
                                options.getSchema().getField("method").schema(), method));
                options.put("seed", 7);
                GenericRecord request = new GenericData.Record(WRITER);
                request.put("requestId", "r");
                request.put("options", options);
                request.put("plant", "north");
                writer.append(request);
            }
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(strings = {"null", "deflate", "snappy", "zstandard", "bzip2", "xz"})
    void readsAnotherSchemaInEveryCodec(String codec) throws Exception {
        Options options = Read.request("-", container(codec, "DIRECT")).getOptions();
        assertThat(options)
                .extracting(Options::getMethod, Options::getSeed, Options::getRule)
                .containsExactly(Method.DIRECT, 7L, Rule.LST);
    }

    @Test
    void anUnknownSymbolCostsOnlyItsRecord() throws IOException {
        byte[] bytes = container("deflate", "DIRECT", "MAGIC", "DIRECT");
        assertThat(Read.entries("f.avro", bytes))
                .extracting(entry -> entry.readable() != null)
                .containsExactly(true, false, true);
        assertThat(Read.errors("f.avro", bytes))
                .singleElement()
                .asString()
                .startsWith("options.method|f.avro, record 2: ")
                .contains("MAGIC");
    }

    @Test
    void aFileCutAnywhereIsRejected() throws IOException {
        byte[] bytes = container("null", "DIRECT", "DIRECT");
        for (int length = 0; length < bytes.length; length++) {
            assertThat(Read.errors("f.avro", Arrays.copyOf(bytes, length)))
                    .as("cut at %d", length)
                    .isNotEmpty();
        }
    }
}
