package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.consumer.RangeAssignor;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.LoadRequests;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;
import org.netzplan.worker.internal.api.Worker;

/** How slow requests, bounds and rebalances shape the flow of work. */
class FlowIT extends OnKafka {
    private final Gate gate = new Gate();

    @Test
    void slowRequestsRunInParallelAndHoldUpNeitherPollingNorOtherPartitions() throws IOException {
        Worker worker = worker(gate::plan, "--threads=3", "--max-in-flight=40", "--kafka=max.poll.interval.ms=3000");
        IntStream.range(0, 500).forEach(number -> send(0, request(number < 2 ? "slow" : "behind")));
        Await.until("two solves of one partition at once", () -> gate.held.get() == 2);
        IntStream.range(0, 100).forEach(number -> send(1, request("other")));

        assertThat(stage.takeEvents(100)).hasSize(100).allMatch(event -> event.getRequestId()
                .equals("other"));
        Await.until("the lag of the paused partition", () -> metric(worker, "netzplan_consumer_lag") == 500);
        assertThat(metric(worker, "netzplan_in_flight_requests")).isBetween(2.0, 40.0);
        assertThat(metric(worker, "netzplan_requests_total"))
                .as("solved, but not committed")
                .isEqualTo(100);
        int cancelledBefore = gate.cancellations.get();
        Await.pause(4_000);
        assertThat(gate.cancellations)
                .as("a worker that stopped polling would lose its partitions")
                .hasValue(cancelledBefore);
        assertThat(metric(worker, "netzplan_solver_busy_seconds_total")).isGreaterThan(6);
        gate.open();

        assertThat(stage.takeEvents(500))
                .extracting(event -> event.getSource().getOffset())
                .isEqualTo(LongStream.range(0, 500).boxed().toList());
    }

    @Test
    void aRebalanceCancelsTheSolvesOfThePartitionThatMoves() throws Exception {
        worker(gate::plan, "--threads=2");
        send(0, request("slow"));
        send(1, request("slow"));
        Await.until("both solves", () -> gate.held.get() == 2);
        worker(gate::plan, "--threads=2");
        Await.until("the second worker's solve", () -> gate.held.get() == 3 && gate.cancellations.get() == 1);
        gate.open();

        assertThat(stage.takeEvents(2))
                .extracting(ScheduleEvent::getStatus)
                .containsExactly(Status.SCHEDULED, Status.SCHEDULED);
        assertThat(stage.drain(stage.events())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"classic", "consumer"})
    void byKeyOtherKeysPassASlowRequestAndTheNextOwnerAnswersOnlyTheRest(String protocol) throws Exception {
        String flag = "--kafka=consumer.group.protocol=" + protocol;
        Worker first = worker(gate::plan, flag, "--threads=2", "--order-by=key", "--max-in-flight=40");
        send(0, "a", request("slow"));
        send(0, "a", request("behind"));
        IntStream.range(0, 200).forEach(number -> send(0, "key-" + number, request("other")));
        assertThat(stage.takeEvents(200))
                .extracting(ScheduleEvent::getRequestId)
                .containsOnly("other");
        first.close();

        send(0, "key-0", request("last"));
        worker(PLANNER, flag, "--order-by=partition");
        assertThat(stage.takeEvents(3))
                .extracting(ScheduleEvent::getRequestId)
                .containsExactlyInAnyOrder("slow", "behind", "last")
                .containsSubsequence("slow", "behind");
        assertThat(stage.drain(stage.events())).isEmpty();
    }

    @Test
    void aWorkerIsReadyOnlyWhenItsSolverIsWarm() throws IOException {
        Worker worker = closing(stage.worker(
                (request, version, cancelled) -> {
                    request.setRequestId("slow");
                    return gate.plan(request, () -> false);
                },
                "--partitions=1",
                "--warm-up-ms=1000"));
        Await.until("nothing but the warm-up", () -> worker.obstacle().equals(Optional.of("warming up")));
        assertThat(worker.isReady()).isFalse();
        gate.open();
        Await.until("a ready worker", worker::isReady);
    }

    /** Stops a worker inside its transaction, before it has sent the offsets. */
    public static final class Freezer implements ProducerInterceptor<byte[], byte[]> {
        static final AtomicBoolean FROZEN = new AtomicBoolean();
        static final AtomicBoolean THAWED = new AtomicBoolean();

        @Override
        public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
            FROZEN.set(true);
            Await.until("the thaw", THAWED::get);
            return record;
        }

        @Override
        public void configure(Map<String, ?> properties) {}

        @Override
        public void close() {}
    }

    @Test
    void aWorkerThatWakesInItsTransactionAfterATakeoverIsFenced() throws Exception {
        // Members get their partitions in the order of these names, so the only one moves to the second worker.
        String byName = "--kafka=partition.assignment.strategy=" + RangeAssignor.class.getName();
        stage.create(new Topic(stage.requests(), 1, Topic.REQUEST_BYTES));
        Worker zombie = worker(
                (request, cancelled) -> Events.unresolved("r", "from the zombie"),
                byName,
                "--kafka=consumer.client.id=b",
                "--kafka=producer.interceptor.classes=" + Freezer.class.getName());
        send(0, request("r"));
        Await.until("the freeze", Freezer.FROZEN::get);
        worker(PLANNER, byName, "--kafka=consumer.client.id=a");
        assertThat(stage.takeEvents(1)).extracting(ScheduleEvent::getStatus).containsExactly(Status.SCHEDULED);
        Freezer.THAWED.set(true);

        Await.until("the zombie's failure", () -> metric(zombie, "netzplan_transactions_aborted_total") == 1);
        assertThat(stage.drain(stage.events())).isEmpty();
        assertThat(metric(zombie, "netzplan_requests_total")).isZero();
    }

    @Test
    void sigtermStopsALongSolveAndPublishesNothingOfIt() throws Exception {
        Child process = netzplan("worker", stage.workerFlags("--partitions=1"));
        process.awaitReady();
        send(0, Stage.encode(LoadRequests.lasting(300_000)));
        Await.until("the solve", () -> process.metrics().sum("netzplan_solver_busy_seconds_total") > 1);

        long signalled = System.nanoTime();
        process.signal("TERM");
        assertThat(process.awaitExit()).isZero();
        assertThat(Duration.ofNanos(System.nanoTime() - signalled)).isLessThan(Duration.ofSeconds(10));
        assertThat(stage.drain(stage.events())).isEmpty();
        worker((request, cancelled) -> Events.unresolved(request.getRequestId(), "from the next worker"));
        assertThat(stage.takeEvents(1)).extracting(ScheduleEvent::getMessage).containsExactly("from the next worker");
    }
}
