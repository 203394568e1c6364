package org.netzplan.worker.internal.outbox;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.common.errors.OffsetMetadataTooLarge;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.answer.Replies;
import org.netzplan.worker.internal.api.terms.WorkerSettings;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Batch;
import org.netzplan.worker.internal.health.Failures;
import org.netzplan.worker.internal.health.Health;
import org.netzplan.worker.internal.health.Health.Concern;
import org.netzplan.worker.internal.health.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes what has finished, on a thread of its own, so that the worker keeps polling however long a transaction
 * takes. After a failure it lets the broker decide the transaction, and the backlog then learns how it went.
 */
public final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    /** A transaction costs as much as many quick solves, so a busy worker gathers replies for this long. */
    private static final long GATHER_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

    private static final long GATHER_STEP_MS = 20;
    private static final long PAUSE_MS = 100;

    private final WorkerSettings settings;
    private final Producers producers;
    private final Publisher publisher;
    private final Backlog backlog;
    private final WorkerMetrics metrics;
    private final Health health;
    private final TransactionSizer pace;
    private final Reminder unprepared = new Reminder(LOG);
    private volatile @Nullable ConsumerGroupMetadata group;
    private volatile @Nullable String trouble;
    private volatile boolean stopping;

    public Outbox(
            WorkerSettings settings,
            Producers producers,
            Backlog backlog,
            Replies replies,
            WorkerMetrics metrics,
            Health health) {
        this.settings = settings;
        this.producers = producers;
        this.backlog = backlog;
        this.metrics = metrics;
        this.health = health;
        publisher = new Publisher(producers, backlog, replies);
        pace = new TransactionSizer(
                settings.clients().transactionTimeout(),
                settings.orderBy == WorkerSettings.OrderBy.KEY ? TransactionSizer.METADATA_LENGTH : 0);
        health.report(Concern.TRANSACTIONS, "waiting for transactions");
    }

    /** Tells it the worker's place in the group, after the backlog has given up what that place has lost. */
    public void belongsTo(ConsumerGroupMetadata membership) {
        // The broker would take offsets with no generation from anybody.
        group = membership.generationId() < 0 ? null : membership;
    }

    /** Why the latest transaction failed; null if it committed. */
    public @Nullable String trouble() {
        return trouble;
    }

    /** Runs until {@link #stop}. It throws only what an operator must mend. */
    public void run() {
        try (producers) {
            prepare(pace.manner(0, 0));
            while (!stopping) {
                if (backlog.awaitNews(PAUSE_MS) && flush()) {
                    gather();
                }
            }
            if (producers.isPrepared()) {
                flush();
            }
        } catch (InterruptedException e) {
            LOG.debug("Stopped before the last transaction was decided");
        }
    }

    /** Asks it to publish what has finished, and to end. */
    public void stop() {
        stopping = true;
    }

    /** Whether there was anything to publish. */
    private boolean flush() throws InterruptedException {
        // Read before the batch, so that the broker refuses a batch with a partition that has moved since.
        ConsumerGroupMetadata membership = group;
        if (membership == null) {
            Thread.sleep(GATHER_STEP_MS);
            return false;
        }
        Batch batch = backlog.finished(pace.bounds());
        if (batch.isEmpty()) {
            return false;
        }
        long largest = batch.tickets().stream()
                .mapToLong(ticket -> ticket.reply().bytes())
                .max()
                .orElse(0);
        TransactionSizer.Manner manner = pace.manner(batch.bytes(), largest);
        if (prepare(manner)) {
            publish(batch, membership, manner);
        }
        return true;
    }

    private void publish(Batch batch, ConsumerGroupMetadata membership, TransactionSizer.Manner manner)
            throws InterruptedException {
        long began = System.nanoTime();
        Publisher.Failure failure = publisher.publish(batch, membership);
        Duration took = Duration.ofNanos(System.nanoTime() - began);
        metrics.transaction(failure == null);
        if (failure == null) {
            trouble = null;
            pace.succeeded(batch.bytes(), took);
            backlog.committed(batch);
            return;
        }
        trouble = settings.connection.secrets().describe(failure.cause());
        LOG.warn(
                "A transaction of {} events and {} bytes failed after {} ms; what did not commit is sent again: {}",
                batch.tickets().size(),
                batch.bytes(),
                took.toMillis(),
                trouble);
        pace.failed(batch.tickets().size(), batch.bytes(), took);
        if (Failures.has(failure.cause(), OffsetMetadataTooLarge.class)) {
            pace.shortenMetadata();
        }
        Thread.sleep(PAUSE_MS);
        if (prepare(manner)) {
            backlog.failed(batch, failure.inDoubt());
        }
    }

    /** Waits for a producer that is ready, which also ends its forerunner's transaction. False if stopped first. */
    private boolean prepare(TransactionSizer.Manner manner) throws InterruptedException {
        for (Throwable failure = producers.prepare(manner); failure != null; failure = producers.prepare(manner)) {
            trouble = settings.connection.secrets().describe(failure);
            health.report(Concern.TRANSACTIONS, "waiting for transactions");
            unprepared.warn("Waiting for Kafka to take transactions: " + trouble);
            Thread.sleep(PAUSE_MS);
            if (stopping) {
                return false;
            }
        }
        health.report(Concern.TRANSACTIONS, null);
        return true;
    }

    private void gather() throws InterruptedException {
        long began = System.nanoTime();
        while (!stopping && backlog.canGather() && System.nanoTime() - began < GATHER_NANOS) {
            Thread.sleep(GATHER_STEP_MS);
        }
    }
}
