package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.netzplan.connection.internal.api.Topic;

/** A real Kafka broker and its KRaft controller in this JVM, on loopback. */
public final class EmbeddedBroker implements AutoCloseable {
    public static final String HOST = "127.0.0.1";
    private static final String CONTROLLER = "CONTROLLER";
    private static final int NODE = 1;

    private final MendedKafka server;
    private final FileChannel lock;
    private final int port;

    private EmbeddedBroker(MendedKafka server, FileChannel lock, int port) {
        this.server = server;
        this.lock = lock;
        this.port = port;
    }

    /**
     * Returns when the broker takes clients.
     *
     * @param wantedPort 0 for a free one
     * @param directory created if missing; a broker that starts on it again finds its topics
     * @param overrides broker properties. The listener for clients is named CLIENTS.
     */
    public static EmbeddedBroker start(int wantedPort, Path directory, Map<String, String> overrides)
            throws IOException {
        FileChannel lock = lock(directory);
        try {
            int port = available(wantedPort);
            String logs = directory.toAbsolutePath().resolve("kafka").toString();
            Properties properties = properties(port, logs);
            properties.putAll(overrides);
            format(logs);
            return new EmbeddedBroker(new MendedKafka(KafkaConfig.fromProps(properties)), lock, port);
        } catch (IOException | RuntimeException e) {
            lock.close();
            throw e;
        }
    }

    public static int freePort() throws IOException {
        return available(0);
    }

    public String bootstrapServers() {
        return HOST + ":" + port;
    }

    @Override
    public void close() {
        try (lock) {
            server.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static FileChannel lock(Path directory) throws IOException {
        FileChannel lock;
        try {
            Files.createDirectories(directory);
            lock = FileChannel.open(
                    directory.resolve("broker.lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        } catch (IOException e) {
            throw new IOException("Cannot write to " + directory + " ("
                    + e.getClass().getSimpleName() + "); choose another --data-dir");
        }
        if (lock.tryLock() == null) {
            lock.close();
            throw new IOException("Another broker uses " + directory + "; stop it, or choose another --data-dir");
        }
        return lock;
    }

    private static int available(int port) throws IOException {
        try (ServerSocket probe = new ServerSocket(port, 1, InetAddress.getAllByName(HOST)[0])) {
            return probe.getLocalPort();
        } catch (IOException e) {
            throw new IOException(
                    "Cannot listen on " + HOST + ":" + port + " (" + e.getMessage() + "); choose another --port");
        }
    }

    private static void format(String logs) throws IOException {
        if (Files.exists(Path.of(logs, "meta.properties"))) {
            return;
        }
        try {
            new Formatter()
                    .setPrintStream(new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))
                    .setNodeId(NODE)
                    .setClusterId(Uuid.randomUuid().toString())
                    .setControllerListenerName(CONTROLLER)
                    .setReleaseVersion(MetadataVersion.latestProduction())
                    .setMetadataLogDirectory(logs)
                    .addDirectory(logs)
                    .run();
        } catch (Exception e) {
            throw new IOException("Cannot prepare " + logs + ": " + e.getMessage(), e);
        }
    }

    private static Properties properties(int port, String logs) throws IOException {
        int controllerPort = freePort();
        while (controllerPort == port) {
            controllerPort = freePort();
        }
        Properties properties = new Properties();
        properties.load(new StringReader("""
                process.roles=broker,controller
                controller.listener.names=CONTROLLER
                inter.broker.listener.name=CLIENTS
                listener.security.protocol.map=CLIENTS:PLAINTEXT,CONTROLLER:PLAINTEXT
                # One node holds one copy of everything.
                offsets.topic.replication.factor=1
                offsets.topic.num.partitions=1
                transaction.state.log.replication.factor=1
                transaction.state.log.min.isr=1
                transaction.state.log.num.partitions=1
                share.coordinator.state.topic.replication.factor=1
                share.coordinator.state.topic.min.isr=1
                # A group that had no worker for a week would otherwise answer the retained requests again.
                offsets.retention.minutes=5256000
                # It starts and stops quickly, since there is no peer to wait for.
                group.initial.rebalance.delay.ms=0
                controlled.shutdown.enable=false
                broker.heartbeat.interval.ms=500
                log.cleaner.dedupe.buffer.size=8388608
                socket.send.buffer.bytes=-1
                socket.receive.buffer.bytes=-1
                """));
        properties.setProperty("node.id", Integer.toString(NODE));
        properties.setProperty("log.dirs", logs);
        properties.setProperty(
                "listeners", "CLIENTS://" + HOST + ":" + port + "," + CONTROLLER + "://" + HOST + ":" + controllerPort);
        properties.setProperty("controller.quorum.voters", NODE + "@" + HOST + ":" + controllerPort);
        // A topic that a client creates by writing to it serves as well as one that a worker creates.
        properties.setProperty("num.partitions", Integer.toString(Topic.PARTITIONS));
        properties.setProperty("message.max.bytes", Integer.toString(Topic.EVENT_BYTES));
        return properties;
    }
}
