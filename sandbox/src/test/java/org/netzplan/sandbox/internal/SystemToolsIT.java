package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;
import org.netzplan.worker.internal.api.Worker;
import org.netzplan.worker.internal.api.terms.WorkerSettings;

/** The deployment files and the Python client, checked with Debian's tools: {@code mvn verify -Psystem-tools}. */
@Tag("system-tools")
class SystemToolsIT extends OnKafka {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final YAMLMapper YAML = new YAMLMapper();

    @Test
    void thePythonClientGetsItsSchedule() throws IOException {
        worker(PLANNER);
        // Debian's libraries belong to this Python, whichever is first on the PATH.
        assertThat(run("/usr/bin/python3", "examples/python/erp_client.py", address(), stage.name()))
                .contains("batch-17 SCHEDULED\nmix 1 4\nbake 4 9\n");
    }

    @Test
    void theComposeFileIsValidAndItsWorkerCanScale() throws IOException {
        JsonNode services = YAML.readTree(run("docker-compose", "config")).get("services");
        assertThat(services.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder("kafka", "worker", "prometheus", "grafana");
        assertThat(services.get("worker").fieldNames()).toIterable().doesNotContain("ports", "container_name");
        Map<String, String> environment = new HashMap<>();
        services.at("/worker/environment")
                .properties()
                .forEach(entry ->
                        environment.put(entry.getKey(), entry.getValue().asText()));
        assertThat(services.at("/kafka/environment/KAFKA_ADVERTISED_LISTENERS").asText())
                .contains("//" + WorkerSettings.parse(environment).connection.bootstrapServers);
        assertThat(WorkerSettings.parse(environment).orderBy).isEqualTo(WorkerSettings.OrderBy.KEY);
        assertThat(services.at("/worker/restart").asText()).isEqualTo("unless-stopped");
        assertThat(services.at("/kafka/image").asText()).doesNotContainPattern(":(4\\.3\\.|4\\.4\\.0|latest)");
        assertThat(services.at("/kafka/environment/KAFKA_OFFSETS_RETENTION_MINUTES")
                        .asLong())
                .isGreaterThan(TimeUnit.DAYS.toMinutes(365));
        assertThat(HOME.resolve("Dockerfile")).content().containsPattern("\nUSER [1-9]");
    }

    @Test
    void theComposeFilesHealthCheckTellsWhetherAWorkerIsReady() throws IOException {
        assertThat(healthCheck(worker(PLANNER)).awaitExit()).isZero();
        Child failing = healthCheck(closing(stage.worker(PLANNER, "--warm-up-ms=60000")));
        assertThat(failing.awaitExit()).isEqualTo(1);
    }

    private Child healthCheck(Worker worker) throws IOException {
        JsonNode test =
                YAML.readTree(HOME.resolve("docker-compose.yml").toFile()).at("/services/worker/healthcheck/test");
        ProcessBuilder check = new ProcessBuilder(test.valueStream()
                .skip(1)
                .map(word -> word.asText().replace("$$", "$"))
                .toList());
        check.environment().put("NETZPLAN_HTTP_PORT", Integer.toString(worker.httpPort()));
        return start(check);
    }

    @Test
    void theKubernetesExampleScalesOnTheWorkersGroupAndTopic() throws IOException {
        List<JsonNode> objects = YAML.readerFor(JsonNode.class)
                .<JsonNode>readValues(
                        HOME.resolve("deploy/kubernetes/worker.yaml").toFile())
                .readAll();
        WorkerSettings defaults = WorkerSettings.parse(Map.of());
        assertThat(objects.get(1).at("/spec/scaleTargetRef/name"))
                .isEqualTo(objects.get(0).at("/metadata/name"));
        assertThat(objects.get(1).at("/spec/triggers/0/metadata/consumerGroup").asText())
                .isEqualTo(defaults.groupId);
        assertThat(objects.get(1).at("/spec/triggers/0/metadata/topic").asText())
                .isEqualTo(defaults.connection.requestsTopic);
    }

    @Test
    void eachAlertFiresWhenItShould() throws IOException {
        assertThat(run("promtool", "check", "config", "deploy/prometheus/prometheus.yml"))
                .contains("rules found");
        assertThat(run("promtool", "test", "rules", "deploy/prometheus/alerts.test.yml"))
                .contains("SUCCESS");
    }

    @Test
    void everyQueryOfTheDashboardAndEveryMetricOfTheRulesHasData() throws IOException {
        Child worker = netzplan("worker", stage.workerFlags());
        worker.awaitReady();
        Path config = Files.writeString(
                folder.resolve("prometheus.yml"),
                "scrape_configs: [{job_name: netzplan, scrape_interval: 1s, " + "static_configs: [{targets: ['"
                        + URI.create(worker.url()).getAuthority() + "']}]}]");
        String address = EmbeddedBroker.HOST + ":" + EmbeddedBroker.freePort();
        start(new ProcessBuilder(
                        "prometheus",
                        "--config.file=" + config,
                        "--storage.tsdb.path=" + folder.resolve("tsdb"),
                        "--web.listen-address=" + address))
                .awaitLog("Server is ready");

        Set<String> empty = new TreeSet<>(JSON.readTree(
                        HOME.resolve("deploy/grafana/dashboards/netzplan.json").toFile())
                .findValuesAsText("expr"));
        assertThat(empty).hasSizeGreaterThan(20);
        for (String rule : YAML.readTree(
                        HOME.resolve("deploy/prometheus/alerts.yml").toFile())
                .findValuesAsText("expr")) {
            assertThat(query(address, rule).get("status").asText()).isEqualTo("success");
            Pattern.compile("netzplan_\\w+").matcher(rule).results().forEach(name -> empty.add(name.group()));
        }
        long deadline = System.nanoTime() + Await.PATIENCE.toNanos();
        for (int seed = 0; !empty.isEmpty() && System.nanoTime() - deadline < 0; seed++) {
            stage.send("key-" + seed, Stage.encode(LoadRequests.project(seed, 100, Method.AUTO)));
            Await.pause(300);
            empty.removeIf(expression -> !query(address, expression)
                    .at("/data/result/0/value/1")
                    .asText("NaN")
                    .equals("NaN"));
        }
        assertThat(empty).as("queries with no data").isEmpty();

        String manual = Files.readString(HOME.resolve("docs/operations.md"));
        assertThat(Pattern.compile("# TYPE (netzplan_\\w+?)(_max)? ")
                        .matcher(worker.metrics().text())
                        .results())
                .isNotEmpty()
                .allSatisfy(name -> assertThat(manual).contains("`" + name.group(1)));
    }

    private static JsonNode query(String address, String expression) {
        String query = URLEncoder.encode(expression.replace("$__rate_interval", "1m"), UTF_8);
        try (InputStream in = URI.create("http://" + address + "/api/v1/query?query=" + query)
                .toURL()
                .openStream()) {
            return JSON.readTree(in);
        } catch (IOException e) {
            throw new UncheckedIOException(expression, e);
        }
    }
}
