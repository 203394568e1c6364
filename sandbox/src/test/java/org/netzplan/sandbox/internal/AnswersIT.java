package org.netzplan.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.OffsetAndMetadata;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Test;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Source;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.internal.api.Codec;
import org.netzplan.schemas.internal.api.Framing;
import org.netzplan.schemas.internal.api.MessageType;
import org.netzplan.worker.internal.api.Worker;

/** Every record gets its one event, whatever it holds. */
class AnswersIT extends OnKafka {
    @Test
    void theEventKeepsKeyAndHeadersAndIsCountedWithNoTextOfTheSender() throws Exception {
        Worker worker = worker(PLANNER);
        List<Header> headers = List.of(
                new RecordHeader("traceparent", "00-secretive".getBytes(UTF_8)),
                new RecordHeader("correlation-id", null),
                new RecordHeader("correlation-id", new byte[] {7}));
        stage.send(
                new ProducerRecord<>(stage.requests(), 1, "secretive".getBytes(UTF_8), request("secretive"), headers));

        ConsumerRecord<byte[], byte[]> record = stage.take(stage.events(), 1).get(0);
        assertThat(record.key()).asString(UTF_8).isEqualTo("secretive");
        assertThat(record.headers()).containsExactlyElementsOf(headers);
        assertThat(Stage.decode(record).getSource()).isEqualTo(new Source(stage.requests(), 1, 0L));
        assertThat(Requests.violations(project("secretive"), Stage.decode(record)))
                .isEmpty();
        Await.until(
                "the count",
                () -> metric(worker, "netzplan_requests_total", "status=\"SCHEDULED\"", "method=\"DIRECT\"") == 1);
        assertThat(worker.metrics())
                .doesNotContain("secretive")
                .contains("jvm_memory_used_bytes", "kafka_consumer_", "kafka_producer_");
    }

    @Test
    void recordsThatAreNoRequestsAreRejectedAndKept() throws Exception {
        worker(PLANNER);
        byte[] unknown = request("r");
        unknown[5]++;
        List<byte[]> junk = Arrays.asList(
                null,
                new byte[0],
                Arrays.copyOf(request("cut"), 30),
                "{}".getBytes(UTF_8),
                unknown,
                new byte[Limits.RECORD_BYTES + 1]);
        junk.forEach(value -> send(0, value));
        send(0, request("good"));

        List<ScheduleEvent> events = stage.takeEvents(junk.size() + 1);
        List<ConsumerRecord<byte[], byte[]>> dead = stage.drain(stage.deadLetters());
        List<String> causes = List.of("null", "empty", "truncated", "not Avro", "unknown schema", "16 MiB");
        assertThat(dead).hasSameSizeAs(junk);
        for (int at = 0; at < junk.size(); at++) {
            assertThat(events.get(at).getStatus()).isEqualTo(Status.REJECTED);
            assertThat(events.get(at).getErrors().get(0).getMessage()).contains(causes.get(at));
            assertThat(Arrays.equals(dead.get(at).value(), junk.get(at)))
                    .as("the bytes of record %d", at)
                    .isTrue();
            assertThat(header(dead.get(at), "netzplan.offset")).isEqualTo(Integer.toString(at));
            assertThat(header(dead.get(at), "netzplan.error")).contains(causes.get(at));
        }
        assertThat(events.get(2).getRequestId()).isEqualTo("cut");
        assertThat(events.get(junk.size()).getStatus()).isEqualTo(Status.SCHEDULED);
    }

