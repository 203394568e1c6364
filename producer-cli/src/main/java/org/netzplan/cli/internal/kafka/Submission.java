package org.netzplan.cli.internal.kafka;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.Future;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.output.Results;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;
import org.netzplan.schemas.internal.api.terms.RegistryException;

/** The requests of one run of {@code submit}, in the order of the files, and their answers so far. */
public final class Submission {
    /** Comes back on the event, and so tells it from any other with the same request id. */
    static final String HEADER = "netzplan-submission";

    private static final Duration HINT_AFTER = Duration.ofSeconds(10);

    /** A request and its answer. Events stay encoded until their turn, which takes far less memory. */
    public static final class Slot {
        public final String requestId;

        @Nullable
        public ScheduleRequest request;

        @Nullable
        public ScheduleEvent refusal;

        @Nullable
        public Future<RecordMetadata> receipt;

        private byte @Nullable [] answer;

        private Slot(String requestId) {
            this.requestId = requestId;
        }

        private boolean isAnswered() {
            return refusal != null || answer != null;
        }
    }

    private final String mark = UUID.randomUUID() + "/";
    private final List<Slot> slots = new ArrayList<>();
    private int delivered;

    public Slot add(String requestId) {
        Slot slot = new Slot(requestId);
        slots.add(slot);
        return slot;
    }

    public List<Slot> slots() {
        return slots;
    }

    /** The header of the request that was added last. */
    public Header header() {
        return new RecordHeader(HEADER, (mark + (slots.size() - 1)).getBytes(UTF_8));
    }

    /**
     * Hands the events to the results in order, until all have come or none has come for the time of patience.
     *
     * @param feed null if nothing was sent
     */
    public void await(@Nullable EventFeed feed, Results results, Duration patience)
            throws InterruptedException, RegistryException {
        results.expect(slots.size());
        long lastNews = System.nanoTime();
        boolean mayHint = true;
        deliver(feed, results, false);
        while (feed != null && delivered < slots.size()) {
            for (ConsumerRecord<byte[], byte[]> message : feed.poll()) {
                if (accept(message)) {
                    lastNews = System.nanoTime();
                    mayHint = false;
                }
            }
            deliver(feed, results, false);
            Duration silence = Duration.ofNanos(System.nanoTime() - lastNews);
            if (delivered < slots.size() && silence.compareTo(patience) > 0) {
                List<Slot> missing = slots.subList(delivered, slots.size()).stream()
                        .filter(slot -> !slot.isAnswered())
                        .toList();
                deliver(feed, results, true);
                results.fail("timed out after " + patience.toSeconds() + " s without an event for "
                        + quote(missing.get(0).requestId)
                        + (missing.size() > 1 ? " and " + (missing.size() - 1) + " more" : "")
                        + ". What was submitted stays in Kafka: check that a worker runs, or raise --timeout");
            } else if (mayHint && silence.compareTo(HINT_AFTER) > 0) {
                mayHint = false;
                Terminal.warn("submitted, but no event has come yet; is a worker running?");
            }
        }
    }

    private boolean accept(ConsumerRecord<byte[], byte[]> message) {
        Header header = message.headers().lastHeader(HEADER);
        String value = header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
        if (!value.startsWith(mark) || !value.substring(mark.length()).matches("\\d{1,9}")) {
            return false;
        }
        int position = Integer.parseInt(value.substring(mark.length()));
        if (position < delivered
                || position >= slots.size()
                || slots.get(position).isAnswered()) {
            return false;
        }
        slots.get(position).answer = Objects.requireNonNullElse(message.value(), new byte[0]);
        return true;
    }

    private void deliver(@Nullable EventFeed feed, Results results, boolean pastGaps)
            throws InterruptedException, RegistryException {
        while (delivered < slots.size() && (pastGaps || slots.get(delivered).isAnswered())) {
            Slot slot = slots.get(delivered++);
            if (slot.refusal != null) {
                results.add(null, slot.refusal);
            } else if (feed != null && slot.answer != null) {
                try {
                    results.add(slot.request, feed.decode(slot.answer));
                } catch (MalformedMessageException e) {
                    results.fail("the event of " + quote(slot.requestId) + " cannot be read: "
                            + Events.text(e.getMessage()));
                }
            }
            slot.request = null;
            slot.answer = null;
        }
    }
}
