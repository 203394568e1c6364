package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleRequest;

/** The commands submit and watch, as processes against a real broker. */
class CommandsIT extends OnKafka {
    private static final ObjectMapper JSON = new ObjectMapper();

    private record Run(Child process, Path out) {
        List<JsonNode> events() {
            try {
                String text = Files.readString(out);
                return JSON.readerFor(JsonNode.class)
                        .<JsonNode>readValues(text.substring(0, text.lastIndexOf('\n') + 1))
                        .readAll();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private Run command(String name, String... flags) throws IOException {
        Path out = Files.createTempFile(folder, name, ".out");
        return new Run(
                start(Child.netzplan(Child.SHORT_LIVED, name, stage.clientFlags(flags))
                        .redirectOutput(out.toFile())),
                out);
    }

    private String file(String id, int size) throws IOException {
        ScheduleRequest request = LoadRequests.project(size, size, Method.DIRECT);
        request.setRequestId(id);
        return Files.writeString(folder.resolve(size + ".json"), Documents.json(request))
                .toString();
    }

    @Test
    void submitFindsItsOwnEventsOnABusyTopicThoughEveryRequestHasTheSameId() throws Exception {
        worker(PLANNER);
        Run one = command("submit", "--wait", "--json", file("same", 7), file("same", 8));
        Run other = command("submit", "--wait", "--json", file("same", 9));
        Await.until("both commands, amid other traffic", () -> {
            stage.send("same", request("same"));
            return !one.process.isAlive() && !other.process.isAlive();
        });

        assertThat(List.of(one.process.awaitExit(), other.process.awaitExit()))
                .as(one.process.log())
                .containsOnly(0);
        assertThat(one.events())
                .extracting(event -> event.at("/schedule/activities").size())
                .containsExactly(7, 8);
        assertThat(other.events())
                .extracting(event -> event.at("/schedule/activities").size())
                .containsExactly(9);
    }

    @Test
    void submitMayComeBeforeAnyWorkerAndWatchReadsFromTheBeginning() throws Exception {
        Run early = command("submit", file("x".repeat(100), 30_000));
        assertThat(early.process.awaitExit()).as(early.process.log()).isZero();
        worker((request, version, cancelled) -> request.getActivities().size() > 100
                ? Events.unresolved("large", "not tried")
                : PLANNER.plan(request, version, cancelled));
        Run infeasible = command(
                "submit",
                "--wait",
                HOME.resolve("examples/resin-infeasible.json").toString());
        Run watch = command("watch", "--from-beginning", "--json");

        assertThat(infeasible.process.awaitExit()).as(infeasible.process.log()).isEqualTo(3);
        Await.until("both events", () -> watch.events().size() == 2);
        assertThat(watch.events())
                .extracting(event -> event.get("status").asText())
                .containsExactlyInAnyOrder("UNRESOLVED", "INFEASIBLE");
    }

    @Test
    void submitUsesTheRegistryAsTheWorkerDoes() throws Exception {
        String url = closing(new MockRegistry()).url();
        String config = Files.writeString(
                        folder.resolve("shared.properties"),
                        "threads=1\nschema-registry-url=" + url + "\nschema-registry-user=" + MockRegistry.USER
                                + "\nschema-registry-password=" + MockRegistry.PASSWORD)
                .toString();
        worker(PLANNER, "--config", config);
        Run submit = command("submit", "--wait", "--json", "--config", config, file("framed", 4));

        assertThat(submit.process.awaitExit()).as(submit.process.log()).isZero();
        assertThat(submit.events())
                .extracting(event -> event.get("requestId").asText())
                .containsExactly("framed");
        assertThat(stage.take(stage.requests(), 1).get(0).value()[0]).isZero();
    }
}
