package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.junit.jupiter.api.Test;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** The largest records, all at once, through default topics into a worker with a heap of 1 GB and many threads. */
class LimitsIT extends OnKafka {
    private static final int PARTITIONS = 4;

    @Test
    void whatIsUnderTheLimitsIsScheduledAndWhatIsOverIsRefused() throws IOException {
        Child worker = netzplan("worker", stage.workerFlags("--threads=8", "--partitions=" + PARTITIONS));
        worker.awaitReady();
        List<byte[]> largest = List.of(
                Stage.encode(large(Limits.ACTIVITIES, Limits.LAGS, 1)), Stage.encode(large(Limits.ACTIVITIES, 0, 75)));
        assertThat(largest)
                .allMatch(bytes -> bytes.length > Limits.RECORD_BYTES * 0.85 && bytes.length <= Limits.RECORD_BYTES);
        send(0, largest.get(0));
        send(1, largest.get(1));
        send(2, largest.get(0));
        send(3, Stage.encode(ordersThatExpandToTheLimit()));
        for (int answered = 0; answered < PARTITIONS; ) {
            for (ScheduleEvent event : stage.takeEvents(1)) {
                assertThat(event.getStatus())
                        .as("%s %s", event.getMessage(), event.getErrors())
                        .isEqualTo(Status.SCHEDULED);
                assertThat(event.getSchedule().getActivities().size()).isEqualTo(Limits.ACTIVITIES);
                answered++;
            }
        }

        send(0, Stage.encode(large(Limits.ACTIVITIES + 1, 0, 0)));
        assertThat(stage.takeEvents(1).get(0).getErrors())
                .extracting(RequestError::getPath)
                .containsExactly("activities");
        assertThat(worker.log()).doesNotContain("OutOfMemory");
    }

    @Test
    void recordsThatUnpackToMoreThanTheHeapAreAllAnswered() throws Exception {
        stage.create(Topic.requests(stage.requests()));
        Stage compressing = closing(new Stage(
                address(),
                "unused",
                Map.of("compression.type", "zstd", "max.request.size", 256 << 20, "buffer.memory", 256 << 20)));
        byte[] zeros = new byte[4 << 20];
        IntStream.range(0, 60)
                .forEach(number -> compressing.send(new ProducerRecord<>(stage.requests(), 0, null, zeros)));
        List<Header> trace = List.of(new RecordHeader("traceparent", new byte[] {'t'}));
        byte[] key = {'k'};
        compressing.send(
                new ProducerRecord<>(stage.requests(), 0, key, Arrays.copyOf(request("huge"), 200 << 20), trace));
        compressing.send(new ProducerRecord<>(
                stage.requests(), 0, key, request("laden"), Collections.nCopies(2_000_000, trace.get(0))));
        compressing.send(new ProducerRecord<>(stage.requests(), 0, key, request("good")));
        compressing.flush();
        Child worker = smallWorker(160, "--partitions=1", "--kafka=compression.type=zstd");

        List<ConsumerRecord<byte[], byte[]>> records = stage.take(stage.events(), 63);
        List<ScheduleEvent> events = records.stream().map(Stage::decode).toList();
        assertThat(events)
                .extracting(event -> event.getSource().getOffset())
                .isEqualTo(LongStream.range(0, 63).boxed().toList());
        assertThat(events.subList(60, 63))
                .extracting(event -> event.getRequestId() + " " + event.getStatus())
                .containsExactly("huge REJECTED", "laden REJECTED", "good SCHEDULED");
        assertThat(events.get(60).getErrors().get(0).getMessage()).contains((200 << 20) + " bytes", "16 MiB");
        assertThat(records.get(60).key()).isEqualTo(key);
        assertThat(records.get(60).headers()).containsExactlyElementsOf(trace);
        assertThat(events.get(61).getErrors().get(0).getMessage()).contains("headers");
        assertThat(worker.log()).doesNotContain("OutOfMemory");
    }

    @Test
    void whatTheHeapOrAnEventCannotHoldIsRefusedWithoutASolve() throws Exception {
        Child worker = smallWorker(256, "--partitions=1");
        worker.awaitReady();
        ScheduleRequest wordy = ordersThatExpandToTheLimit();
        wordy.getOrders().forEach(order -> order.setId(order.getId() + "-".repeat(700)));
        List.of(large(Limits.ACTIVITIES, Limits.LAGS, 1), ordersThatExpandToTheLimit(), wordy, project("good"))
                .forEach(request -> send(0, Stage.encode(request)));

        List<ScheduleEvent> events = stage.takeEvents(4);
        assertThat(events)
                .extracting(event -> event.getRequestId() + " " + event.getStatus())
                .containsExactly("large REJECTED", "large REJECTED", "large REJECTED", "good SCHEDULED");
        assertThat(events.subList(0, 2))
                .allSatisfy(event ->
                        assertThat(event.getErrors().get(0).getMessage()).containsPattern("-Xmx\\d+m"));
        assertThat(events.get(2).getErrors().get(0).getMessage()).contains("event would be too large");
        assertThat(worker.log()).doesNotContain("OutOfMemory", "solver failed");
    }

    private Child smallWorker(int mebibytes, String... flags) throws IOException {
        List<String> options = List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Xmx" + mebibytes + "m");
        return start(Child.netzplan(options, "worker", stage.workerFlags(flags)));
    }

    private static ScheduleRequest ordersThatExpandToTheLimit() {
        ScheduleRequest request = large(100, 0, 40);
        List<Operation> routing = request.getActivities().stream()
                .map(step -> Operation.newBuilder()
                        .setId(step.getId())
                        .setPerUnit(1)
                        .setDemands(step.getDemands())
                        .build())
                .toList();
        request.setActivities(List.of());
        request.setProducts(
                List.of(Product.newBuilder().setId("p").setRouting(routing).build()));
        request.setOrders(IntStream.range(0, Limits.ACTIVITIES / routing.size())
                .mapToObj(number ->
                        Order.newBuilder().setId(id(number)).setProduct("p").build())
                .toList());
        return request;
    }

    /** Ids of at most four characters leave room for a million lags. */
    private static ScheduleRequest large(int activities, int lags, int demands) {
        ScheduleRequest request = project("large");
        request.setOptions(Options.newBuilder().build());
        request.setResources(IntStream.range(0, Limits.RESOURCES)
                .mapToObj(number -> Resource.newBuilder()
                        .setId(id(number))
                        .setCapacity(Limits.ACTIVITIES)
                        .build())
                .toList());
        List<Map<String, Integer>> needs = IntStream.range(0, Limits.RESOURCES)
                .mapToObj(first -> IntStream.range(first, first + demands)
                        .boxed()
                        .collect(Collectors.toMap(number -> id(number % Limits.RESOURCES), number -> 1)))
                .toList();
        request.setActivities(IntStream.range(0, activities)
                .mapToObj(number -> Activity.newBuilder()
                        .setId(id(number))
                        .setDuration(1 + number % 9)
                        .setDemands(needs.get(number % needs.size()))
                        .build())
                .toList());
        request.setLags(IntStream.range(0, lags)
                .mapToObj(number -> {
                    int from = number % (activities - 100);
                    return new Lag(
                            id(from),
                            id(from + 1 + number / (activities - 100)),
                            LagType.FINISH_START,
                            0L,
                            null,
                            null,
                            null,
                            null);
                })
                .toList());
        return request;
    }

    private static String id(int number) {
        return Integer.toString(number, Character.MAX_RADIX);
    }
}
