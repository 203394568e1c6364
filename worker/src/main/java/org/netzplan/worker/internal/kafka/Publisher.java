package org.netzplan.worker.internal.kafka;

import io.micrometer.core.instrument.binder.kafka.KafkaClientMetrics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.netzplan.connection.internal.api.Secrets;
import org.netzplan.worker.internal.metrics.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.netzplan.worker.internal.work.Backlog;
import org.netzplan.worker.internal.work.Batch;
import org.netzplan.worker.internal.work.Replies;
import org.netzplan.worker.internal.work.Reply;
import org.netzplan.worker.internal.work.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Publishes replies and their offsets in one transaction. It belongs to the Kafka thread.
 *
 * <p>After a failure nobody may assume that the batch did or did not commit. Once {@link #prepare} returns true again,
 * the broker has decided, and the group's committed offsets tell how.
 */
final class Publisher implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);
    private static final long SUSPECT_WAIT_MS = 10_000;

    /** How a transaction ended, as far as is known. */
    enum Result {
        COMMITTED,
        ABORTED,
        IN_DOUBT
    }

    private record Sent(Ticket ticket, boolean deadLetter, Future<RecordMetadata> receipt) {}

    private record Client(Producer<byte[], byte[]> producer, KafkaClientMetrics binder) {}

    private final Supplier<Producer<byte[], byte[]>> producers;
    private final Backlog backlog;
    private final Replies replies;
    private final WorkerMetrics metrics;
    private final Secrets secrets;
    private final Reminder trouble = new Reminder(LOG);
    /** Tickets that may have a record that is too large. They are forgotten with the ticket. */
    private final Set<Ticket> suspects = Collections.newSetFromMap(new WeakHashMap<>());

    private @Nullable Client client;
    private boolean prepared;

    /** @param producers all with the same transactional id, so that a new one ends its forerunner's transaction */
    Publisher(
            Supplier<Producer<byte[], byte[]>> producers,
            Backlog backlog,
            Replies replies,
            WorkerMetrics metrics,
            Secrets secrets) {
        this.producers = producers;
        this.backlog = backlog;
        this.replies = replies;
        this.metrics = metrics;
        this.secrets = secrets;
    }

    boolean isPrepared() {
        return prepared;
    }

    /** Makes a producer ready if none is. False if the broker does not answer. */
    boolean prepare() {
        if (prepared) {
            return true;
        }
        try {
            if (client == null) {
                Producer<byte[], byte[]> producer = producers.get();
                client = new Client(producer, new KafkaClientMetrics(producer));
                client.binder.bindTo(metrics.registry());
            }
            client.producer.initTransactions();
            prepared = true;
        } catch (KafkaException e) {
            if (Failures.isFatal(e) && !Topics.mayPass(e)) {
                throw e;
            }
            trouble.warn("Waiting for Kafka to take transactions: " + secrets.describe(e));
            close();
        }
        return prepared;
    }

    /** @param group lets the broker refuse the offsets of a worker that no longer owns the partitions */
    Result publish(Batch batch, ConsumerGroupMetadata group) {
        Producer<byte[], byte[]> producer = Objects.requireNonNull(client).producer;
        List<Sent> sent = new ArrayList<>(batch.tickets().size());
        boolean committing = false;
        try {
            producer.beginTransaction();
            for (Ticket ticket : batch.tickets()) {
                Reply reply = ticket.reply();
                send(new Sent(ticket, false, producer.send(placed(reply.event(), ticket, producer))), sent);
                if (reply.deadLetter() != null) {
                    send(new Sent(ticket, true, producer.send(reply.deadLetter())), sent);
                }
            }
            producer.sendOffsetsToTransaction(batch.offsets(), group);
            committing = true;
            producer.commitTransaction();
            return Result.COMMITTED;
        } catch (KafkaException | IllegalStateException e) {
            if (Failures.isFatal(e)) {
                throw e;
            }
            LOG.warn(
                    "A transaction of {} events failed; what did not commit is sent again: {}",
                    batch.tickets().size(),
                    secrets.describe(e));
            // A call that timed out may still succeed, and allows only a retry or closing the producer.
            boolean aborted = !(e instanceof TimeoutException || e instanceof InterruptException) && abort(producer);
            replaceWhatIsTooLarge(sent);
            if (!aborted) {
                close();
            }
            return committing && !aborted ? Result.IN_DOUBT : Result.ABORTED;
        }
    }

    @Override
    public void close() {
        Client closing = client;
        client = null;
        prepared = false;
        if (closing != null) {
            closing.binder.close();
            closing.producer.close(Duration.ZERO);
        }
    }

    /** Kafka would scatter events with no key; this keeps those of one partition in order. */
    private static ProducerRecord<byte[], byte[]> placed(
            ProducerRecord<byte[], byte[]> event, Ticket ticket, Producer<byte[], byte[]> producer) {
        if (event.key() != null) {
            return event;
        }
        int partition = ticket.partition().partition()
                % Math.max(1, producer.partitionsFor(event.topic()).size());
        return new ProducerRecord<>(event.topic(), partition, event.key(), event.value(), event.headers());
    }

    private boolean abort(Producer<byte[], byte[]> producer) {
        try {
            producer.abortTransaction();
            return true;
        } catch (KafkaException | IllegalStateException e) {
            LOG.debug("The producer cannot abort, and is replaced: {}", secrets.describe(e));
            return false;
        }
    }

    /** A suspect's record is awaited, so that if it is too large no later record shares its error. */
    private void send(Sent record, List<Sent> sent) {
        sent.add(record);
        Throwable failure = suspects.contains(record.ticket) ? failure(record, SUSPECT_WAIT_MS) : null;
        if (failure != null) {
            throw new KafkaException(failure.getMessage(), failure);
        }
    }

    /**
     * A record that is too large stays too large, so a smaller one takes its place. But the producer gives the same
     * error to every record that was still queued, so only a record that has it alone is to blame.
     */
    private void replaceWhatIsTooLarge(List<Sent> sent) {
        boolean settled = sent.stream().allMatch(record -> record.receipt.isDone());
        List<Sent> blamed = sent.stream()
                .filter(record -> failure(record, 0) instanceof RecordTooLargeException)
                .toList();
        blamed.forEach(record -> suspects.add(record.ticket));
        if (settled && blamed.size() == 1) {
            Ticket ticket = blamed.get(0).ticket;
            boolean deadLetter = blamed.get(0).deadLetter;
            LOG.warn(
                    "The {} for {} is too large, and a smaller one replaces it",
                    deadLetter ? "dead letter" : "event",
                    ticket);
            backlog.answer(
                    ticket, deadLetter ? replies.withSmallerDeadLetter(ticket) : replies.withSmallerEvent(ticket));
        }
    }

    private static @Nullable Throwable failure(Sent record, long waitMillis) {
        try {
            record.receipt.get(waitMillis, TimeUnit.MILLISECONDS);
            return null;
        } catch (ExecutionException e) {
            return e.getCause();
        } catch (java.util.concurrent.TimeoutException e) {
            return e;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return e;
        }
    }
}
