import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

/** Sends one project to Netzplan and prints its schedule. It needs netzplan-schemas and kafka-clients. */
public final class ErpClient {
    private static final Duration TIMEOUT = Duration.ofSeconds(60);

    public static void main(String[] args) throws Exception {
        if (args.length < 1 || args.length > 2) {
            System.err.println("Usage: ErpClient HOST:PORT [TOPIC_PREFIX]");
            System.exit(2);
        }
        ScheduleEvent event = schedule(project(), args[0], args.length == 2 ? args[1] : "netzplan");
        System.out.println(event.getRequestId() + " " + event.getStatus());
        if (event.getStatus() != Status.SCHEDULED) {
            System.err.println(event);
            System.exit(1);
        }
        for (ScheduledActivity activity : event.getSchedule().getActivities()) {
            System.out.println(activity.getId() + " " + activity.getStart() + " " + activity.getFinish());
        }
    }

    static ScheduleRequest project() {
        return ScheduleRequest.newBuilder()
                .setRequestId("batch-17")
                .setResources(List.of(
                        Resource.newBuilder().setId("oven").setCapacity(1).build(),
                        Resource.newBuilder().setId("staff").setCapacity(3).build()))
                .setActivities(List.of(
                        Activity.newBuilder().setId("mix").setDuration(3)
                                .setDemands(Map.of("staff", 2)).setRelease(1L).build(),
                        Activity.newBuilder().setId("bake").setDuration(5)
                                .setDemands(Map.of("oven", 1, "staff", 1)).build()))
                .setLags(List.of(Lag.newBuilder().setFrom("mix").setTo("bake").setMax(2L).build()))
                .build();
    }

    static ScheduleEvent schedule(ScheduleRequest request, String servers, String prefix)
            throws IOException, ExecutionException, InterruptedException, TimeoutException {
        // Only read_committed hides the events of a transaction that was aborted.
        Map<String, Object> reading = Map.of("bootstrap.servers", servers, "isolation.level", "read_committed");
        Map<String, Object> writing = Map.of("bootstrap.servers", servers, "max.request.size", 17 << 20);
        try (var consumer = new KafkaConsumer<>(reading, new ByteArrayDeserializer(), new ByteArrayDeserializer());
                var producer = new KafkaProducer<>(writing, new ByteArraySerializer(), new ByteArraySerializer())) {
            // The ends are noted before sending, so that the event cannot slip past.
            List<TopicPartition> partitions = consumer.partitionsFor(prefix + ".events").stream()
                    .map(info -> new TopicPartition(info.topic(), info.partition()))
                    .toList();
            if (partitions.isEmpty()) {
                throw new IllegalStateException("The topic " + prefix + ".events is missing: start a worker");
            }
            consumer.assign(partitions);
            consumer.endOffsets(partitions).forEach(consumer::seek);

            // Headers come back on the event. A request id may be reused; this one never is.
            Header mark = new RecordHeader("correlation-id", UUID.randomUUID().toString().getBytes(UTF_8));
            ByteArrayOutputStream value = new ByteArrayOutputStream();
            ScheduleRequest.getEncoder().encode(request, value);
            byte[] key = request.getRequestId().getBytes(UTF_8);
            producer.send(new ProducerRecord<>(prefix + ".requests", null, key, value.toByteArray(), List.of(mark))).get();

            Instant deadline = Instant.now().plus(TIMEOUT);
            while (Instant.now().isBefore(deadline)) {
                for (ConsumerRecord<byte[], byte[]> record : consumer.poll(Duration.ofSeconds(1))) {
                    if (mark.equals(record.headers().lastHeader(mark.key()))) {
                        return ScheduleEvent.getDecoder().decode(record.value());
                    }
                }
            }
            throw new TimeoutException("No event came: is a worker running?");
        }
    }
}
