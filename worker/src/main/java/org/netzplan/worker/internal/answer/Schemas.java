package org.netzplan.worker.internal.answer;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.header.Header;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Envelope;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.worker.internal.backlog.Standing.Step;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.backlog.Wait;
import org.netzplan.worker.internal.health.Reminder;
import org.netzplan.worker.internal.metrics.WorkerMetrics;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Finds the schemas of records, and lets a ticket wait for the registry without a thread. Thread-safe. */
final class Schemas {
    private static final Logger LOG = LoggerFactory.getLogger(Schemas.class);
    private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(500);
    /** A request begins with its id, so reading this much of it is enough. */
    private static final long ID_BYTES = 64 << 10;

    private final Codec<ScheduleRequest> codec;
    private final WorkerMetrics metrics;
    private final Reminder registryDown = new Reminder(LOG);

    Schemas(Codec<ScheduleRequest> codec, WorkerMetrics metrics) {
        this.codec = codec;
        this.metrics = metrics;
    }

    /** Gives the ticket its envelope, or else returns a wait that ends when it has one. */
    @Nullable
    Wait open(Ticket ticket) {
        if (ticket.envelope() != null) {
            return null;
        }
        Lookup lookup = new Lookup(ticket);
        return lookup.isOver() ? null : new Wait(Step.AWAIT_REGISTRY, lookup::isOver);
    }

    /** The id of a request that is not to be read as a whole; empty if it cannot be had at once. */
    String requestId(Ticket ticket) {
        try {
            return open(ticket) == null
                    ? Objects.requireNonNull(ticket.envelope()).read(ID_BYTES).getRequestId()
                    : "";
        } catch (MalformedMessageException e) {
            return e.requestId();
        }
    }

    /** After a failure it pauses, and asks again. */
    private final class Lookup {
        private final Ticket ticket;
        private CompletableFuture<Envelope<ScheduleRequest>> answer;
        private long asked;

        Lookup(Ticket ticket) {
            this.ticket = ticket;
            answer = ask();
        }

        boolean isOver() {
            if (!answer.isDone() || (answer.isCompletedExceptionally() && System.nanoTime() - asked < PAUSE_NANOS)) {
                return false;
            }
            try {
                ticket.envelope(answer.join());
                return true;
            } catch (CompletionException e) {
                metrics.registryError();
                registryDown.warn("Waiting: " + Events.text(String.valueOf(e.getCause())));
                answer = ask();
                return false;
            }
        }

        private CompletableFuture<Envelope<ScheduleRequest>> ask() {
            byte[] named = null;
            for (Header header : ticket.headers()) {
                named = header.key().equals(Codec.SCHEMA_HEADER) ? header.value() : named;
            }
            asked = System.nanoTime();
            return codec.open(ticket.value(), named);
        }
    }
}
