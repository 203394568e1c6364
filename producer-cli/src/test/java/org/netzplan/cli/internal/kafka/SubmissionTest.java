package org.netzplan.cli.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.PartitionInfo;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Test;
import org.netzplan.cli.internal.Cli;
import org.netzplan.cli.internal.input.Inputs;
import org.netzplan.cli.internal.output.Outputs;
import org.netzplan.cli.internal.output.Results;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.MessageType;

/** What needs no broker. The tests with one are in the sandbox. */
class SubmissionTest {
    private static final TopicPartition PARTITION = new TopicPartition("events", 0);
    private static final Codec<ScheduleEvent> CODEC = Codec.singleObject(MessageType.EVENT);

    private final MockConsumer<byte[], byte[]> consumer = new MockConsumer<>("earliest");
    private final Submission submission = new Submission();
    private long offset;

    private EventFeed feed() {
        consumer.updatePartitions("events", List.of(new PartitionInfo("events", 0, null, null, null)));
        consumer.updateEndOffsets(Map.of(PARTITION, 0L));
        return new EventFeed(consumer, "events", CODEC, false);
    }

    private static Header submit(Submission to) {
        to.add("reused");
        return to.header();
    }

    private void answer(Header header, String message) throws IOException {
        ConsumerRecord<byte[], byte[]> event =
                new ConsumerRecord<>("events", 0, offset++, null, CODEC.encode(Events.unresolved("reused", message)));
        event.headers().add(header);
        consumer.addRecord(event);
    }

    private Cli await(EventFeed feed, Duration patience) {
        Outputs outputs = new Outputs();
        outputs.display.json = true;
        return Cli.capture("", new ByteArrayOutputStream(), () -> {
            try (Results results = new Results(outputs, new Inputs())) {
                submission.await(feed, results, patience);
                return results.status();
            }
        });
    }

    @Test
    void findsItsOwnEventsAmongOthersOfTheSameIdAndKeepsTheOrderOfTheFiles() throws IOException {
        EventFeed feed = feed();
        Header first = submit(submission);
        submission.add("bad").refusal = Events.rejected("bad", "", "wrong");
        Header second = submit(submission);
        answer(submit(new Submission()), "another sender's");
        answer(new RecordHeader(Submission.HEADER, null), "no value");
        answer(second, "second");
        answer(first, "first");
        Cli run = await(feed, Duration.ofMinutes(1));
        assertThat(run.each("/message")).containsExactly("first", "", "second");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aTimeoutStillPrintsWhatHasCome() throws IOException {
        EventFeed feed = feed();
        submit(submission);
        answer(submit(submission), "second");
        Cli run = await(feed, Duration.ofMillis(50));
        assertThat(run.each("/message")).containsExactly("second");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("timed out", "\"reused\"", "--timeout");
    }

    @Test
    void aRejectedRequestNeedsNoBroker() throws IOException {
        Cli run = Cli.piped("{\"lags\": 1}", "submit", "--wait", "--json", "--bootstrap-servers", "127.0.0.1:0", "-");
        assertThat(run.each("/status")).containsExactly("REJECTED");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aRequestOverTheRecordLimitIsRejected() {
        String activities = IntStream.range(0, 20_000)
                .mapToObj(i -> "{\"id\":\"" + i + "x".repeat(900) + "\",\"duration\":1}")
                .collect(Collectors.joining(",", "{\"activities\":[", "]}"));
        Cli run = Cli.piped(activities, "submit", "--bootstrap-servers", "127.0.0.1:0", "-");
        assertThat(run.out()).contains("REJECTED", "16 MiB");
        assertThat(run.status()).isEqualTo(2);
    }

    @Test
    void aChartNeedsWait() {
        Cli run = Cli.run("submit", "--gantt", "x.html", "-");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("need --wait");
    }
}
