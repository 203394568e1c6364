package org.netzplan.worker.internal.outbox;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerGroupMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.errors.InterruptException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.answer.Replies;
import org.netzplan.worker.internal.backlog.Backlog;
import org.netzplan.worker.internal.backlog.Batch;
import org.netzplan.worker.internal.backlog.Reply;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.health.Failures;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Publishes replies and their offsets in one transaction. It belongs to the publishing thread. */
final class Publisher {
    private static final Logger LOG = LoggerFactory.getLogger(Publisher.class);

    /**
     * @param inDoubt whether the transaction may have committed all the same. Once a producer is prepared again the
     *     broker has decided, and the group's committed offsets tell how.
     */
    record Failure(Throwable cause, boolean inDoubt) {}

    private record Sent(Ticket ticket, boolean deadLetter, Future<RecordMetadata> receipt) {}

    private final Producers producers;
    private final Backlog backlog;
    private final Replies replies;
    /** Tickets that may have a record that is too large. They are forgotten with the ticket. */
    private final Set<Ticket> suspects = Collections.newSetFromMap(new WeakHashMap<>());

    Publisher(Producers producers, Backlog backlog, Replies replies) {
        this.producers = producers;
        this.backlog = backlog;
        this.replies = replies;
    }

    /**
     * Returns null if the batch has committed. A producer must be prepared.
     *
     * @param group lets the broker refuse the offsets of a worker that no longer owns the partitions
     */
    @Nullable
    Failure publish(Batch batch, ConsumerGroupMetadata group) {
        Producer<byte[], byte[]> producer = producers.current();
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
            return null;
        } catch (KafkaException | IllegalStateException e) {
            if (Failures.isFatal(e)) {
                throw e;
            }
            // A call that timed out may still succeed, and allows only a retry or closing the producer.
            boolean aborted = !(e instanceof TimeoutException || e instanceof InterruptException) && abort(producer);
            replaceWhatIsTooLarge(sent);
            if (!aborted) {
                producers.close();
            }
            return new Failure(e, committing && !aborted);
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

    private static boolean abort(Producer<byte[], byte[]> producer) {
        try {
            producer.abortTransaction();
            return true;
        } catch (KafkaException | IllegalStateException e) {
            LOG.debug(
                    "The producer cannot abort, and is replaced: {}",
                    e.getClass().getSimpleName());
            return false;
        }
    }

    /** A suspect's record is awaited, up to its delivery timeout, so that if it is too large no later record shares its error. */
    private void send(Sent record, List<Sent> sent) {
        sent.add(record);
        Throwable failure = suspects.contains(record.ticket) ? failure(record, Long.MAX_VALUE) : null;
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
        List<Sent> blamed =
                sent.stream().filter(record -> isTooLarge(failure(record, 0))).toList();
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

    /** For the producer or the topic, or for a segment of the topic's log. */
    private static boolean isTooLarge(@Nullable Throwable failure) {
        return failure instanceof RecordTooLargeException || failure instanceof RecordBatchTooLargeException;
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
