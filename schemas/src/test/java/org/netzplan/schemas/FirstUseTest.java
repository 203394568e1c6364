package org.netzplan.schemas;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import org.apache.avro.Schema;
import org.apache.avro.specific.SpecificData;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.schemas.internal.api.Samples;

/** Avro's trust in a class lasts as long as the JVM, so each first use gets a JVM of its own. */
class FirstUseTest {
    @Timeout(120)
    @ParameterizedTest
    @ValueSource(strings = {"builder", "decoder", "name"})
    void avroTrustsTheClasses(String use) throws IOException, InterruptedException {
        Process program = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        FirstUseTest.class.getName(),
                        use)
                .redirectErrorStream(true)
                .start();
        assertThat(program.getInputStream()).asString(UTF_8).contains("Got Options");
        assertThat(program.waitFor()).isZero();
    }

    public static void main(String[] args) throws IOException {
        Object options =
                switch (args[0]) {
                    case "builder" ->
                        ScheduleRequest.newBuilder().setRequestId("r").build().getOptions();
                    case "decoder" ->
                        ScheduleRequest.fromByteBuffer(ByteBuffer.wrap(Samples.class
                                        .getResourceAsStream("samples/ScheduleRequest-1.bin")
                                        .readAllBytes()))
                                .getOptions();
                    default -> {
                        TrustedClasses.register();
                        yield SpecificData.get()
                                .newRecord(null, Schema.createRecord("Options", "", "org.netzplan.schemas", false));
                    }
                };
        System.out.println("Got " + options.getClass().getSimpleName());
    }
}
