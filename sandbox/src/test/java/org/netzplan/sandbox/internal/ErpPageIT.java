package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.ScheduleRequest;

/** The clients that docs/erp.md quotes print what it shows. */
class ErpPageIT extends OnKafka {
    private static final String JAVA = "examples/java/ErpClient.java";
    private static final String PYTHON = "examples/python/erp_client.py";
    /** Debian's libraries belong to this Python, whichever is first on the PATH. */
    private static final String INTERPRETER = "/usr/bin/python3";

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(Files.readString(HOME.resolve("docs/erp.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({"java, " + JAVA, "python, " + PYTHON})
    void thePageQuotesTheClient(String language, String file) throws IOException {
        String source = Files.readString(HOME.resolve(file));
        assertThat(blocks(language)).isNotEmpty().allSatisfy(block -> assertThat(source)
                .containsIgnoringWhitespaces(block));
    }

    @Test
    void theJavaClientGetsItsSchedule() throws IOException {
        worker(PLANNER);
        String classPath = System.getProperty("java.class.path");
        assertThat(run(
                        Child.javaTool("java"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath,
                        JAVA,
                        address(),
                        stage.name()))
                .contains(blocks("text").get(0));
    }

    @Tag("system-tools")
    @ParameterizedTest
    @CsvSource({"1, zstd", "2, gzip"})
    void thePythonClientReadsEachVersionCompressed(int version, String compression) throws IOException {
        worker(PLANNER, "--event-version=" + version, "--kafka=producer.compression.type=" + compression);
        assertThat(run(INTERPRETER, PYTHON, address(), stage.name()))
                .contains(blocks("text").get(0));
    }

    @Tag("system-tools")
    @Test
    void thePythonClientFillsInDefaultsWithinOptionalFieldsAndRefusesAMisspeltOne() throws IOException {
        String output = run(INTERPRETER, "-B", "-c", """
                import runpy
                encode = runpy.run_path("%s")["encode"]
                print(encode({"requestId": "r", "materials": [{"id": "bar"}],
                              "activities": [{"id": "a", "duration": 1, "consumes": {"bar": 0.5}}]}).hex())
                try:
                    encode({"requestId": "r", "pools": [{"id": "p", "member": []}]})
                except ValueError as fault:
                    print(fault)
                """.formatted(PYTHON));
        ScheduleRequest request = ScheduleRequest.fromByteBuffer(ByteBuffer.wrap(
                HexFormat.of().parseHex(output.lines().findFirst().orElseThrow())));
        assertThat(request.getMaterials()).containsExactly(new Material("bar", 0.0, List.of()));
        assertThat(request.getActivities().get(0).getConsumes()).isEqualTo(Map.of("bar", 0.5));
        assertThat(output).contains("Pool has no field member");
    }
}
