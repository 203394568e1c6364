package org.netzplan.worker.internal.api;

import io.micrometer.core.instrument.FunctionCounter;
import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.netzplan.planner.internal.api.Pipeline;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.worker.internal.answer.HeapShare;
import org.netzplan.worker.internal.answer.Replies;
import org.netzplan.worker.internal.answer.Responder;
import org.netzplan.worker.internal.answer.WarmUp;
import org.netzplan.worker.internal.api.terms.Planning;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.BusyTime;
import org.netzplan.worker.internal.backlog.Reply;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.health.Endpoints;
import org.netzplan.worker.internal.health.Health;
import org.netzplan.worker.internal.health.Health.Concern;
import org.netzplan.worker.internal.health.Vitals;
import org.netzplan.worker.internal.kafka.Membership;
import org.netzplan.worker.internal.kafka.Parts;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running worker: the threads that read, solve and publish, and the HTTP endpoints. Thread-safe.
 *
 * <p>Each record of the requests topic gets one event, committed in one transaction with its offset. Events of one key
 * are committed in the order of their requests.
 */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    /** Stopping waits this long twice: for the last transaction, and after an interrupt for leaving the group. */
    private static final long STOP_STEP_MS = 3_500;

    private static final long UNREADY_STOP_MS = 500;

    private final WorkerSettings settings;
    private final WorkerMetrics metrics = new WorkerMetrics();
    private final Health health = new Health();
    private final Vitals vitals = new Vitals();
    private final Backlog backlog;
    private final Endpoints endpoints;
    private final Thread kafkaThread;

    private Worker(WorkerSettings settings, Planning planner) throws IOException {
        this.settings = settings;
        HeapShare heap = new HeapShare(Runtime.getRuntime().maxMemory(), settings.threads);
        backlog = new Backlog(
                settings.maxInFlight,
                Math.min(settings.maxInFlightBytes, heap.inFlightBytes()),
                System::nanoTime,
                this::count);
        Replies replies =
                new Replies(settings.connection.events(), settings.connection.eventsTopic, settings.deadLettersTopic);
        Responder responder = new Responder(settings, planner, replies, heap, metrics);
        endpoints = new Endpoints(settings.httpHost, settings.httpPort, metrics::scrape, health);
        addGauges();
        introduce();
        warmUp(planner);
        for (int number = 1; number <= settings.threads; number++) {
            vitals.start("netzplan-solver-" + number, () -> responder.serve(backlog));
        }
        vitals.start("netzplan-vitals", this::watch);
        Parts parts = new Parts(settings, backlog, replies, metrics, health, vitals, heap.recordBytes());
        kafkaThread = vitals.start("netzplan-kafka", new Membership(parts)::run);
    }

    /** Returns at once; the worker waits for its broker in the background. */
    public static Worker start(WorkerSettings settings) throws IOException {
        return start(settings, Pipeline::plan);
    }

    /** The same, with a stand-in for the planner. */
    public static Worker start(WorkerSettings settings, Planning planner) throws IOException {
        return new Worker(settings, planner);
    }

    /** Gives this JVM the default warm-up of a worker, without starting one. */
    public static void warmUpAlone() throws IOException {
        WarmUp.run(Pipeline::plan, Duration.ofMillis(WorkerSettings.parse(Map.of()).warmUpMs), () -> false);
    }

    public int httpPort() {
        return endpoints.port();
    }

    public boolean isReady() {
        return obstacle().isEmpty();
    }

    /** What keeps the worker from being ready. */
    public Optional<String> obstacle() {
        return Optional.ofNullable(health.obstacle());
    }

    /** The metrics in Prometheus's text format. */
    public String metrics() {
        return metrics.scrape();
    }

    boolean hasFailed() {
        return vitals.failure() != null;
    }

    /** The fatal error that stopped the worker, if one did. */
    public Optional<String> failure() {
        return Optional.ofNullable(vitals.failure()).map(settings.connection.secrets()::describe);
    }

    /** Waits for {@link #close} or a fatal error. */
    public void awaitStop() throws InterruptedException {
        vitals.awaitStop(Long.MAX_VALUE);
    }

    /** Cancels the solves, publishes what had finished and leaves the group, in at most seven seconds. */
    @Override
    public void close() {
        long patience = isReady() ? STOP_STEP_MS : UNREADY_STOP_MS;
        backlog.close();
        vitals.stop();
        try {
            kafkaThread.join(patience);
            kafkaThread.interrupt();
            kafkaThread.join(STOP_STEP_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        endpoints.close();
        metrics.close();
    }

    private void watch() throws InterruptedException {
        try {
            endpoints.start(vitals);
            vitals.watch();
        } finally {
            health.report(Concern.LIFE, "stopping");
            backlog.close();
        }
    }

    private void warmUp(Planning planner) {
        health.report(Concern.WARM_UP, "warming up");
        vitals.start("netzplan-warm-up", () -> {
            WarmUp.run(planner, Duration.ofMillis(settings.warmUpMs), vitals::isStopping);
            health.report(Concern.WARM_UP, null);
        });
    }

    private void addGauges() {
        metrics.gauge("ready", "1 if the worker can take work", () -> isReady() ? 1 : 0);
        metrics.gauge("consumer.lag", "Offsets of the assigned partitions with no committed event", health::lag);
        metrics.gauge("stalled.partitions", "Partitions whose work waits with no progress", health::stalled);
        metrics.gauge("assigned.partitions", "Partitions that this worker owns", backlog::partitions);
        metrics.gauge("in.flight.requests", "Requests that are read and not yet committed", backlog::tickets);
        metrics.gauge("in.flight.bytes", "The bytes of those requests and their events", backlog::bytes);
        metrics.gauge("solver.threads", "Solver threads", () -> settings.threads);
        metrics.gauge("solver.active", "Solver threads that hold a request", backlog.busy()::threads);
        FunctionCounter.builder("netzplan.solver.busy", backlog.busy(), BusyTime::seconds)
                .description("The time that solver threads have held a request")
                .baseUnit("seconds")
                .register(metrics.registry());
    }

    private void introduce() {
        LOG.info(
                "Netzplan {} with {} solver threads; metrics at http://{}:{}/metrics",
                Events.VERSION,
                settings.threads,
                settings.httpHost,
                httpPort());
        for (String key : settings.clients().unknown()) {
            LOG.warn("No Kafka client knows the property {}; it is passed on", SafeText.quote(key));
        }
    }

    private void count(Ticket ticket) {
        Reply reply = ticket.reply();
        metrics.answered(
                reply.summary(),
                reply.deadLetter() != null,
                ticket.timestamp() < 0 ? 0 : System.currentTimeMillis() - ticket.timestamp());
        if (LOG.isDebugEnabled()) {
            LOG.debug(
                    "{} {} is {}",
                    ticket,
                    SafeText.quote(reply.requestId()),
                    reply.summary().status());
        }
    }
}
