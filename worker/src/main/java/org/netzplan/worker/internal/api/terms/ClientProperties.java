package org.netzplan.worker.internal.api.terms;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.CooperativeStickyAssignor;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.common.config.ConfigDef;
import org.netzplan.connection.internal.api.Connection;
import org.netzplan.connection.internal.api.Topic;

/** The properties of the three Kafka clients: our defaults, then the operator's, then what the guarantees rest on. */
public final class ClientProperties {
    private static final List<String> CLIENTS = List.of("consumer", "producer", "admin");
    private static final Map<String, String> FIXED_FOR_CONSUMER =
            Map.of("enable.auto.commit", "false", "isolation.level", "read_committed", "auto.offset.reset", "earliest");
    private static final Map<String, String> FIXED_FOR_PRODUCER =
            Map.of("enable.idempotence", "true", "acks", "all", "partitioner.ignore.keys", "false");
    private static final Set<String> OURS = Set.of(
            "transactional.id",
            "transaction.two.phase.commit.enable",
            "partitioner.class",
            "key.serializer",
            "value.serializer",
            "key.deserializer",
            "value.deserializer");

    private final Connection connection;
    private final String groupId;

    ClientProperties(Connection connection, String groupId) {
        this.connection = connection;
        this.groupId = groupId;
    }

    public Map<String, Object> admin() {
        return merge("admin", Map.of(), Map.of());
    }

    public Map<String, Object> consumer(int pollRecords) {
        Map<String, Object> defaults = new HashMap<>(Map.of(
                "group.id",
                groupId,
                "allow.auto.create.topics",
                false,
                "max.poll.records",
                pollRecords,
                "max.poll.interval.ms",
                60_000,
                // What is fetched lives until it is solved, and the collector copies it meanwhile.
                "fetch.max.bytes",
                2 << 20,
                // A partition that is resumed must wait for the fetch under way.
                "fetch.max.wait.ms",
                100,
                "receive.buffer.bytes",
                -1));
        // The newer protocol needs Kafka 4, and leaves these three to the broker.
        if (!"consumer".equalsIgnoreCase(connection.properties("consumer").get("group.protocol"))) {
            defaults.put("partition.assignment.strategy", CooperativeStickyAssignor.class.getName());
            defaults.put("session.timeout.ms", 10_000);
            defaults.put("heartbeat.interval.ms", 1_000);
        }
        return merge("consumer", defaults, FIXED_FOR_CONSUMER);
    }

    /** The producer's, with gzip if {@code packing}: every client reads that with no added library. */
    public Map<String, Object> producer(String transactionalId, boolean packing) {
        Map<String, Object> defaults = new HashMap<>(Map.of(
                "transactional.id",
                transactionalId,
                // The open transaction of a killed worker holds up its partitions for this long.
                "transaction.timeout.ms",
                10_000,
                "max.block.ms",
                10_000,
                "max.request.size",
                Topic.EVENT_BYTES,
                "buffer.memory",
                Topic.EVENT_BYTES + (16L << 20),
                // The producer keeps every batch buffer that it ever needed at once, so they are small.
                "batch.size",
                32 << 10,
                // A transaction that follows another closely is told to try again.
                "retry.backoff.ms",
                10,
                "send.buffer.bytes",
                -1));
        if (packing) {
            defaults.put("compression.type", "gzip");
            defaults.put("compression.gzip.level", 1);
        }
        return merge("producer", defaults, FIXED_FOR_PRODUCER);
    }

    /** The same, but that no timeout ends a transaction sooner than {@code patience}. */
    public Map<String, Object> producer(String transactionalId, boolean packing, Duration patience) {
        Map<String, Object> properties = producer(transactionalId, packing);
        if (patience.compareTo(transactionTimeout()) > 0) {
            Map.of("transaction.timeout.ms", 1, "max.block.ms", 1, "request.timeout.ms", 1, "delivery.timeout.ms", 4)
                    .forEach((key, times) -> properties.put(
                            key, Math.toIntExact(Math.max(number(properties, key), times * patience.toMillis()))));
        }
        return properties;
    }

    public Duration transactionTimeout() {
        return Duration.ofMillis(number(producer("", false), "transaction.timeout.ms"));
    }

    /** The size of the largest record that the producer takes, before it is packed. */
    public long recordBytes() {
        Map<String, Object> properties = producer("", false);
        return Math.min(number(properties, "max.request.size"), number(properties, "buffer.memory"));
    }

    /** The given names that no Kafka client knows: misspelt, or meant for a plug-in. */
    public List<String> unknown() {
        Set<String> known = new HashSet<>(ConsumerConfig.configNames());
        known.addAll(ProducerConfig.configNames());
        known.addAll(AdminClientConfig.configNames());
        return CLIENTS.stream()
                .flatMap(client -> connection.properties(client).keySet().stream())
                .filter(key -> !known.contains(key))
                .distinct()
                .toList();
    }

    void check() {
        CLIENTS.forEach(client -> connection.properties(client).forEach(ClientProperties::check));
    }

    private static void check(String key, String value) {
        if (key.equals("group.id")) {
            throw new IllegalArgumentException("The Kafka property group.id cannot be set; use --group-id");
        }
        String fixed = FIXED_FOR_CONSUMER.getOrDefault(key, FIXED_FOR_PRODUCER.get(key));
        if (OURS.contains(key) || (fixed != null && !fixed.equalsIgnoreCase(value.strip()))) {
            throw new IllegalArgumentException("The Kafka property " + key + " cannot be set to '" + value
                    + "': one event for each request, in order, rests on it. Remove it.");
        }
    }

    private static long number(Map<String, Object> producer, String key) {
        ConfigDef.ConfigKey definition = ProducerConfig.configDef().configKeys().get(key);
        Object value = producer.getOrDefault(key, Objects.requireNonNull(definition).defaultValue);
        return (Long) ConfigDef.parseType(key, String.valueOf(value), ConfigDef.Type.LONG);
    }

    private Map<String, Object> merge(String client, Map<String, Object> defaults, Map<String, String> fixed) {
        Map<String, Object> properties = new HashMap<>(defaults);
        properties.putAll(connection.properties(client));
        properties.putAll(fixed);
        return properties;
    }
}
