package org.netzplan.benchmarks.internal.load;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.sandbox.internal.EmbeddedBroker;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.Stage;

/** A fresh broker on the last core, and workers that order by key on a core each. */
final class Cluster implements AutoCloseable {
    private static final String GROUP = "load";

    /** How many requests had committed at a moment. */
    record Progress(long requests, long nanos) {
        double rateSince(Progress earlier) {
            return (requests - earlier.requests) / ((nanos - earlier.nanos) / 1e9);
        }
    }

    final Stage stage;
    private final Path folder;
    private final Admin admin;
    private final Deque<Child> processes = new ArrayDeque<>();
    private long filled;

    Cluster(Path folder) throws IOException, ExecutionException, InterruptedException {
        this.folder = folder;
        int port = EmbeddedBroker.freePort();
        processes.push(Child.broker(
                Cores.pin(Child.netzplan(Child.SHORT_LIVED, "broker", Child.brokerFlags(port, folder)), -1), folder));
        stage = new Stage(EmbeddedBroker.HOST + ":" + port, GROUP);
        stage.create(Topic.requests(stage.requests()));
        admin = stage.admin();
    }

    void fill(List<byte[]> requests, int count) {
        for (int number = 0; number < count; number++) {
            stage.send("key-" + number, requests.get(number % requests.size()));
        }
        stage.flush();
        filled += count;
    }

    Child worker(int core) throws IOException {
        return worker(core, "--threads=1");
    }

    Child worker(int core, String... settings) throws IOException {
        List<String> flags = new ArrayList<>(stage.workerFlags(settings));
        flags.add("--order-by=key");
        Child worker = new Child(Cores.pin(Child.netzplan(Cores.JAVA_OPTIONS, "worker", flags), core), folder);
        processes.push(worker);
        worker.awaitReady();
        return worker;
    }

    /** Asks the broker, since scraping would cost the worker time. */
    Progress awaitCommitted(long requests) {
        Await.until(requests + " committed requests", () -> committed() >= requests);
        return new Progress(committed(), System.nanoTime());
    }

    double rateOver(long millis) throws IOException {
        Progress from = awaitCommitted(committed() + 1);
        Await.pause(millis);
        if (committed() > filled / 2) {
            throw new IOException("The backlog is too short for this machine: a worker may have run dry");
        }
        return awaitCommitted(committed() + 1).rateSince(from);
    }

    /** The bytes that survive a full collection. */
    long liveHeap(Child worker) throws IOException {
        try (Child jcmd = new Child(
                new ProcessBuilder(Child.javaTool("jcmd"), Long.toString(worker.pid()), "GC.class_histogram"),
                folder)) {
            jcmd.awaitExit();
            Matcher total = Pattern.compile("Total +\\d+ +(\\d+)").matcher(jcmd.log());
            if (!total.find()) {
                throw new IOException("jcmd gave no histogram: " + jcmd.log());
            }
            return Long.parseLong(total.group(1));
        }
    }

    @Override
    public void close() {
        admin.close(Duration.ZERO);
        stage.close();
        processes.forEach(Child::close);
    }

    /** The requests were sent with no transaction, so the offsets count them. */
    long committed() {
        return admin
                .listConsumerGroupOffsets(GROUP)
                .partitionsToOffsetAndMetadata()
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .values()
                .stream()
                .filter(Objects::nonNull)
                .mapToLong(OffsetAndMetadata::offset)
                .sum();
    }
}
