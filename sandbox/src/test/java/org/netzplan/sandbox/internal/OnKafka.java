package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Scrape;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.worker.internal.api.Worker;
import org.netzplan.worker.internal.api.terms.Planning;
import org.testcontainers.DockerClientFactory;
import org.testcontainers.kafka.KafkaContainer;

/**
 * Gives each test topics of its own on a real broker, which the tests of one JVM share: a container where Docker runs,
 * the embedded broker elsewhere or with {@code -Dnetzplan.broker=embedded}.
 */
@Timeout(300)
abstract class OnKafka {
    static final Path HOME = Path.of("..").toAbsolutePath().normalize();
    static final Planning PLANNER = Pipeline::plan;
    private static String address;

    private final Deque<AutoCloseable> open = new ArrayDeque<>();

    @TempDir
    Path folder;

    Stage stage;

    static synchronized String address() throws IOException {
        if (address == null) {
            address = dockerRuns() ? container() : embedded();
        }
        return address;
    }

    private static boolean dockerRuns() {
        boolean signs = System.getenv("DOCKER_HOST") != null
                || Files.exists(Path.of("/var/run/docker.sock"))
                || Files.exists(Path.of(System.getProperty("user.home"), ".docker/run/docker.sock"));
        return signs
                && !"embedded".equals(System.getProperty("netzplan.broker"))
                && DockerClientFactory.instance().isDockerAvailable();
    }

    private static String container() {
        KafkaContainer container = new KafkaContainer("apache/kafka:4.1.0");
        container.start();
        return container.getBootstrapServers();
    }

    /** It has Kafka's own size limit, as a company's broker would. */
    private static String embedded() throws IOException {
        TemporaryFolder data = TemporaryFolder.create();
        EmbeddedBroker broker = EmbeddedBroker.start(
                0, data.path(), Map.of("message.max.bytes", "1048588", "auto.create.topics.enable", "false"));
        Runtime.getRuntime().addShutdownHook(new Thread(() -> {
            broker.close();
            data.close();
        }));
        return broker.bootstrapServers();
    }

    /** For a test to name a broker of its own. */
    String bootstrapServers() throws IOException {
        return address();
    }

    @BeforeEach
    void openStage() throws IOException {
        stage = closing(new Stage(bootstrapServers(), "test-" + UUID.randomUUID()));
    }

    @AfterEach
    void closeAll() throws Exception {
        while (!open.isEmpty()) {
            open.pop().close();
        }
    }

    <T extends AutoCloseable> T closing(T resource) {
        open.push(resource);
        return resource;
    }

    /** A ready worker in this JVM, whose topics have two partitions. */
    Worker worker(Planning planner, String... flags) throws IOException {
        Worker worker = closing(stage.worker(
                planner,
                Stream.concat(Stream.of("--partitions=2"), Stream.of(flags)).toArray(String[]::new)));
        Await.until("a ready worker", () -> worker.isReady() || worker.failure().isPresent());
        assertThat(worker.failure()).isEmpty();
        return worker;
    }

    Worker worker(BiFunction<ScheduleRequest, BooleanSupplier, ScheduleEvent> planner, String... flags)
            throws IOException {
        return worker((request, version, cancelled) -> planner.apply(request, cancelled), flags);
    }

    Producer<byte[], byte[]> transactionalProducer() throws IOException {
        Producer<byte[], byte[]> producer = closing(new KafkaProducer<>(
                Map.of("bootstrap.servers", bootstrapServers(), "transactional.id", stage.name()),
                new ByteArraySerializer(),
                new ByteArraySerializer()));
        producer.initTransactions();
        return producer;
    }

    Child start(ProcessBuilder command) throws IOException {
        return closing(new Child(command, folder));
    }

    Child netzplan(String command, List<String> flags) throws IOException {
        return start(Child.netzplan(Child.SHORT_LIVED, command, flags));
    }

    /** What a command printed; it must succeed. */
    String run(String... command) throws IOException {
        Child child = start(new ProcessBuilder(command).directory(HOME.toFile()));
        assertThat(child.awaitExit()).as(child.log()).isZero();
        return child.log();
    }

    void send(int partition, byte[] value) {
        send(partition, "key-" + partition, value);
    }

    void send(int partition, String key, byte[] value) {
        stage.send(new ProducerRecord<>(stage.requests(), partition, key.getBytes(UTF_8), value));
    }

    static ScheduleRequest project(String id) {
        ScheduleRequest request = LoadRequests.project(1, 5, Method.DIRECT);
        request.setRequestId(id);
        return request;
    }

    static byte[] request(String id) {
        return Stage.encode(project(id));
    }

    static double metric(Worker worker, String name, String... labels) {
        return new Scrape(worker.metrics()).sum(name, labels);
    }

    static String header(ConsumerRecord<byte[], byte[]> record, String name) {
        return new String(record.headers().lastHeader(name).value(), UTF_8);
    }
}
