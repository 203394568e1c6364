package org.netzplan.worker.internal.api;

import io.micrometer.core.instrument.FunctionCounter;
import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.common.KafkaException;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.RegistryException;
import org.netzplan.worker.internal.api.terms.Planning;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.kafka.KafkaLoop;
import org.netzplan.worker.internal.kafka.Topics;
import org.netzplan.worker.internal.metrics.Health;
import org.netzplan.worker.internal.metrics.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.netzplan.worker.internal.work.Backlog;
import org.netzplan.worker.internal.work.BudgetCap;
import org.netzplan.worker.internal.work.BusyTime;
import org.netzplan.worker.internal.work.HeapShare;
import org.netzplan.worker.internal.work.Replies;
import org.netzplan.worker.internal.work.Responder;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * A running worker: one Kafka thread, the solver threads and the HTTP endpoints. Thread-safe.
 *
 * <p>Each record of the requests topic gets one event, committed in one transaction with its offset. Events of one
 * partition are committed in the order of their requests.
 */
public final class Worker implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Worker.class);
    /** Stopping waits this long twice: for the last transaction, and after an interrupt for leaving the group. */
    private static final long STOP_STEP_MS = 3_500;

    private static final long RETRY_MS = 500;

    private final WorkerSettings settings;
    private final WorkerMetrics metrics = new WorkerMetrics();
    private final Health health = new Health();
    private final Backlog backlog;
    private final Codec<ScheduleEvent> events;
    private final Replies replies;
    private final Endpoints endpoints;
    private final Thread kafkaThread;
    private final CountDownLatch stop = new CountDownLatch(1);
    private final AtomicReference<String> failure = new AtomicReference<>();

    private Worker(WorkerSettings settings) throws IOException {
        this.settings = settings;
        backlog = new Backlog(settings.maxInFlight, settings.maxInFlightBytes);
        events = settings.connection.events();
        replies = new Replies(events, settings.connection.eventsTopic, settings.deadLettersTopic);
        endpoints = new Endpoints(settings.httpHost, settings.httpPort, metrics, health);
        kafkaThread = thread("netzplan-kafka", this::talkToKafka);
    }

    /** Returns at once; the worker waits for its broker in the background. */
    public static Worker start(WorkerSettings settings, Planning planner) throws IOException {
        Worker worker = new Worker(settings);
        worker.begin(planner);
        return worker;
    }

    public int httpPort() {
        return endpoints.port();
    }

    public boolean isReady() {
        return health.obstacle() == null;
    }

    /** The metrics in Prometheus's text format. */
    public String metrics() {
        return metrics.scrape();
    }

    /** The fatal error that stopped the worker, if one did. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure.get());
    }

    /** Waits for {@link #close} or a fatal error. */
    public void awaitStop() throws InterruptedException {
        stop.await();
    }

    /** Cancels the solves, publishes what had finished and leaves the group, in at most seven seconds. */
    @Override
    public void close() {
        boolean wasWorking = isReady();
        backlog.close();
        stop.countDown();
        try {
            kafkaThread.join(wasWorking ? STOP_STEP_MS : RETRY_MS);
            kafkaThread.interrupt();
            kafkaThread.join(STOP_STEP_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        endpoints.close();
        metrics.close();
    }

    static Thread daemon(String name, Runnable task) {
        Thread thread = new Thread(task, name);
        thread.setDaemon(true);
        return thread;
    }

    private void begin(Planning planner) {
        metrics.gauge("ready", "1 if the worker can take work", () -> isReady() ? 1 : 0);
        metrics.gauge("consumer.lag", "Offsets of the assigned partitions with no committed event", health::lag);
        metrics.gauge("assigned.partitions", "Partitions that this worker owns", backlog::partitions);
        metrics.gauge("in.flight.requests", "Requests that are read and not yet committed", backlog::tickets);
        metrics.gauge("in.flight.bytes", "The bytes of those requests and their events", backlog::bytes);
        metrics.gauge("solver.threads", "Solver threads", () -> settings.threads);
        metrics.gauge("solver.active", "Solver threads that hold a request", backlog.busy()::threads);
        FunctionCounter.builder("netzplan.solver.busy", backlog.busy(), BusyTime::seconds)
                .description("The time that solver threads have held a request")
                .baseUnit("seconds")
                .register(metrics.registry());
        // The rest of the heap is for the backlog, the clients' buffers and the collector.
        HeapShare heap = new HeapShare(Runtime.getRuntime().maxMemory() / 2);
        Responder responder = new Responder(
                settings.connection.requests(),
                planner,
                replies,
                new BudgetCap(settings.maxEffort, settings.maxTimeLimitMs),
                heap,
                metrics);
        for (int number = 1; number <= settings.threads; number++) {
            thread("netzplan-solver-" + number, () -> responder.serve(backlog)).start();
        }
        LOG.info(
                "Netzplan {} with {} solver threads; metrics at http://{}:{}/metrics",
                Events.VERSION,
                settings.threads,
                settings.httpHost,
                httpPort());
        settings.clients()
                .unknown()
                .forEach(
                        key -> LOG.warn("No Kafka client knows the property {}; it is passed on", SafeText.quote(key)));
        kafkaThread.start();
    }

    private void talkToKafka() throws Exception {
        Reminder reminder = new Reminder(LOG);
        while (!stopping()) {
            Admin admin = null;
            try {
                admin = Admin.create(settings.clients().admin());
                Topics.ensure(admin, settings);
            } catch (KafkaException | ExecutionException e) {
                release(admin);
                if (!Topics.mayPass(e)) {
                    throw e;
                }
                pause(reminder, "the Kafka broker at " + settings.connection.bootstrapServers, e);
                continue;
            }
            try {
                registerEventSchema();
                new KafkaLoop(settings, backlog, replies, metrics, health).run(admin, this::stopping);
            } finally {
                release(admin);
            }
        }
    }

    private void registerEventSchema() throws RegistryException, InterruptedException {
        Reminder reminder = new Reminder(LOG);
        while (!stopping()) {
            try {
                events.register();
                return;
            } catch (RegistryException e) {
                if (e.isRefusal()) {
                    throw e;
                }
                metrics.registryError();
                pause(reminder, "the schema registry", e);
            }
        }
    }

    private void pause(Reminder reminder, String awaited, Exception cause) throws InterruptedException {
        health.turn("waiting for " + awaited);
        reminder.warn(
                "Waiting for " + awaited + ": " + settings.connection.secrets().describe(cause));
        stop.await(RETRY_MS, TimeUnit.MILLISECONDS);
    }

    private static void release(@Nullable Admin admin) {
        if (admin != null) {
            admin.close(Duration.ZERO);
        }
    }

    private boolean stopping() {
        return stop.getCount() == 0;
    }

    private interface Task {
        void run() throws Exception;
    }

    /** A thread whose death stops the worker, so that none lingers without working. */
    private Thread thread(String name, Task task) {
        return daemon(name, () -> {
            try {
                task.run();
            } catch (Exception | Error e) {
                if (!stopping()) {
                    failure.compareAndSet(null, settings.connection.secrets().describe(e));
                    health.turn("failed");
                    backlog.close();
                    stop.countDown();
                }
            }
        });
    }
}
