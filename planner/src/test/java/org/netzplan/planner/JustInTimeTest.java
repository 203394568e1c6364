package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.march;
import static org.netzplan.planner.PlantSamples.shown;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

class JustInTimeTest {
    @Test
    void anOrderStartsAsLateAsItsDueDateAllows() {
        Schedule schedule = late(arm(march("19T16:00")));

        assertThat(entry(schedule, "W1/arm/saw").getStartAt()).isEqualTo(shown("19T12:40"));
        assertThat(schedule.getOrders().get(0).getLateness()).isZero();
        assertThat(schedule.getOptimal()).isTrue();
    }

    @Test
    void calendarsAreFollowedToADueDateYearsAhead() {
        assertThat(entry(late(arm("2032-03-19T16:00")), "W1/arm/saw").getStartAt())
                .startsWith("2032-03-19T12:40");
    }

    @Test
    void workPassesWhatIsDueSoonerAndTheMakespanIsNotCalledOptimal() {
        Schedule schedule = late(
                request(resource("m", 1, null), due(100, activity("a", 10, "m")), due(30, activity("b", 10, "m"))));

        assertThat(starts(schedule)).containsExactly(90L, 20L);
        assertThat(schedule.getLowerBound()).isEqualTo(20);
        assertThat(schedule.getOptimal()).isFalse();
    }

    @Test
    void workThatLeadsToNoDateEndsByTheMakespanThatWasFound() {
        Schedule schedule = late(request(
                activity("long", 40),
                activity("short", 10),
                activity("feeder", 5),
                with(activity("bound", 5), bound -> bound.setDeadline(200L)),
                lag("feeder", "bound", 0L, null)));

        assertThat(starts(schedule)).containsExactly(0L, 30L, 190L, 195L);
    }

    @Test
    void workThatMayNotWaitMovesAsAWhole() {
        Schedule schedule =
                late(request(activity("pour", 5), due(50, activity("roll", 10)), lag("pour", "roll", 0L, 0L)));

        assertThat(starts(schedule)).containsExactly(35L, 40L);
    }

    @Test
    void repairKeepsWhatWasPlannedAndAlignsTheRest() {
        ScheduleRequest request = request(due(50, activity("old", 10)), due(50, activity("added", 10)));
        request.setPrevious(List.of(new PreviousActivity("old", 5L, null, null)));

        assertThat(starts(late(request))).containsExactly(5L, 40L);
    }

    @Property(tries = 80, seed = "1", shrinking = ShrinkingMode.OFF)
    void nothingBecomesTardierOrStartsSooner(@ForAll long seed, @ForAll boolean past) {
        ScheduleRequest request = past ? SmallFactories.withDisorderlyPast(seed) : SmallFactories.of(seed);
        request.getOrders().get(0).setDue(20_000L);
        Schedule early = schedule(request);
        Schedule late = late(request);

        for (int i = 0; i < early.getOrders().size(); i++) {
            assertThat(late.getOrders().get(i).getLateness())
                    .as("%s", request)
                    .isLessThanOrEqualTo(Math.max(0, early.getOrders().get(i).getLateness()));
        }
        for (ScheduledActivity entry : early.getActivities()) {
            assertThat(entry(late, entry.getId()).getStart())
                    .as("%s", request)
                    .isGreaterThanOrEqualTo(entry.getStart());
        }
    }

    private static ScheduleRequest arm(String due) {
        ScheduleRequest request = inMarch(
                resource("saw", 1, "day"),
                resource("mill", 1, "day"),
                resource("bench", 1, "day"),
                product(
                        "arm",
                        operation("saw", 0, 3, "saw"),
                        operation("mill", 0, 6, "mill"),
                        operation("pack", 0, 1, "bench")),
                with(order("W1", "arm", 20), order -> order.setDue(due)));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        return request;
    }

    private static Activity due(long time, Activity activity) {
        activity.setDue(time);
        return activity;
    }

    private static Schedule late(ScheduleRequest request) {
        request.getOptions().setAlign(Align.LATE);
        return schedule(request);
    }

    private static List<Long> starts(Schedule schedule) {
        return schedule.getActivities().stream()
                .map(ScheduledActivity::getStart)
                .toList();
    }
}
