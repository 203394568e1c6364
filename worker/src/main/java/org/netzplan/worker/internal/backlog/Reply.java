package org.netzplan.worker.internal.backlog;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.metrics.Summary;

/**
 * What is published for one record.
 *
 * @param version of the schema that the event is written in
 * @param deadLetter the record itself, if it was no request or the solver failed on it
 */
public record Reply(
        String requestId,
        int version,
        Summary summary,
        ProducerRecord<byte[], byte[]> event,
        @Nullable ProducerRecord<byte[], byte[]> deadLetter)
        implements TicketResult {

    public Reply with(ProducerRecord<byte[], byte[]> letter) {
        return new Reply(requestId, version, summary, event, letter);
    }

    public long bytes() {
        return Ticket.length(event.value()) + (deadLetter == null ? 0L : Ticket.length(deadLetter.value()));
    }
}
