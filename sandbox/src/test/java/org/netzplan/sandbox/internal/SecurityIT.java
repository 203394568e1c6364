package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Status;

/** SASL over TLS against the embedded broker, which here starts after the worker. */
class SecurityIT extends OnKafka {
    private static final String PASSWORD = "open-Sesame7";
    private static final String STORE_PASSWORD = "keep-Dry42";
    private static final String LOGIN =
            "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"erp\" ";

    @Test
    void aWorkerWaitsForItsBrokerLogsInAndLogsNoSecret() throws Exception {
        String store = folder.resolve("broker.p12").toString();
        run(
                Child.javaTool("keytool"),
                "-genkeypair",
                "-keyalg",
                "EC",
                "-dname",
                "CN=broker",
                "-ext",
                "SAN=ip:" + EmbeddedBroker.HOST,
                "-keystore",
                store,
                "-storepass",
                STORE_PASSWORD);
        Map<String, String> client = Map.of(
                "security.protocol",
                "SASL_SSL",
                "sasl.mechanism",
                "PLAIN",
                "ssl.truststore.type",
                "PKCS12",
                "ssl.truststore.location",
                store,
                "ssl.truststore.password",
                STORE_PASSWORD,
                "sasl.jaas.config",
                LOGIN + "password=\"" + PASSWORD + "\";");
        int port = EmbeddedBroker.freePort();
        Stage secured = closing(new Stage(EmbeddedBroker.HOST + ":" + port, "secured", client));
        Path file = Files.write(
                folder.resolve("worker.properties"),
                client.entrySet().stream()
                        .map(entry -> "kafka." + entry.getKey() + "=" + entry.getValue())
                        .toList());

        Child worker = netzplan("worker", secured.workerFlags("--config", file.toString(), "--log-level=debug"));
        worker.awaitLog("Waiting for the Kafka broker at " + EmbeddedBroker.HOST + ":" + port);
        assertThat(Stream.of("/health/live", "/health/ready", "/metrics", "/other")
                        .map(worker::status))
                .containsExactly(200, 503, 200, 404);
        Map<String, String> broker = new HashMap<>(Map.of(
                "listener.security.protocol.map",
                "CLIENTS:SASL_SSL,CONTROLLER:PLAINTEXT",
                "sasl.enabled.mechanisms",
                "PLAIN",
                "sasl.mechanism.inter.broker.protocol",
                "PLAIN",
                "listener.name.clients.plain.sasl.jaas.config",
                LOGIN + "password=\"" + PASSWORD + "\" user_erp=\"" + PASSWORD + "\";"));
        for (String kind : List.of("ssl.keystore.", "ssl.truststore.")) {
            broker.putAll(Map.of(kind + "type", "PKCS12", kind + "location", store, kind + "password", STORE_PASSWORD));
        }
        closing(EmbeddedBroker.start(port, folder.resolve("broker"), broker));
        worker.awaitReady();
        secured.send("key", request("secure"));
        assertThat(secured.takeEvents(1).get(0).getStatus()).isEqualTo(Status.SCHEDULED);
        assertThat(worker.log() + worker.metrics().text()).doesNotContain(PASSWORD, STORE_PASSWORD);

        for (String login : List.of("password=\"" + PASSWORD + "x\";", "password=my " + PASSWORD + ";")) {
            ProcessBuilder command =
                    Child.netzplan(Child.SHORT_LIVED, "worker", secured.workerFlags("--config", file.toString()));
            command.environment().put("NETZPLAN_KAFKA_SASL_JAAS_CONFIG", LOGIN + login);
            Child refused = start(command);
            assertThat(refused.awaitExit()).isEqualTo(1);
            assertThat(refused.log()).contains("Fatal").doesNotContain(PASSWORD, STORE_PASSWORD, "\tat ");
        }
    }
}
