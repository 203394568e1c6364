package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.apache.kafka.clients.producer.ProducerInterceptor;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.sandbox.internal.rig.Child;
import org.netzplan.sandbox.internal.rig.Stage;
import org.netzplan.sandbox.internal.rig.Workload;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.worker.internal.api.Worker;

/** How slow requests, bounds and rebalances shape the flow of work. */
class FlowIT extends OnKafka {
    private final AtomicBoolean released = new AtomicBoolean();
    private final AtomicInteger held = new AtomicInteger();
    private final AtomicInteger cancellations = new AtomicInteger();

    /** Holds a request called "slow" until it is released or cancelled. */
    private ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled) {
        if (request.getRequestId().equals("slow")) {
            held.incrementAndGet();
            Await.until("the release", () -> released.get() || cancelled.getAsBoolean());
            cancellations.addAndGet(cancelled.getAsBoolean() ? 1 : 0);
        }
        return PLANNER.plan(request, cancelled);
    }

    @Test
    void slowRequestsRunInParallelAndHoldUpNeitherPollingNorOtherPartitions() throws IOException {
        Worker worker = worker(this::plan, "--threads=3", "--max-in-flight=40", "--kafka=max.poll.interval.ms=3000");
        IntStream.range(0, 500).forEach(number -> send(0, request(number < 2 ? "slow" : "behind")));
        Await.until("two solves of one partition at once", () -> held.get() == 2);
        IntStream.range(0, 100).forEach(number -> send(1, request("other")));

        assertThat(stage.takeEvents(100)).hasSize(100).allMatch(event -> event.getRequestId()
                .equals("other"));
        Await.until("the lag of the paused partition", () -> metric(worker, "netzplan_consumer_lag") == 500);
        assertThat(metric(worker, "netzplan_in_flight_requests")).isBetween(2.0, 40.0);
        assertThat(metric(worker, "netzplan_requests_total"))
                .as("solved, but not committed")
                .isEqualTo(100);
        int cancelledBefore = cancellations.get();
        Await.pause(4_000);
        assertThat(cancellations)
                .as("a worker that stopped polling would lose its partitions")
                .hasValue(cancelledBefore);
        assertThat(metric(worker, "netzplan_solver_busy_seconds_total")).isGreaterThan(6);
        released.set(true);

        assertThat(stage.takeEvents(500))
                .extracting(event -> event.getSource().getOffset())
                .isEqualTo(LongStream.range(0, 500).boxed().toList());
    }

    @Test
    void aRebalanceCancelsTheSolvesOfThePartitionThatMoves() throws Exception {
        worker(this::plan, "--threads=2");
        send(0, request("slow"));
        send(1, request("slow"));
        Await.until("both solves", () -> held.get() == 2);
        worker(this::plan, "--threads=2");
        Await.until("the second worker's solve", () -> held.get() == 3 && cancellations.get() == 1);
        released.set(true);

        assertThat(stage.takeEvents(2))
                .extracting(ScheduleEvent::getStatus)
                .containsExactly(Status.SCHEDULED, Status.SCHEDULED);
        assertThat(stage.drain(stage.events())).isEmpty();
    }

    /** Stops a worker inside its transaction, as a frozen process would be stopped. */
    public static final class Freezer implements ProducerInterceptor<byte[], byte[]> {
        static final AtomicBoolean FROZEN = new AtomicBoolean();

        @Override
        public ProducerRecord<byte[], byte[]> onSend(ProducerRecord<byte[], byte[]> record) {
            FROZEN.set(true);
            Await.until("the thaw", () -> !FROZEN.get());
            return record;
        }

        @Override
        public void configure(Map<String, ?> properties) {}

        @Override
        public void close() {}
    }

    @Test
    void aWorkerThatWakesInItsTransactionAfterATakeoverIsFenced() throws Exception {
        Worker zombie = worker(
                (request, cancelled) -> Events.unresolved("r", "from the zombie"),
                "--kafka=max.poll.interval.ms=3000",
                "--kafka=producer.interceptor.classes=" + Freezer.class.getName());
        send(0, request("r"));
        Await.until("the freeze", Freezer.FROZEN::get);
        worker(PLANNER);
        assertThat(stage.takeEvents(1)).extracting(ScheduleEvent::getStatus).containsExactly(Status.SCHEDULED);
        Freezer.FROZEN.set(false);

        Await.until("the zombie's return", () -> metric(zombie, "netzplan_assigned_partitions") == 1);
        assertThat(stage.drain(stage.events())).isEmpty();
        assertThat(metric(zombie, "netzplan_transactions_aborted_total")).isEqualTo(1);
        assertThat(metric(zombie, "netzplan_requests_total")).isZero();
    }

    @Test
    void sigtermStopsALongSolveAndPublishesNothingOfIt() throws Exception {
        Child process = netzplan("worker", stage.workerFlags("--partitions=1"));
        process.awaitReady();
        ScheduleRequest endless = Workload.project(3, 300, Method.AUTO);
        endless.getOptions().setTimeLimitMs(300_000L);
        send(0, Stage.encode(endless));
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
