package org.netzplan.sandbox.internal.drill;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.netzplan.sandbox.internal.EmbeddedBroker;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Source;
import org.netzplan.worker.internal.api.terms.WorkerSettings.OrderBy;

/**
 * Streams numbered requests through a broker and two workers, each a process of its own, while faults are
 * injected. Requests flow during every fault, and each is followed by a wait for the work to resume.
 */
public final class FaultDrill implements AutoCloseable {
    private static final int KEYS = 50;
    /** One record in so many is no request, so that dead letters share the transactions. */
    private static final int JUNK_EVERY = 97;
    /** One request in so many searches until its time is up, so that others finish before it. */
    private static final int SLOW_EVERY = 251;

    private static final long SLOW_MS = 200;

    /** What can go wrong. */
    public enum Fault {
        KILL,
        /** For longer than the session and the transaction timeouts: the other worker takes over, then this one wakes. */
        FREEZE,
        /** For so short a time that the worker keeps its partitions. */
        STUTTER,
        /** SIGTERM and a new worker, which is two rebalances. */
        REPLACE,
        BROKER_RESTART,
        BROKER_KILL
    }

    /**
     * What a read_committed consumer saw, over events and dead letters.
     *
     * @param overtaken the events that came after that of a later request of their partition
     * @param slowestResume from a kill -9 until every request that was sent around it had its event
     * @param slowestRecovery the same after any fault, the start of a new broker included
     */
    public record Outcome(
            int lost,
            int twice,
            int outOfOrder,
            int overtaken,
            Duration slowestResume,
            Duration slowestRecovery,
            Duration slowestStop) {}

    private final Path folder;
    private final int port = EmbeddedBroker.freePort();
    private final Stage stage = new Stage(EmbeddedBroker.HOST + ":" + port, "drill");
    private final Deque<Child> workers = new ArrayDeque<>();
    private final Ledger events = new Ledger();
    private final List<byte[]> requests = LongStream.range(0, 20)
            .mapToObj(seed -> Stage.encode(LoadRequests.project(seed, 10 + 5 * (int) seed, Method.DIRECT)))
            .toList();
    private final byte[] slow = Stage.encode(LoadRequests.lasting(SLOW_MS));
    private final Map<Integer, Long> furthest = new HashMap<>();
    private final Deque<OrderBy> orders;
    private Child broker;
    private int sent;
    private int overtaken;
    private Duration slowestResume = Duration.ZERO;
    private Duration slowestRecovery = Duration.ZERO;
    private Duration slowestStop = Duration.ZERO;

    /** @param orders those of the workers, which take them in turn */
    public FaultDrill(Path folder, OrderBy... orders) throws IOException {
        this.folder = folder;
        this.orders = new ArrayDeque<>(List.of(orders));
        addWorker();
        addWorker();
        broker = startBroker(port, folder);
    }

    public Outcome run(int total, List<Fault> faults) throws IOException, InterruptedException, ExecutionException {
        for (int round = 0; round < faults.size(); round++) {
            workers.forEach(worker -> Await.until(
                    "a share for each worker", () -> worker.metrics().sum("netzplan_assigned_partitions") > 0));
            int upTo = (int) ((long) total * (round + 1) / faults.size());
            inject(faults.get(round), upTo);
        }
        // A zombie's late commit, or a request that is read again, shows only once all has come to rest.
        for (Child worker : workers) {
            worker.awaitReady();
            Await.until(
                    "an idle worker",
                    () -> worker.metrics().sum("netzplan_in_flight_requests")
                                    + worker.metrics().sum("netzplan_consumer_lag")
                            == 0);
        }
        stage.drain(stage.events()).forEach(this::note);
        Ledger dead = new Ledger();
        stage.drain(stage.deadLetters()).forEach(dead::add);
        int lost = total - events.answered() + total / JUNK_EVERY - dead.answered();
        return new Outcome(
                lost,
                events.twice() + dead.twice(),
                events.outOfOrder() + dead.outOfOrder(),
                overtaken,
                slowestResume,
                slowestRecovery,
                slowestStop);
    }

    @Override
    public void close() {
        workers.forEach(Child::close);
        stage.close();
        broker.close();
    }

    private void inject(Fault fault, int upTo) throws IOException, InterruptedException {
        // The fault strikes in mid-stream, when transactions follow each other closely.
        trickle(sent + (upTo - sent) * 2 / 3);
        Child victim = workers.getFirst();
        long struck = System.nanoTime();
        switch (fault) {
            case KILL -> {
                workers.removeFirst().close();
                addWorker();
                finish(upTo);
                slowestResume = longer(slowestResume, struck);
            }
            case FREEZE -> {
                victim.signal("STOP");
                finish(upTo);
                victim.signal("CONT");
            }
            case STUTTER -> {
                victim.signal("STOP");
                trickle(upTo);
                Await.pause(1_500);
                victim.signal("CONT");
            }
            case REPLACE -> {
                victim.signal("TERM");
                if (victim.awaitExit() != 0) {
                    throw new IllegalStateException("A worker failed to stop:\n" + victim.log());
                }
                slowestStop = longer(slowestStop, struck);
                workers.removeFirst().close();
                addWorker();
            }
            case BROKER_RESTART, BROKER_KILL -> {
                broker.signal(fault == Fault.BROKER_KILL ? "KILL" : "TERM");
                broker.awaitExit();
                broker.close();
                broker = startBroker(port, folder);
            }
        }
        finish(upTo);
        slowestRecovery = longer(slowestRecovery, struck);
    }

    private void trickle(int upTo) {
        int burst = Math.max(1, (upTo - sent) / 100);
        while (sent < upTo) {
            int number = sent++;
            byte[] value = sent % JUNK_EVERY == 0
                    ? new byte[] {1, 2, 3}
                    : sent % SLOW_EVERY == 0 ? slow : requests.get(number % requests.size());
            List<Header> headers = List.of(
                    new RecordHeader(Ledger.NUMBER, Integer.toString(number).getBytes(UTF_8)));
            stage.send(new ProducerRecord<>(
                    stage.requests(), null, ("key-" + number % KEYS).getBytes(UTF_8), value, headers));
            if (sent % burst == 0) {
                Await.pause(5);
            }
        }
    }

    /** Sends the rest and waits for the events. Those that never come are counted as lost at the end. */
    private void finish(int upTo) {
        trickle(upTo);
        long deadline = System.nanoTime() + Await.PATIENCE.toNanos() / 2;
        while (events.answered() < sent && System.nanoTime() - deadline < 0) {
            stage.poll(stage.events()).forEach(this::note);
        }
    }

    private void note(ConsumerRecord<byte[], byte[]> event) {
        events.add(event);
        Source source = Stage.decode(event).getSource();
        overtaken += furthest.merge(source.getPartition(), source.getOffset(), Math::max) > source.getOffset() ? 1 : 0;
    }

    private void addWorker() throws IOException {
        List<String> flags = stage.workerFlags("--order-by=" + orders.getFirst());
        orders.add(orders.removeFirst());
        workers.add(new Child(Child.netzplan(Child.SHORT_LIVED, "worker", flags), folder));
    }

    private static Child startBroker(int port, Path folder) throws IOException {
        return Child.broker(Child.netzplan(Child.SHORT_LIVED, "broker", Child.brokerFlags(port, folder)), folder);
    }

    private static Duration longer(Duration longest, long since) {
        return Duration.ofNanos(Math.max(longest.toNanos(), System.nanoTime() - since));
    }
}
