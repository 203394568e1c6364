package org.netzplan.worker.internal.kafka;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.worker.internal.backlog.Standing;
import org.netzplan.worker.internal.backlog.Standing.Step;

class StallsTest {
    private static final TopicPartition PARTITION = new TopicPartition("requests", 3);

    private final Stalls stalls = new Stalls(Duration.ofMinutes(1));

    /** The worker has read up to offset 10. */
    private List<String> look(int second, Step step, long commits, long stable, long written) {
        int tickets = step == Step.FETCH || step == Step.RECALL ? 0 : 1;
        return stalls.find(
                List.of(new Standing(PARTITION, step, tickets, 10, commits)),
                List.of(),
                written < 0 ? Map.of() : Map.of(PARTITION, new Stalls.End(stable, written)),
                "not enough replicas",
                TimeUnit.SECONDS.toNanos(second));
    }

    @ParameterizedTest
    @CsvSource({
        "RECALL, 10, 10, offsets cannot be read",
        "FETCH, 20, 20, do not arrive",
        "FETCH, 10, 20, open at offset 10",
        "FETCH, -1, -1, no leader",
        "AWAIT_THREAD, 10, 10, every solver thread",
        "AWAIT_REGISTRY, 10, 10, schema registry",
        "AWAIT_HEAP, 10, 10, heap",
        "COMMIT, 10, 10, not enough replicas"
    })
    void aMinuteOfWaitingIsAStallWithItsCause(Step step, long stable, long written, String cause) {
        assertThat(look(0, step, 0, stable, written)).isEmpty();
        assertThat(look(59, step, 0, stable, written)).isEmpty();
        assertThat(look(60, step, 0, stable, written))
                .singleElement()
                .asString()
                .contains("requests-3", "60 s", cause);
        assertThat(look(62, step, 1, stable, written)).as("after a commit").isEmpty();
    }

    @Test
    void neitherIdlenessNorALongSolveCounts() {
        for (int second = 0; second < 1_000; second += 100) {
            assertThat(look(second, second < 500 ? Step.FETCH : Step.SOLVE, 0, 10, 10))
                    .isEmpty();
        }
        assertThat(look(1_000, Step.COMMIT, 0, 10, 10)).isEmpty();
    }
}
