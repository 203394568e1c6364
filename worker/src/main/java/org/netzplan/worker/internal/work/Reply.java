package org.netzplan.worker.internal.work;

import org.apache.kafka.clients.producer.ProducerRecord;
import org.jspecify.annotations.Nullable;
import org.netzplan.worker.internal.metrics.Summary;

/**
 * What is published for one record.
 *
 * @param deadLetter the record itself, if it was no request or the solver failed on it
 */
public record Reply(
        String requestId,
        Summary summary,
        ProducerRecord<byte[], byte[]> event,
        @Nullable ProducerRecord<byte[], byte[]> deadLetter) {

    long bytes() {
        return Ticket.length(event.value()) + (deadLetter == null ? 0L : Ticket.length(deadLetter.value()));
    }
}
