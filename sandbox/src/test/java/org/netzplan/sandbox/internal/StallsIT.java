package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.clients.producer.RecordMetadata;
import org.junit.jupiter.api.Test;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.worker.internal.api.Worker;

/** A worker that cannot go on says so, and goes on when it can. */
class StallsIT extends OnKafka {
    private static final String IMPATIENT = "--stall-after-ms=500";

    private static void awaitStall(Worker worker, String... words) {
        Await.until("a stall that names " + List.of(words), () -> worker.obstacle()
                .filter(obstacle -> List.of(words).stream().allMatch(obstacle::contains))
                .isPresent());
        assertThat(metric(worker, "netzplan_stalled_partitions")).isPositive();
    }

    @Test
    void aTransactionThatStaysOpenIsNamedUntilItEnds() throws Exception {
        Worker worker = worker(PLANNER, IMPATIENT);
        Producer<byte[], byte[]> other = transactionalProducer();
        for (String topic : List.of(stage.requests(), stage.events())) {
            other.beginTransaction();
            other.send(new ProducerRecord<>(topic, 1, null, request("open"))).get();
            awaitStall(worker, topic + "-1", "transaction is open");
            other.abortTransaction();
            Await.until("a ready worker", worker::isReady);
        }
        assertThat(metric(worker, "netzplan_stalled_partitions")).isZero();
    }

    @Test
    void requestsThatWaitForTheRegistryHoldNoThread() throws Exception {
        MockRegistry registry = closing(new MockRegistry());
        Worker worker = worker(
                PLANNER,
                IMPATIENT,
                "--threads=1",
                "--schema-registry-url=" + registry.url(),
                "--schema-registry-user=" + MockRegistry.USER,
                "--schema-registry-password=" + MockRegistry.PASSWORD);
        registry.outage = 403;
        List.of(98, 99).forEach(id -> send(0, new byte[] {0, 0, 0, 0, id.byteValue(), 0}));
        awaitStall(worker, stage.requests() + "-0", "schema registry");

        send(1, request("needs no registry"));
        assertThat(stage.take(stage.events(), 1).get(0).key()).asString().isEqualTo("key-1");
        registry.outage = 0;
        assertThat(stage.take(stage.events(), 2)).hasSize(2);
        Await.until("a ready worker", worker::isReady);
    }

    @Test
    void aTopicThatIsDeletedIsMadeAgainAndTheStreamGoesOn() throws Exception {
        Child worker = netzplan("worker", stage.workerFlags("--partitions=1", IMPATIENT));
        worker.awaitReady();
        Admin admin = closing(stage.admin());
        for (String topic : List.of(stage.events(), stage.requests())) {
            admin.deleteTopics(List.of(topic)).all().get();
            worker.awaitLog("The topic " + topic + " was deleted");
            worker.awaitReady();
            // The stage's own clients would have to get over the loss too.
            try (Stage fresh = new Stage(address(), stage.name())) {
                fresh.send("key", request(topic));
                int events = topic.equals(stage.events()) ? 1 : 2;
                assertThat(fresh.takeEvents(events))
                        .last()
                        .extracting(ScheduleEvent::getRequestId)
                        .isEqualTo(topic);
            }
        }
        assertThat(worker.log()).doesNotContain("Waiting for the Kafka broker");
    }

    /** Kafka catches the exceptions of an interceptor, but an error ends the thread that called it. */
    public static final class Killer implements ProducerInterceptor<byte[], byte[]> {
        @Override
        public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
            return record;
        }

        @Override
        public void onAcknowledgement(RecordMetadata receipt, Exception failure) {
            throw new OutOfMemoryError("as a test");
        }

        @Override
        public void configure(Map<String, ?> properties) {}

        @Override
        public void close() {}
    }

    @Test
    void theDeathOfAThreadOfKafkaEndsTheWorkerWithOne() throws IOException {
        Child worker = netzplan(
                "worker",
                stage.workerFlags("--partitions=1", "--kafka=producer.interceptor.classes=" + Killer.class.getName()));
        worker.awaitReady();
        send(0, request("r"));
        assertThat(worker.awaitExit()).isEqualTo(1);
        assertThat(worker.log()).contains("Fatal: The thread kafka-producer-network-thread has died");
    }
}
