package org.netzplan.sandbox.internal.rig;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.OffsetSpec;
import org.apache.kafka.clients.consumer.CloseOptions;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.api.Worker;
import org.netzplan.worker.internal.api.terms.Planning;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.slf4j.LoggerFactory;

/**
 * One set of topics and one group on a broker, as an ERP sees them: it sends requests and reads committed events. Stages
 * of different names share a broker without meeting. Not thread-safe, except for sending.
 */
public final class Stage implements AutoCloseable {
    private static final Codec<ScheduleRequest> REQUESTS = Codec.singleObject(MessageType.REQUEST);
    private static final Codec<ScheduleEvent> EVENTS = Codec.singleObject(MessageType.EVENT);

    private final String bootstrapServers;
    private final String name;
    private final Map<String, Object> clients = new HashMap<>();
    private final Map<String, Consumer<byte[], byte[]>> consumers = new HashMap<>();
    private final Producer<byte[], byte[]> producer;

    /** @param properties for the stage's own Kafka clients */
    public Stage(String bootstrapServers, String name, Map<String, ?> properties) {
        this.bootstrapServers = bootstrapServers;
        this.name = name;
        clients.putAll(Map.of(
                "bootstrap.servers",
                bootstrapServers,
                "max.request.size",
                Topic.EVENT_BYTES,
                "buffer.memory",
                64L << 20,
                "batch.size",
                256 << 10,
                "linger.ms",
                0,
                "isolation.level",
                "read_committed",
                "auto.offset.reset",
                "earliest",
                "allow.auto.create.topics",
                false,
                "receive.buffer.bytes",
                -1));
        clients.putAll(properties);
        producer = new KafkaProducer<>(clients, new ByteArraySerializer(), new ByteArraySerializer());
    }

    public Stage(String bootstrapServers, String name) {
        this(bootstrapServers, name, Map.of());
    }

    public static byte[] encode(ScheduleRequest request) {
        try {
            return REQUESTS.encode(request);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public static ScheduleEvent decode(ConsumerRecord<byte[], byte[]> event) {
        try {
            return EVENTS.decode(event.value());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Also that of the group. */
    public String name() {
        return name;
    }

    public String requests() {
        return name + ".requests";
    }

    public String events() {
        return name + ".events";
    }

    public String deadLetters() {
        return name + ".dead-letters";
    }

    /** The flags that point {@code submit} or {@code watch} here, and some more. */
    public List<String> clientFlags(String... more) {
        return Stream.concat(
                        Stream.of(
                                "--bootstrap-servers",
                                bootstrapServers,
                                "--requests-topic",
                                requests(),
                                "--events-topic",
                                events()),
                        Stream.of(more))
                .toList();
    }

    /** The flags that point a worker here, and some more. */
    public List<String> workerFlags(String... more) {
        return Stream.concat(
                        clientFlags("--dead-letters-topic", deadLetters(), "--group-id", name, "--http-port", "0")
                                .stream(),
                        Stream.of(more))
                .toList();
    }

    /** Starts a worker in this JVM. */
    public Worker worker(String... flags) throws IOException {
        return Worker.start(settings(flags));
    }

    /** The same, with a stand-in for the planner. */
    public Worker worker(Planning planner, String... flags) throws IOException {
        return Worker.start(settings(flags), planner);
    }

    public Admin admin() {
        return Admin.create(clients);
    }

    public void create(Topic topic) throws ExecutionException, InterruptedException {
        try (Admin admin = admin()) {
            topic.createIfMissing(admin, null, Await.PATIENCE);
        }
    }

    public void send(String key, byte[] value) {
        send(new ProducerRecord<>(requests(), key.getBytes(UTF_8), value));
    }

    /** A record that cannot be sent shows as an event that never comes; the log says why. */
    public void send(ProducerRecord<byte[], byte[]> record) {
        Future<RecordMetadata> unused = producer.send(record, (receipt, failure) -> {
            if (failure != null) {
                LoggerFactory.getLogger(Stage.class).error("A request was not sent", failure);
            }
        });
    }

    public void flush() {
        producer.flush();
    }

    /** The committed records of a topic that no earlier call has returned; none after a short wait. */
    public List<ConsumerRecord<byte[], byte[]>> poll(String topic) {
        Consumer<byte[], byte[]> consumer = consumers.computeIfAbsent(
                topic, key -> new KafkaConsumer<>(clients, new ByteArrayDeserializer(), new ByteArrayDeserializer()));
        if (consumer.assignment().isEmpty()) {
            Await.until(
                    "the topic " + topic, () -> !consumer.partitionsFor(topic).isEmpty());
            List<PartitionInfo> partitions = consumer.partitionsFor(topic);
            consumer.assign(partitions.stream()
                    .map(info -> new TopicPartition(topic, info.partition()))
                    .toList());
        }
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        consumer.poll(Duration.ofMillis(100)).forEach(records::add);
        return records;
    }

    /** Waits for at least so many more records. */
    public List<ConsumerRecord<byte[], byte[]>> take(String topic, int count) {
        List<ConsumerRecord<byte[], byte[]>> records = new ArrayList<>();
        long deadline = System.nanoTime() + Await.PATIENCE.toNanos();
        while (records.size() < count) {
            if (System.nanoTime() - deadline > 0) {
                throw new IllegalStateException(
                        "Only " + records.size() + " of " + count + " records came on " + topic);
            }
            records.addAll(poll(topic));
        }
        return records;
    }

    public List<ScheduleEvent> takeEvents(int count) {
        return take(events(), count).stream().map(Stage::decode).toList();
    }

    /** Reads a topic to its very end, so it waits for every open transaction to commit or abort. */
    public List<ConsumerRecord<byte[], byte[]>> drain(String topic) throws ExecutionException, InterruptedException {
        List<ConsumerRecord<byte[], byte[]>> records = poll(topic);
        Consumer<byte[], byte[]> consumer = Objects.requireNonNull(consumers.get(topic));
        try (Admin admin = admin()) {
            Map<TopicPartition, OffsetSpec> latest = new HashMap<>();
            consumer.assignment().forEach(partition -> latest.put(partition, OffsetSpec.latest()));
            admin.listOffsets(latest)
                    .all()
                    .get()
                    .forEach((partition, end) -> Await.until("the end of " + partition, () -> {
                        if (consumer.position(partition) < end.offset()) {
                            records.addAll(poll(topic));
                        }
                        return consumer.position(partition) >= end.offset();
                    }));
        }
        return records;
    }

    /** The workers of one JVM share its compiled code, so they do not warm up. */
    private WorkerSettings settings(String... flags) {
        return WorkerSettings.parse(
                Map.of("NETZPLAN_WARM_UP_MS", "0"), workerFlags(flags).toArray(String[]::new));
    }

    @Override
    public void close() {
        producer.close(Duration.ZERO);
        consumers.values().forEach(consumer -> consumer.close(CloseOptions.timeout(Duration.ZERO)));
    }
}
