package org.netzplan.sandbox.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.connection.internal.api.Topic;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.sandbox.internal.rig.Await;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Status;
import org.netzplan.worker.internal.api.Worker;

/** A broker at the far end of a link of 4 Mbit/s, with tighter limits than Kafka's own. */
class HostedIT extends OnKafka {
    private static final String FITS = "--max-message-bytes=" + (8 << 20);
    private static SlowLink link;
    private static EmbeddedBroker broker;

    /** Allows records of 8 MiB. */
    public static final class Policy implements CreateTopicPolicy {
        @Override
        public void validate(RequestMetadata topic) {
            if (Integer.parseInt(topic.configs().getOrDefault(Topic.SIZE_LIMIT, "0")) > 8 << 20) {
                throw new PolicyViolationException("8 MiB at most");
            }
        }

        @Override
        public void configure(Map<String, ?> properties) {}

        @Override
        public void close() {}
    }

    @BeforeAll
    static void startBroker(@TempDir Path data) throws IOException {
        int port = EmbeddedBroker.freePort();
        link = new SlowLink(port, 500);
        broker = EmbeddedBroker.start(
                port,
                data,
                Map.of(
                        "advertised.listeners",
                        "CLIENTS://" + link.address(),
                        "create.topic.policy.class.name",
                        Policy.class.getName(),
                        "offset.metadata.max.bytes",
                        "40"));
    }

    @AfterAll
    static void stopBroker() throws IOException {
        broker.close();
        link.close();
    }

    @Override
    String bootstrapServers() {
        return link.address();
    }

    /** Its message has as many characters as the request's id says, and gzip can save a quarter of them. */
    private static ScheduleEvent noise(String length) {
        byte[] bytes = new byte[Integer.parseInt(length) * 3 / 4];
        new Random(1).nextBytes(bytes);
        ScheduleEvent event = Events.unresolved(length, "");
        event.setMessage(Base64.getEncoder().encodeToString(bytes));
        return event;
    }

    @Test
    void aTopicThatIsRefusedLeadsToTheSetting() throws Exception {
        Worker refused = closing(stage.worker(PLANNER));
        refused.awaitStop();
        assertThat(refused.failure().orElseThrow()).contains(stage.events(), "--max-message-bytes", "8 MiB at most");
    }

    @Test
    void anEventThatTakesLongerThanATransactionMayIsGivenLonger() throws IOException {
        Worker worker = worker(
                (request, cancelled) -> noise(request.getRequestId()),
                FITS,
                "--kafka=transaction.timeout.ms=1000",
                "--kafka=producer.max.block.ms=1000");
        send(0, request("1200000"));
        send(0, request("4"));

        assertThat(stage.takeEvents(2))
                .extracting(event -> event.getMessage().length())
                .containsExactly(1_200_000, 4);
        assertThat(metric(worker, "netzplan_transactions_aborted_total")).isPositive();
    }

    @Test
    void aLargeEventIsPackedAndOneThatNoSegmentHoldsIsReplaced() throws Exception {
        closing(stage.admin())
                .createTopics(List.of(new NewTopic(stage.events(), 1, (short) 1)
                        .configs(Map.of("segment.bytes", Integer.toString(1 << 20)))))
                .all()
                .get();
        ScheduleEvent large = Events.unresolved("large", "");
        large.setMessage("x".repeat(20 << 20));
        worker((request, cancelled) -> request.getRequestId().equals("large") ? large : noise("1500000"), FITS);
        send(0, request("large"));
        assertThat(stage.takeEvents(1).get(0).getStatus()).isEqualTo(Status.UNRESOLVED);

        send(0, request("noise"));
        assertThat(stage.takeEvents(1).get(0).getErrors().get(0).getMessage()).contains("too large", "segment.bytes");
    }

    @Test
    void eventsPassASlowRequestAsFarAsTheBrokersMetadataReaches() throws Exception {
        Gate gate = new Gate();
        Worker worker = worker(gate::plan, FITS, "--order-by=key", "--threads=2");
        // Each of the slow key's requests leaves a gap, which takes room in the metadata.
        IntStream.range(0, 60)
                .forEach(number -> send(0, number % 2 == 0 ? "slow" : "quick", request(number == 0 ? "slow" : "r")));
        Await.until(
                "a refusal, and some events all the same",
                () -> metric(worker, "netzplan_transactions_aborted_total") > 0
                        && metric(worker, "netzplan_requests_total") > 0);
        gate.open();

        assertThat(stage.takeEvents(60))
                .extracting(event -> event.getSource().getOffset())
                .hasSize(60)
                .doesNotHaveDuplicates();
    }
}
