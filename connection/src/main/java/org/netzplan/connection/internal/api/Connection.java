package org.netzplan.connection.internal.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.apache.avro.specific.SpecificRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.schemas.internal.api.terms.RegistryAddress;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/**
 * The flags that say where Kafka and the registry are. A command adds them as a mixin, names {@link SettingSources} as
 * its default value provider, and calls {@link #complete} before it uses them.
 */
public final class Connection {
    static final Set<String> FLAGS = Set.of(
            "--bootstrap-servers",
            "--requests-topic",
            "--events-topic",
            "--framing",
            "--request-version",
            "--event-version",
            "--schema-registry-url",
            "--schema-registry-user",
            "--schema-registry-password",
            "--config");

    private static final String DEFAULT = " Default: ${DEFAULT-VALUE}.";
    private static final List<String> CLIENTS = List.of("consumer.", "producer.", "admin.");

    @Option(
            names = "--bootstrap-servers",
            paramLabel = "H:P",
            description = "The Kafka brokers. Default: localhost:9092.")
    public String bootstrapServers = "localhost:9092";

    @Option(names = "--requests-topic", paramLabel = "NAME", description = "Where requests arrive." + DEFAULT)
    public String requestsTopic = "netzplan.requests";

    @Option(names = "--events-topic", paramLabel = "NAME", description = "Where events go." + DEFAULT)
    public String eventsTopic = "netzplan.events";

    @Option(
            names = "--framing",
            paramLabel = "NAME",
            description = "single-object, confluent or raw. Default: confluent with a registry, else single-object.")
    private @Nullable String framing;

    @Option(
            names = "--request-version",
            paramLabel = "N",
            description = "The schema version in which requests are sent, and raw ones read."
                    + " Default: the earliest that holds the request; 1 if raw.")
    private @Nullable Integer requestVersion;

    @Option(
            names = "--event-version",
            paramLabel = "N",
            description = "The schema version in which all events are sent, and raw ones read."
                    + " Default: that of the request.")
    private @Nullable Integer eventVersion;

    @Option(names = "--schema-registry-url", paramLabel = "URL", description = "A Confluent schema registry.")
    private @Nullable String registryUrl;

    @Option(names = "--schema-registry-user", paramLabel = "NAME", description = "For basic authentication.")
    private @Nullable String registryUser;

    @Option(
            names = "--schema-registry-password",
            paramLabel = "SECRET",
            description = "Better given in the environment or the file.")
    private @Nullable String registryPassword;

    @Option(
            names = "--kafka",
            paramLabel = "KEY=VALUE",
            description =
                    "A Kafka client property; may be repeated. Start the key with consumer., producer. or admin. for one client only.")
    private List<String> kafkaFlags = new ArrayList<>();

    @Option(names = "--config", paramLabel = "FILE", description = "A properties file of settings.")
    @Nullable
    String config;

    private final Map<String, String> kafka = new TreeMap<>();

    /** Gathers the Kafka properties and checks everything, once the flags are parsed. */
    public void complete(CommandSpec command) {
        if (command.defaultValueProvider() instanceof SettingSources sources) {
            kafka.putAll(sources.kafka(command));
        }
        try {
            for (String flag : kafkaFlags) {
                int equals = flag.indexOf('=');
                if (equals < 1) {
                    throw new IllegalArgumentException("--kafka takes KEY=VALUE, such as security.protocol=SSL");
                }
                kafka.put(flag.substring(0, equals).strip(), flag.substring(equals + 1));
            }
            check();
        } catch (IllegalArgumentException e) {
            throw new ParameterException(command.commandLine(), e.getMessage());
        }
    }

    /** The brokers, and the properties that were given for a client: "consumer", "producer" or "admin". */
    public Map<String, String> properties(String client) {
        Map<String, String> properties = new TreeMap<>();
        kafka.forEach((key, value) -> {
            if (CLIENTS.stream().noneMatch(key::startsWith)) {
                properties.putIfAbsent(key, value);
            } else if (key.startsWith(client + ".")) {
                properties.put(key.substring(client.length() + 1), value);
            }
        });
        properties.put("bootstrap.servers", bootstrapServers);
        return properties;
    }

    public Codec<ScheduleRequest> requests() {
        return codec(MessageType.REQUEST, requestsTopic, requestVersion);
    }

    public Codec<ScheduleEvent> events() {
        // A raw event cannot say its version, so even the answer to an unreadable record has that of the requests.
        boolean implied = eventVersion == null && framing() == Framing.RAW;
        return codec(MessageType.EVENT, eventsTopic, implied ? requestVersion : eventVersion);
    }

    public Secrets secrets() {
        return new Secrets(kafka, registryPassword);
    }

    private <T extends SpecificRecord> Codec<T> codec(MessageType<T> type, String topic, @Nullable Integer version) {
        String credentials =
                registryUser == null ? null : registryUser + ":" + Objects.requireNonNullElse(registryPassword, "");
        RegistryAddress registry = registryUrl == null ? null : new RegistryAddress(registryUrl, credentials);
        return new Codec<>(type, framing(), registry, topic, version);
    }

    private Framing framing() {
        Framing implied = registryUrl == null ? Framing.SINGLE_OBJECT : Framing.CONFLUENT;
        return framing == null ? implied : Framing.parse(framing);
    }

    private void check() {
        Topic.checkNames(requestsTopic, eventsTopic);
        if (!bootstrapServers.matches("\\s*[^,\\s]+:\\d{1,5}\\s*(,\\s*[^,\\s]+:\\d{1,5}\\s*)*")) {
            throw new IllegalArgumentException(
                    "--bootstrap-servers is '" + bootstrapServers + "'; write HOST:PORT, with commas between several");
        }
        if (kafka.keySet().stream().anyMatch(key -> key.endsWith("bootstrap.servers"))) {
            throw new IllegalArgumentException(
                    "The Kafka property bootstrap.servers cannot be set; use --bootstrap-servers");
        }
        if (registryPassword != null && registryUser == null) {
            throw new IllegalArgumentException("--schema-registry-password needs --schema-registry-user");
        }
        requests();
        events();
    }
}
