package org.netzplan.worker.internal.kafka;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.errors.TimeoutException;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.netzplan.worker.internal.work.Backlog;
import org.netzplan.worker.internal.work.Batch;
import org.netzplan.worker.internal.work.Reply;
import org.netzplan.worker.internal.work.Ticket;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Decides when finished work is published, and after a failure rewinds to what the broker has committed. */
final class Outbox {
    private static final Logger LOG = LoggerFactory.getLogger(Outbox.class);
    /** A transaction costs as much as many quick solves, so a busy worker gathers replies for this long. */
    private static final long GATHER_NANOS = TimeUnit.MILLISECONDS.toNanos(100);

    private static final long RETRY_NANOS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final Duration REWIND_TIMEOUT = Duration.ofSeconds(2);
    private static final int MOST_TICKETS = 1 << 20;

    private final Consumer<byte[], byte[]> consumer;
    private final Publisher publisher;
    private final Backlog backlog;
    private final WorkerMetrics metrics;
    private long lastAttempt = System.nanoTime() - GATHER_NANOS;
    private int mostTickets = MOST_TICKETS;
    private boolean mustRewind;
    private @Nullable Batch inDoubt;

    Outbox(Consumer<byte[], byte[]> consumer, Publisher publisher, Backlog backlog, WorkerMetrics metrics) {
        this.consumer = consumer;
        this.publisher = publisher;
        this.backlog = backlog;
        this.metrics = metrics;
    }

    /** @param now true to publish without gathering more */
    void flush(boolean now) {
        long waited = System.nanoTime() - lastAttempt;
        if (mustRewind || !publisher.isPrepared()) {
            if (waited < RETRY_NANOS) {
                return;
            }
            mustRewind = !(publisher.prepare() && (!mustRewind || rewind()));
            lastAttempt = System.nanoTime();
            if (mustRewind) {
                return;
            }
        } else if (!now && waited < GATHER_NANOS && backlog.startable() > 0) {
            return;
        }
        Batch batch = backlog.finished(mostTickets);
        if (!batch.offsets().isEmpty()) {
            publish(batch);
            lastAttempt = System.nanoTime();
        }
    }

    private void publish(Batch batch) {
        Publisher.Result result = publisher.publish(batch, consumer.groupMetadata());
        metrics.transaction(result == Publisher.Result.COMMITTED);
        if (result == Publisher.Result.COMMITTED) {
            batch.tickets().forEach(this::count);
            batch.offsets().forEach((partition, offset) -> backlog.committed(partition, offset.offset()));
            mostTickets = Math.min(MOST_TICKETS, 4 * mostTickets);
        } else {
            // Smaller batches get past a slow link, and single out a record that the broker refuses.
            mostTickets = Math.max(1, batch.tickets().size() / 4);
            mustRewind = true;
            inDoubt = result == Publisher.Result.IN_DOUBT ? batch : null;
        }
    }

    /** Goes on from the committed offsets. Replies after them are kept, so an abort costs no second solve. */
    private boolean rewind() {
        Map<TopicPartition, OffsetAndMetadata> committed;
        try {
            committed = consumer.committed(consumer.assignment(), REWIND_TIMEOUT);
        } catch (TimeoutException e) {
            return false;
        }
        Batch doubted = inDoubt;
        inDoubt = null;
        if (doubted != null) {
            for (Ticket ticket : doubted.tickets()) {
                OffsetAndMetadata offset = committed.get(ticket.partition());
                if (offset != null && offset.equals(doubted.offsets().get(ticket.partition()))) {
                    count(ticket);
                }
            }
        }
        committed.forEach((partition, offset) -> {
            if (offset != null) {
                consumer.seek(partition, backlog.committed(partition, offset.offset()));
            }
        });
        return true;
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
