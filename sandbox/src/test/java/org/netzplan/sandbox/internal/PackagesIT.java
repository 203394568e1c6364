package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.schemas.Status;

/** What the build ships: the archive, and the worker's own jar. */
class PackagesIT extends OnKafka {
    private Child launch(Path home, String... args) throws IOException {
        ProcessBuilder command = new ProcessBuilder(
                Stream.concat(Stream.of(home.resolve("netzplan").toString()), Stream.of(args))
                        .toList());
        command.environment().put("JAVA_OPTS", String.join(" ", Child.SHORT_LIVED) + " -Djava.io.tmpdir=.");
        return start(command.directory(folder.toFile()));
    }

    @Test
    void theArchiveRunsWhereverItIsUnpacked() throws IOException {
        Path place = Files.createDirectory(folder.resolve("some place"));
        run("tar", "-xzf", "sandbox/target/netzplan-" + Events.VERSION + ".tar.gz", "-C", place.toString());
        Path home = place.resolve("netzplan-" + Events.VERSION);

        Child demo = launch(home, "demo");
        assertThat(demo.awaitExit()).as(demo.log()).isZero();
        assertThat(demo.log())
                .contains(
                        "factory: SCHEDULED",
                        "factory-tuesday: SCHEDULED",
                        "moved since the plan before",
                        "bakery: SCHEDULED",
                        "resin-infeasible: INFEASIBLE",
                        "netzplan_requests_total")
                .doesNotContain("WARN", "ERROR", "SLF4J");
        assertThat(Path.of(demo.log().replaceAll("(?s).*Gantt chart: ", "").strip()))
                .content(UTF_8)
                .contains("factory");

        assertThat(launch(
                                home,
                                "solve",
                                home.resolve("examples/resin-infeasible.json").toString())
                        .awaitExit())
                .isEqualTo(3);
        Child broker = launch(home, "broker", "--port", "0");
        broker.awaitLog("Kafka is ready");
        assertThat(broker.log()).hasLineCount(1);
        Child misspelt = launch(home, "worker", "--schema-registry-pasword", "open-sesame");
        assertThat(misspelt.awaitExit()).isEqualTo(2);
        assertThat(misspelt.log()).contains("--schema-registry-password").doesNotContain("open-sesame", "\tat ");
    }

    @Test
    void theWorkersJarWorksWithNoBrokerAndNoOrToolsInside() throws Exception {
        Path target = HOME.resolve("worker/target");
        assertThat(target.resolve("lib").toFile().list())
                .anyMatch(name -> name.startsWith("kafka-clients"))
                .noneMatch(name -> name.matches("(kafka_|kafka-server|scala|ortools).*"));
        Child worker = startAsTheImageDoes(stage.workerFlags());
        worker.awaitReady();
        stage.send("key", request("packaged"));
        assertThat(stage.takeEvents(1).get(0).getStatus()).isEqualTo(Status.SCHEDULED);
        assertThat(worker.metrics().sum("jvm_memory_max_bytes", "area=\"heap\""))
                .isBetween(250e6, 320e6);

        String taken = Integer.toString(URI.create(worker.url()).getPort());
        Child second = startAsTheImageDoes(stage.clientFlags("--http-port", taken));
        assertThat(second.awaitExit()).isEqualTo(1);
        assertThat(second.log()).contains("--http-port").doesNotContain("\tat ");
        worker.signal("TERM");
        assertThat(worker.awaitExit()).isZero();
    }

    /** Runs the Dockerfile's entry point, with a heap of 300 MiB in JAVA_OPTS. */
    private Child startAsTheImageDoes(List<String> flags) throws IOException {
        String entryPoint = Files.readString(HOME.resolve("Dockerfile")).replaceAll("(?s).*\nENTRYPOINT ", "");
        ProcessBuilder command = new ProcessBuilder(new ObjectMapper().readValue(entryPoint, String[].class));
        command.command().addAll(flags);
        command.environment().put("JAVA_OPTS", "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx300m");
        command.environment()
                .merge("PATH", Path.of(Child.javaTool("java")).getParent() + ":", (path, java) -> java + path);
        return start(command.directory(HOME.resolve("worker/target").toFile()));
    }
}
