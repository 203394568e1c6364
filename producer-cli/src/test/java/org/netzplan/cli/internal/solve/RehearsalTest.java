package org.netzplan.cli.internal.solve;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** The planner here does nothing but move a made-up clock. */
class RehearsalTest {
    private long nowMs;

    private ScheduleEvent plan(ScheduleRequest request, BooleanSupplier cancelled) {
        switch (request.getRequestId()) {
            case "settled" -> {
                nowMs++;
                return Events.rejected("settled", "", "wrong");
            }
            case "huge" -> {
                while (!cancelled.getAsBoolean()) {
                    nowMs++;
                }
                throw new CancellationException();
            }
            default -> {
                nowMs += request.getOptions().getTimeLimitMs();
                return Events.unresolved("open", "out of time");
            }
        }
    }

    private Rehearsal rehearsal(int expected) {
        return new Rehearsal(this::plan, () -> MILLISECONDS.toNanos(nowMs), expected);
    }

    private static ScheduleRequest request(String id, Long limitMs) {
        ScheduleRequest request = JsonInput.emptyRequest(id);
        request.getOptions().setTimeLimitMs(limitMs);
        return request;
    }

    @ParameterizedTest
    @CsvSource({
        "1, 1, 1000, 100, 100",
        "5, 5, 20, 500, 500",
        "300, 300, 100, 2000, 2000",
        "1, 300, 100, 100, 2000",
        "300, 300, 1001, 0, 0",
        "300, 300, , 0, 0"
    })
    void itsTimeGrowsWithTheBatchUpToALimit(int files, int requests, Long limitMs, long firstMs, long allMs) {
        Rehearsal rehearsal = rehearsal(files);
        rehearsal.before(request("open", limitMs));
        assertThat(nowMs).isEqualTo(firstMs);
        for (int i = 1; i < requests; i++) {
            rehearsal.before(request("open", limitMs));
        }
        assertThat(nowMs).isEqualTo(allMs);
    }

    @Test
    void aRequestThatIsSettledAtOnceLeavesTheTimeToTheNext() {
        Rehearsal rehearsal = rehearsal(3);
        rehearsal.before(request("settled", 100L));
        assertThat(nowMs).isEqualTo(1);
        rehearsal.before(request("open", 100L));
        assertThat(nowMs).isEqualTo(301);
    }

    @Test
    void aRoundThatDoesNotEndIsCancelledAndTheRequestIsLeftAsItWas() {
        ScheduleRequest huge = request("huge", 500L);
        rehearsal(300).before(huge);
        assertThat(nowMs).isEqualTo(1001);
        assertThat(huge).isEqualTo(request("huge", 500L));
    }
}