    @Test
    void solverBugsAndBudgetsPastTheCapAreAnswered() throws IOException {
        worker(
                (request, version, cancelled) -> switch (request.getRequestId()) {
                    case "bug" -> throw new IllegalStateException("x".repeat(100_000));
                    case "deep" -> throw new StackOverflowError();
                    case "confused" -> throw new CancellationException();
                    default -> PLANNER.plan(request, version, cancelled);
                },
                "--threads=1",
                "--max-effort=500",
                "--max-time-limit-ms=100");
        ScheduleRequest greedy = project("greedy");
        greedy.setOptions(
                Options.newBuilder().setEffort(501L).setTimeLimitMs(101L).build());
        List.of(request("bug"), request("deep"), request("confused"), Stage.encode(greedy), request("good"))
                .forEach(value -> send(0, value));

        List<ScheduleEvent> events = stage.takeEvents(5);
        assertThat(events)
                .extracting(event -> event.getRequestId() + " " + event.getStatus())
                .containsExactly(
                        "bug UNRESOLVED",
                        "deep UNRESOLVED",
                        "confused UNRESOLVED",
                        "greedy REJECTED",
                        "good SCHEDULED");
        assertThat(events.get(0).getMessage()).contains("fault in Netzplan").hasSizeLessThan(2_001);
        assertThat(events.get(3).getErrors()).hasSize(2);
    }

    @Test
    void whatIsTooLargeForItsTopicIsReplacedAndThePartitionMovesOn() throws Exception {
        stage.create(new Topic(stage.events(), 1, 4_000));
        stage.create(new Topic(stage.deadLetters(), 1, 4_000));
        Worker worker = worker(PLANNER);
        send(0, Stage.encode(LoadRequests.project(7, 500, Method.DIRECT)));
        stage.send(new ProducerRecord<>(
                stage.requests(),
                0,
                new byte[] {1},
                request("heavy"),
                List.of(new RecordHeader("luggage", new byte[5_000]), new RecordHeader("traceparent", new byte[] {'t'
                }))));
        send(0, new byte[20_000]);
        IntStream.range(0, 100).forEach(number -> send(0, request("small")));

        List<ConsumerRecord<byte[], byte[]>> events = stage.take(stage.events(), 103);
        assertThat(events)
                .extracting(event -> Stage.decode(event).getSource().getOffset())
                .isEqualTo(LongStream.range(0, 103).boxed().toList());
        assertThat(Stage.decode(events.get(0)).getErrors().get(0).getMessage())
                .contains("too large", "max.message.bytes");
        assertThat(events.get(1).headers()).extracting(Header::key).containsExactly("traceparent");
        assertThat(events.subList(3, 103))
                .extracting(event -> Stage.decode(event).getStatus())
                .containsOnly(Status.SCHEDULED);
        assertThat(header(stage.take(stage.deadLetters(), 1).get(0), "netzplan.truncated"))
                .isEqualTo("true");
        Await.until("each request counted once", () -> metric(worker, "netzplan_requests_total") == 103);
        assertThat(metric(worker, "netzplan_transactions_aborted_total")).isPositive();
    }

    @Test
    void rawFramingTakesARecordThatStartsWithZero() throws IOException {
        worker(PLANNER, "--framing=raw");
        Codec<ScheduleRequest> requests = new Codec<>(MessageType.REQUEST, Framing.RAW, null, "");
        send(0, requests.encode(project("")));
        ScheduleEvent event = new Codec<>(MessageType.EVENT, Framing.RAW, null, "")
                .decode(stage.take(stage.events(), 1).get(0).value());
        assertThat(event.getErrors()).extracting(RequestError::getPath).containsExactly("requestId");
    }

    @Test
    void anAbortedRequestGetsNoEventAndLeavesNoLag() throws Exception {
        worker(PLANNER);
        Producer<byte[], byte[]> erp = transactionalProducer();
        erp.beginTransaction();
        erp.send(new ProducerRecord<>(stage.requests(), 0, null, request("withdrawn")))
                .get();
        erp.abortTransaction();
        erp.beginTransaction();
        erp.send(new ProducerRecord<>(stage.requests(), 0, null, request("meant")))
                .get();
        erp.commitTransaction();

        assertThat(stage.takeEvents(1)).extracting(ScheduleEvent::getRequestId).containsExactly("meant");
        Admin admin = closing(stage.admin());
        Await.until("an offset past both markers", () -> new OffsetAndMetadata(4)
                .equals(admin.listConsumerGroupOffsets(stage.name())
                        .partitionsToOffsetAndMetadata()
                        .toCompletionStage()
                        .toCompletableFuture()
                        .join()
                        .get(new TopicPartition(stage.requests(), 0))));
    }
}
