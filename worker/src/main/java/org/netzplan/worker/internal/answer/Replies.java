package org.netzplan.worker.internal.answer;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Source;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryException;
import org.netzplan.worker.internal.backlog.Cut;
import org.netzplan.worker.internal.backlog.Reply;
import org.netzplan.worker.internal.backlog.Ticket;
import org.netzplan.worker.internal.metrics.Summary;

/** Makes the records that answer a ticket, and smaller ones if Kafka finds them too large. Thread-safe. */
public final class Replies {
    private static final int SMALL_BYTES = 512;
    private static final int FEW_HEADERS = 16;

    private final Codec<ScheduleEvent> codec;
    private final String eventsTopic;
    private final String deadLettersTopic;

    public Replies(Codec<ScheduleEvent> codec, String eventsTopic, String deadLettersTopic) {
        this.codec = codec;
        this.eventsTopic = eventsTopic;
        this.deadLettersTopic = deadLettersTopic;
    }

    /** Registers the event's schemas, which must precede the first reply. */
    public void register() throws RegistryException {
        codec.register();
    }

    /** The version in which to answer a record that cannot be read. */
    int defaultVersion() {
        return codec.defaultVersion();
    }

    int version(int requestVersion) throws MalformedMessageException {
        return codec.answerVersion(requestVersion);
    }

    Reply of(Ticket ticket, ScheduleEvent event, int version) {
        List<Header> headers = new ArrayList<>(ticket.headers());
        // These speak of the request's value, and would be false of the event.
        headers.removeIf(header -> header.key().equals(Codec.SCHEMA_HEADER) || header instanceof Cut);
        return new Reply(
                event.getRequestId(),
                version,
                Summary.of(event),
                record(eventsTopic, ticket.key(), encode(ticket, event, version), headers),
                null);
    }

    Reply withDeadLetter(Ticket ticket, ScheduleEvent event, int version, String cause) {
        List<Header> headers = new ArrayList<>(ticket.headers());
        headers.add(header("netzplan.error", SafeText.shorten(cause, SMALL_BYTES / 4)));
        headers.add(header("netzplan.topic", ticket.partition().topic()));
        headers.add(header("netzplan.partition", ticket.partition().partition()));
        headers.add(header("netzplan.offset", ticket.offset()));
        return of(ticket, event, version).with(record(deadLettersTopic, ticket.key(), ticket.value(), headers));
    }

    /** Gives up the largest part of the event's record: the event for a rejection, large headers, or the key. */
    public Reply withSmallerEvent(Ticket ticket) {
        Reply reply = ticket.reply();
        ProducerRecord<byte[], byte[]> record = reply.event();
        ScheduleEvent rejection = Events.rejected(
                SafeText.shorten(reply.requestId(), SMALL_BYTES / 4),
                "",
                "the event is too large to send (" + Ticket.length(record.value())
                        + " bytes); split the request, or raise max.message.bytes and segment.bytes of the topic "
                        + eventsTopic
                        + " and the worker's max.request.size");
        rejection.setMethod(reply.summary().method());
        byte[] value = encode(ticket, rejection, reply.version());
        ProducerRecord<byte[], byte[]> lighter = lighterEnvelope(record);
        long savedByRejecting = (long) Ticket.length(record.value()) - value.length;
        if (lighter != null && bytes(record) - bytes(lighter) >= savedByRejecting) {
            return new Reply(reply.requestId(), reply.version(), reply.summary(), lighter, reply.deadLetter());
        }
        if (savedByRejecting <= 0) {
            throw tooTight(eventsTopic);
        }
        return new Reply(
                reply.requestId(),
                reply.version(),
                Summary.of(rejection),
                record(eventsTopic, record.key(), value, record.headers()),
                reply.deadLetter());
    }

    /** Gives up large headers, the key or three quarters of the value, whichever saves most. */
    public Reply withSmallerDeadLetter(Ticket ticket) {
        Reply reply = ticket.reply();
        ProducerRecord<byte[], byte[]> record = Objects.requireNonNull(reply.deadLetter());
        ProducerRecord<byte[], byte[]> smaller = lighterEnvelope(record);
        int length = Ticket.length(record.value());
        if (smaller == null || bytes(record) - bytes(smaller) < length) {
            if (length == 0) {
                throw tooTight(deadLettersTopic);
            }
            smaller =
                    record(deadLettersTopic, record.key(), Arrays.copyOf(record.value(), length / 4), record.headers());
        }
        smaller.headers().remove(Cut.KEY).add(header(Cut.KEY, true));
        return reply.with(smaller);
    }

    private static @Nullable ProducerRecord<byte[], byte[]> lighterEnvelope(ProducerRecord<byte[], byte[]> record) {
        List<Header> all = List.of(record.headers().toArray());
        List<Header> small = all.stream()
                .filter(header -> header.key().length() <= SMALL_BYTES && Ticket.length(header.value()) <= SMALL_BYTES)
                .toList();
        // Later headers override earlier ones, and ours come last. One more is the mark of a truncated dead letter.
        if (small.size() < all.size() || all.size() > FEW_HEADERS + 1) {
            return record(
                    record.topic(),
                    record.key(),
                    record.value(),
                    small.subList(Math.max(0, small.size() - FEW_HEADERS), small.size()));
        }
        return Ticket.length(record.key()) > SMALL_BYTES ? record(record.topic(), null, record.value(), all) : null;
    }

    private byte[] encode(Ticket ticket, ScheduleEvent event, int version) {
        event.setSource(
                new Source(ticket.partition().topic(), ticket.partition().partition(), ticket.offset()));
        try {
            return codec.encode(event, version);
        } catch (RegistryException e) {
            throw new IllegalStateException("The event schema was not registered at the start", e);
        }
    }

    private static KafkaException tooTight(String topic) {
        return new KafkaException("The topic " + topic
                + " refuses even the smallest record; raise its max.message.bytes and segment.bytes");
    }

    private static long bytes(ProducerRecord<byte[], byte[]> record) {
        return Ticket.bytes(record.key(), record.value(), record.headers());
    }

    private static ProducerRecord<byte[], byte[]> record(
            String topic, byte @Nullable [] key, byte @Nullable [] value, Iterable<Header> headers) {
        List<Header> copy = new ArrayList<>();
        headers.forEach(copy::add);
        return new ProducerRecord<>(topic, null, key, value, copy);
    }

    private static Header header(String key, Object value) {
        return new RecordHeader(key, value.toString().getBytes(UTF_8));
    }
}
