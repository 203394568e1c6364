package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.sandbox.internal.RegistryUser.entry;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.schemas.internal.api.MessageType;

/** A real registry, which {@code mvn verify -Psystem-tools} unpacks. It keeps its schemas in memory. */
@Tag("system-tools")
class ApicurioIT extends RegistryContract {
    private static Child apicurio;
    private static RegistryUser user;

    @BeforeAll
    static void startRegistry(@TempDir Path logs) throws IOException {
        int port = EmbeddedBroker.freePort();
        List<String> command = new ArrayList<>(List.of(Child.javaTool("java")));
        command.addAll(Child.SHORT_LIVED);
        command.addAll(List.of(
                "-Dquarkus.http.host=" + EmbeddedBroker.HOST,
                "-Dquarkus.http.port=" + port,
                "-Dquarkus.oidc.tenant-enabled=false",
                "-jar",
                "target/apicurio/apicurio-registry-app-2.3.1.Final-runner.jar"));
        apicurio = new Child(new ProcessBuilder(command), logs);
        apicurio.awaitLog("Listening on");
        user = new RegistryUser("http://" + EmbeddedBroker.HOST + ":" + port + "/apis/ccompat/v6");
    }

    @AfterAll
    static void stopRegistry() {
        apicurio.close();
    }

    @Override
    RegistryUser user() {
        return user;
    }

    @Test
    void eachVersionRegistersBesideTheFirstUnderFullTransitiveCompatibility() throws Exception {
        String requests = subjectWithVersionOne(stage.requests(), MessageType.REQUEST);
        String events = subjectWithVersionOne(stage.events(), MessageType.EVENT);
        requests().register();
        events().register();

        for (String subject : List.of(requests, events)) {
            String versions = "/subjects/" + subject + "/versions";
            assertThat(user.succeed("GET", versions, "")).hasSize(MessageType.LATEST);
            assertThat(user.call("POST", versions, entry("\"string\"").toString())
                            .statusCode())
                    .as("the rule is in force")
                    .isEqualTo(409);
        }
    }

    private static String subjectWithVersionOne(String topic, MessageType<?> type) throws Exception {
        String subject = topic + "-value";
        user.register(subject, entry(type.schema(1)));
        user.succeed("PUT", "/config/" + subject, "{\"compatibility\":\"FULL_TRANSITIVE\"}");
        return subject;
    }
}
