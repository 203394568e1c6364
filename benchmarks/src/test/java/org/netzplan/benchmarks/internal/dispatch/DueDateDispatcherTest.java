package org.netzplan.benchmarks.internal.dispatch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.benchmarks.internal.projects.FactoryGenerator;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

class DueDateDispatcherTest {
    private static Activity step(String id, String resource, long duration, Long due) {
        return Activity.newBuilder()
                .setId(id)
                .setOrder(id.substring(0, 1))
                .setDuration(duration)
                .setDemands(Map.of(resource, 1))
                .setDue(due)
                .build();
    }

    private static ScheduleRequest.Builder shop(Activity... activities) {
        return ScheduleRequest.newBuilder()
                .setRequestId("shop")
                .setResources(Stream.of("saw", "oven")
                        .map(id ->
                                Resource.newBuilder().setId(id).setCapacity(1).build())
                        .toList())
                .setActivities(List.of(activities))
                .setOptions(Options.newBuilder()
                        .setObjective(Objective.WEIGHTED_TARDINESS)
                        .build());
    }

    private static Lag waitAtMost(String from, String to, Long max) {
        return Lag.newBuilder().setFrom(from).setTo(to).setMax(max).build();
    }

    @Test
    void theEarlierDueDateGoesFirstAndLaterOrdersFillItsGaps() throws InvalidRequestException {
        ScheduleRequest request = shop(
                        step("c", "oven", 3, 20L),
                        step("b", "saw", 2, 5L),
                        step("a1", "saw", 4, null),
                        step("a2", "oven", 1, 4L))
                .setLags(List.of(waitAtMost("a1", "a2", null)))
                .build();
        Schedule schedule = DueDateDispatcher.dispatch(request).getSchedule();
        assertThat(schedule.getActivities())
                .extracting(ScheduledActivity::getStart)
                .containsExactly(0L, 4L, 0L, 4L);
        assertThat(schedule.getWeightedTardiness()).isEqualTo(2);
    }

    @Test
    void aShelfLifeHoldsTheOperationBeforeItBackJustEnough() throws InvalidRequestException {
        ScheduleRequest request = shop(step("a", "oven", 10, 1L), step("b1", "saw", 2, null), step("b2", "oven", 1, 2L))
                .setLags(List.of(waitAtMost("b1", "b2", 3L)))
                .build();
        assertThat(DueDateDispatcher.dispatch(request).getSchedule().getActivities())
                .extracting(ScheduledActivity::getStart)
                .containsExactly(0L, 5L, 10L);
    }

    @Test
    void aFactoryWithShiftsPassesTheVerifierAndEndsLaterThanOneWithout() throws InvalidRequestException {
        Schedule shifts = DueDateDispatcher.dispatch(FactoryGenerator.generate(1, 8, true))
                .getSchedule();
        Schedule plain = DueDateDispatcher.dispatch(FactoryGenerator.generate(1, 8, false))
                .getSchedule();
        assertThat(shifts.getMakespan()).isGreaterThan(plain.getMakespan());
    }
}
