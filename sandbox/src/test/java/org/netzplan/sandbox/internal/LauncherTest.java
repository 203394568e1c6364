package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Runs the launcher in a checkout of its own, with stand-ins for Maven and Java that note how they were called. */
@Timeout(120)
class LauncherTest {
    @TempDir
    Path folder;

    private Path root;
    private Path link;
    private String options = "-Xmx1g *";

    @BeforeEach
    void checkOut() throws IOException {
        root = Files.createDirectories(folder.toRealPath().resolve("a checkout"));
        for (String file : List.of(
                "netzplan",
                ".mvn/build-if-stale.sh",
                "pom.xml",
                "schemas/pom.xml",
                "connection/pom.xml",
                "engine/pom.xml",
                "planner/pom.xml",
                "worker/pom.xml",
                "producer-cli/pom.xml",
                "sandbox/pom.xml")) {
            write(root.resolve(file), Files.readString(Path.of("..", file)));
        }
        write(root.resolve("engine/src/main/A.java"), "one");
        write(folder.resolve("bin/java"), "#!/bin/sh\necho $$\nprintf '%s\\n' \"$@\"\nexit 3\n");
        write(folder.resolve("bin/mvn"), """
                #!/bin/sh
                echo "$*" >>builds
                echo building noise
                grep -qs broken engine/src/main/A.java && exit 1
                sleep 0.3
                mkdir -p sandbox/target engine/target
                touch sandbox/target/netzplan-sandbox.jar engine/target/netzplan-engine.jar
                printf %s "$PWD/engine/target/netzplan-engine.jar" >sandbox/target/classpath
                """);
        link = Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../a checkout/netzplan"));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
    }

    private Process launch() throws IOException {
        ProcessBuilder builder = new ProcessBuilder(link.toString(), "solve", "two words").directory(folder.toFile());
        builder.environment()
                .putAll(Map.of(
                        "JAVA_HOME",
                        folder.toString(),
                        "JAVA_OPTS",
                        options,
                        "PATH",
                        folder.resolve("bin") + ":" + System.getenv("PATH")));
        return builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    private List<String> buildsAfterLaunch(int status) throws IOException, InterruptedException {
        assertThat(launch().waitFor()).isEqualTo(status);
        return Files.readAllLines(root.resolve("builds"));
    }

    @Test
    void concurrentStartsBuildOnceAndEachBecomesJava() throws Exception {
        for (Process process : List.of(launch(), launch(), launch())) {
            assertThat(new String(process.getInputStream().readAllBytes(), UTF_8).lines())
                    .startsWith(Long.toString(process.pid()), "-Dnetzplan.home=" + root, "-Xmx1g", "*")
                    .endsWith("solve", "two words");
        }
        assertThat(buildsAfterLaunch(3)).singleElement().asString().contains("-Dquick", "-pl sandbox -am");
    }

    @Test
    void solveGetsTheParallelCollectorUnlessTheOptionsChooseOne() throws Exception {
        assertThat(launch().getInputStream()).asString(UTF_8).contains("-XX:+UseParallelGC");
        options = "-XX:+UseG1GC";
        assertThat(launch().getInputStream()).asString(UTF_8).contains(options).doesNotContain("Parallel");
    }

    @Test
    void aChangedOrDeletedSourceIsBuiltAndAFailedBuildRunsNothing() throws Exception {
        assertThat(buildsAfterLaunch(3)).hasSize(1);
        write(root.resolve("engine/src/main/A.java"), "broken");
        assertThat(buildsAfterLaunch(1)).hasSize(2);
        assertThat(buildsAfterLaunch(1)).hasSize(3);
        Files.delete(root.resolve("engine/src/main/A.java"));
        assertThat(buildsAfterLaunch(3)).hasSize(4);
    }
}
