package org.netzplan.cli.internal.api.commands;

import java.time.Duration;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.DescribeClusterOptions;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.TimeoutException;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.kafka.EventFeed;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command that talks to Kafka: the connection flags, and failures told in one line without secrets. */
abstract class KafkaCommand extends BaseCommand {
    static final String SETTINGS =
            "%nThe connection flags can also be NETZPLAN_ variables or keys of the --config file,"
                    + " as for the worker.";

    private static final Duration PATIENCE = Duration.ofSeconds(10);

    @Spec
    CommandSpec spec = CommandSpec.create();

    @Mixin
    Connection connection = new Connection();

    abstract int talk() throws ExecutionException, InterruptedException, RegistryException, RejectedException;

    @Override
    final int run() throws RejectedException {
        connection.complete(spec);
        try {
            return talk();
        } catch (KafkaException | ExecutionException | RegistryException e) {
            throw StopException.failure(connection.secrets().describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw StopException.failure("");
        }
    }

    /**
     * Makes sure that a broker answers, since the clients would retry for minutes.
     *
     * @param needed a topic to create if it is missing
     */
    final void connect(@Nullable Topic needed) throws ExecutionException, InterruptedException {
        Admin admin = Admin.create(new HashMap<String, Object>(connection.properties("admin")));
        try {
            admin.describeCluster(new DescribeClusterOptions().timeoutMs((int) PATIENCE.toMillis()))
                    .nodes()
                    .get();
            if (needed != null) {
                needed.createIfMissing(admin, null, PATIENCE);
            }
        } catch (ExecutionException e) {
            if (e.getCause() instanceof TimeoutException) {
                throw StopException.failure("no Kafka broker answered at " + connection.bootstrapServers + " within "
                        + PATIENCE.toSeconds() + " s: check --bootstrap-servers and any security.protocol,"
                        + " or start one with `netzplan broker`");
            }
            throw e;
        } finally {
            admin.close(Duration.ZERO);
        }
    }

    /** Our defaults, then the user's properties, then what the command rests on. */
    final Map<String, Object> properties(String client, Map<String, String> defaults, Map<String, String> fixed) {
        Map<String, Object> properties = new HashMap<>(defaults);
        properties.putAll(connection.properties(client));
        // A file shared with the worker may hold these, and using them would disturb it.
        properties.keySet().removeAll(Set.of("group.id", "group.instance.id", "group.protocol", "transactional.id"));
        properties.putAll(fixed);
        return properties;
    }

    final EventFeed events(boolean fromBeginning) {
        Map<String, Object> properties = properties(
                "consumer",
                Map.of("metadata.max.age.ms", "10000"),
                Map.of(
                        "isolation.level", "read_committed",
                        "enable.auto.commit", "false",
                        "auto.offset.reset", "earliest",
                        "allow.auto.create.topics", "false"));
        return new EventFeed(
                new KafkaConsumer<>(properties, new ByteArrayDeserializer(), new ByteArrayDeserializer()),
                connection.eventsTopic,
                connection.events(),
                fromBeginning);
    }
}
