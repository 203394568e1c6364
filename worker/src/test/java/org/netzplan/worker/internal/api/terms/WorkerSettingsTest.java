package org.netzplan.worker.internal.api.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

class WorkerSettingsTest {
    @TempDir
    Path folder;

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("worker.properties"), text).toString();
    }

    @Test
    void aFlagBeatsAVariableWhichBeatsTheFile() throws IOException {
        String file =
                file("threads=1\nmax-effort=1\nhttp.port=1\nkafka.linger.ms=1\nkafka.batch.size=1\nkafka.client.id=1");
        WorkerSettings settings = WorkerSettings.parse(
                Map.of(
                        "NETZPLAN_THREADS",
                        "2",
                        "NETZPLAN_MAX_EFFORT",
                        "2",
                        "NETZPLAN_KAFKA_LINGER_MS",
                        "2",
                        "NETZPLAN_KAFKA_BATCH_SIZE",
                        "2"),
                "--threads",
                "3",
                "--kafka",
                "linger.ms=3",
                "--config",
                file);
        assertThat(List.<Number>of(settings.threads, settings.maxEffort, settings.httpPort))
                .containsExactly(3, 2L, 1);
        assertThat(settings.clients().producer("id", false))
                .containsAllEntriesOf(Map.of("linger.ms", "3", "batch.size", "2", "client.id", "1"));
    }

    @Test
    void everyFlagIsAVariableAndAKeyAndIsDocumented() throws IOException {
        String manual = Files.readString(Path.of("../docs/operations.md"));
        for (OptionSpec option :
                new CommandLine(new WorkerSettings()).getCommandSpec().options()) {
            String key = option.longestName().substring(2);
            assertThat(manual).contains("`--" + key);
            if (!Set.of("kafka", "config").contains(key)) {
                String variable = "NETZPLAN_" + key.toUpperCase(Locale.ROOT).replace('-', '_');
                assertThat(new WorkerSettings.Sources(Map.of(variable, "x")).defaultValue(option))
                        .isEqualTo("x");
                assertThat(new WorkerSettings.Sources(Map.of("NETZPLAN_CONFIG", file(key + "=y"))).defaultValue(option))
                        .isEqualTo("y");
            }
        }
    }

    @Test
    void aValueIsTakenAsItIsWritten() {
        String value = "a${user.name}$${b}$$c${";
        assertThat(WorkerSettings.parse(Map.of("NETZPLAN_GROUP_ID", value)).groupId)
                .isEqualTo(value);
    }

    @Test
    void theDefaultsBindToLoopbackAndNeedNothingOfKafka4() {
        WorkerSettings settings = WorkerSettings.parse(Map.of());
        assertThat(settings.httpHost).isEqualTo("127.0.0.1");
        Map<String, Object> consumer = new HashMap<>(settings.clients().consumer(1));
        consumer.putAll(Map.of(
                "key.deserializer", ByteArrayDeserializer.class, "value.deserializer", ByteArrayDeserializer.class));
        assertThat(new ConsumerConfig(consumer).getString("group.protocol")).isEqualToIgnoringCase("classic");
    }

    @Test
    void aPropertyCanBeForOneClient() {
        ClientProperties clients = WorkerSettings.parse(
                        Map.of(),
                        "--kafka",
                        "client.id=all",
                        "--kafka",
                        "admin.client.id=one",
                        "--kafka",
                        "acks=all",
                        "--kafka",
                        "lingr.ms=1")
                .clients();
        assertThat(clients.admin()).containsEntry("client.id", "one");
        assertThat(clients.consumer(1)).containsEntry("client.id", "all");
        assertThat(clients.unknown()).containsExactly("lingr.ms");
    }

    @ParameterizedTest
    @CsvSource({
        "--kafka=enable.auto.commit=true, rests on it",
        "--kafka=consumer.isolation.level=read_uncommitted, rests on it",
        "--kafka=auto.offset.reset=latest, rests on it",
        "--kafka=producer.acks=1, rests on it",
        "--kafka=transactional.id=x, rests on it",
        "--kafka=enable.idempotence=false, rests on it",
        "--kafka=partitioner.class=x, rests on it",
        "--kafka=group.id=x, --group-id",
        "--kafka=x, KEY=VALUE",
        "--threads=0, from 1",
        "--events-topic=netzplan.requests, different names",
        "--framing=json, single-object",
        "--framing=confluent, --schema-registry-url",
        "--bootstrap-servers=kafka, HOST:PORT",
        "--schema-registry-url=kafka, https://",
        "--config=missing.properties, Cannot read"
    })
    void refusesWithAdvice(String flag, String advice) {
        assertThatThrownBy(() -> WorkerSettings.parse(Map.of(), flag))
                .isInstanceOf(ParameterException.class)
                .hasMessageContaining(advice);
    }

    @Test
    void refusesAMisspeltKey() throws IOException {
        String file = file("thraeds=2");
        assertThatThrownBy(() -> WorkerSettings.parse(Map.of(), "--config", file))
                .hasMessageContaining("unknown setting 'thraeds'");
    }

    @Test
    void hidesPiecesOfAJaasLine() {
        WorkerSettings settings = WorkerSettings.parse(
                Map.of("NETZPLAN_KAFKA_SASL_JAAS_CONFIG", "a.PlainLoginModule required password=open sesame;"));
        assertThat(settings.connection
                        .secrets()
                        .describe(new KafkaException(
                                "Failed", new IllegalArgumentException("No value for key 'sesame'"))))
                .isEqualTo("Failed: No value for key '[hidden]'");
    }
}
