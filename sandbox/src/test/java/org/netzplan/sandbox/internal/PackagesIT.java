package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.rig.Child;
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
        Child misspelt = launch(home, "worker", "--schema-registry-pasword", "open-sesame");
        assertThat(misspelt.awaitExit()).isEqualTo(2);
        assertThat(misspelt.log()).contains("--schema-registry-password").doesNotContain("open-sesame", "\tat ");
    }

    @Test
    void theWorkersJarWorksWithNoBrokerAndNoOrToolsInside() throws IOException {
        Path target = HOME.resolve("worker/target");
        assertThat(target.resolve("lib").toFile().list())
                .anyMatch(name -> name.startsWith("kafka-clients"))
                .noneMatch(name -> name.matches("(kafka_|kafka-server|scala|ortools).*"));
        List<String> java = List.of(
                Child.javaTool("java"),
                "-XX:TieredStopAtLevel=1",
                "-jar",
                target.resolve("netzplan-worker.jar").toString());
        Child worker = start(new ProcessBuilder(
                Stream.concat(java.stream(), stage.workerFlags().stream()).toList()));
        worker.awaitReady();
        stage.send("key", request("packaged"));
        assertThat(stage.takeEvents(1).get(0).getStatus()).isEqualTo(Status.SCHEDULED);

        String taken = Integer.toString(URI.create(worker.url()).getPort());
        Child second =
                start(new ProcessBuilder(Stream.concat(java.stream(), stage.clientFlags("--http-port", taken).stream())
                        .toList()));
        assertThat(second.awaitExit()).isEqualTo(1);
        assertThat(second.log()).contains("--http-port").doesNotContain("\tat ");
    }
}
