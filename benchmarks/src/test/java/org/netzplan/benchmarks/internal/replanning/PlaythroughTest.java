package org.netzplan.benchmarks.internal.replanning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.benchmarks.internal.rules.Fields;
import org.netzplan.planner.Planner;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleRequest;

class PlaythroughTest {
    @Test
    void eachHourTellsThePlannerWhatTheFloorHasDone() throws InvalidRequestException {
        Options options = Options.newBuilder()
                .setMethod(Method.DIRECT)
                .setObjective(Objective.WEIGHTED_TARDINESS)
                .setFallback(true)
                .build();
        Playthrough run = new Playthrough(new Scenario(1, 1), options);
        List<ScheduleRequest> requests = new ArrayList<>();
        run.play(request -> {
            requests.add(request);
            return new Planner().plan(request);
        });

        assertThat(run.hours()).hasSize(16).allMatch(Playthrough.Hour::planned);
        assertThat(run.hours().get(0).displacement()).isZero();
        assertThat(run.hours()).anyMatch(hour -> hour.displacement() > 0);
        ScheduleRequest last = requests.get(15);
        assertThat(last.getNow()).isEqualTo(15 * 60L);
        assertThat(last.getOrders()).anyMatch(order -> order.getId().equals("RUSH-1"));
        assertThat(last.getActuals())
                .anyMatch(actual -> actual.getFinish() == null)
                .anyMatch(actual -> actual.getFinish() != null);
        assertThat(last.getActuals()).allSatisfy(actual -> assertThat(overlapping(actual, last.getActuals()))
                .containsExactly(actual));
    }

    @Test
    void realDurationsAreOffByUpToThirtyPercent() throws InvalidRequestException {
        Scenario scenario = new Scenario(1, 1);
        assertThat(IntStream.range(0, 100).mapToObj(i -> scenario.realDuration("step-" + i, 100)))
                .allMatch(real -> 70 <= real && real <= 130)
                .anyMatch(real -> real < 75)
                .anyMatch(real -> real > 125);
    }

    /** The work that held the same resources when this began. */
    private static List<Actual> overlapping(Actual work, List<Actual> all) {
        long start = (Long) work.getStart();
        return all.stream()
                .filter(other -> other.getDemands().equals(work.getDemands()))
                .filter(other ->
                        (Long) other.getStart() <= start && start < Fields.time(other.getFinish(), Long.MAX_VALUE))
                .toList();
    }
}
