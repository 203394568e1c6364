package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.sentBack;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.TimelineUnit;

class OrdersTest {
    private static ScheduleRequest gearbox() {
        return request(
                resource("lathe", 1, null),
                product("shaft", operation("turn", 2, 1, "lathe"), operation("grind", 0, 1)),
                product("screw"),
                product("kit", new Component("shaft", 0.5), new Component("screw", 8.0)),
                product("gearbox", new Component("shaft", 2.0), new Component("kit", 3.0), operation("fit", 1, 1)),
                with(order("SO-1", "gearbox", 3), order -> order.setDue(-5L)));
    }

    @Test
    void eachLineOfABillOfMaterialsIsABatch() throws InvalidRequestException {
        assertThat(Requests.expand(gearbox()).getActivities())
                .extracting(Activity::getId, Activity::getDuration, Activity::getProduct)
                .containsExactly(
                        tuple("SO-1/shaft/turn", 8L, "shaft"),
                        tuple("SO-1/shaft/grind", 6L, "shaft"),
                        tuple("SO-1/shaft#2/turn", 7L, "shaft"),
                        tuple("SO-1/shaft#2/grind", 5L, "shaft"),
                        tuple("SO-1/gearbox/fit", 4L, "gearbox"));
    }

    @Test
    void anOverdueOrderGetsItsCompletionAndLateness() {
        Schedule schedule = schedule(gearbox());
        assertThat(schedule.getOrders())
                .extracting(ScheduledOrder::getId, ScheduledOrder::getCompletion, ScheduledOrder::getLateness)
                .containsExactly(tuple("SO-1", 24L, 29L));
        assertThat(schedule.getActivities())
                .extracting(ScheduledActivity::getOrder)
                .containsOnly("SO-1");
    }

    @ParameterizedTest
    @CsvSource({"0.1, 30, 3", "0.30000000000000004, 10, 3", "1.1, 100, 110", "1.6666666666666667, 3, 5", "0.1, 31, 4"})
    void fractionsAreReadAsMeantAndRoundedUp(double perUnit, long quantity, long duration) {
        assertThat(schedule(request(product("p", operation("make", 0, perUnit)), order("o", "p", quantity)))
                        .getMakespan())
                .isEqualTo(duration);
    }

    @Test
    void theExpandedRequestIsEquivalent() throws InvalidRequestException {
        ScheduleRequest request = gearbox();
        request.getProducts().add(product("set", new Component("shaft", 1.0), new Component("gearbox", 1.0)));
        request.getOrders().add(with(order("SO-2", "set", 1), order -> order.setDue(3L)));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        Schedule direct = schedule(request);
        Schedule expanded = schedule(Requests.expand(request));
        assertThat(direct.getOptimal() && expanded.getOptimal()).isTrue();
        assertThat(expanded.getWeightedTardiness()).isEqualTo(direct.getWeightedTardiness());
    }

    @Test
    void theHeavierOrderGoesFirstAndPlainActivitiesCompete() {
        Order heavy = with(order("heavy", "p", 4), order -> order.setDue(4L));
        heavy.setWeight(10);
        ScheduleRequest request = request(
                resource("m", 1, null),
                activity("service", 3, "m"),
                product("p", operation("make", 0, 1, "m")),
                with(order("light", "p", 1), order -> order.setDue(1L)),
                heavy);
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        Schedule schedule = schedule(request);
        assertThat(schedule.getActivities())
                .extracting(ScheduledActivity::getStart)
                .containsExactly(5L, 4L, 0L);
        assertThat(List.of(schedule.getWeightedTardiness(), schedule.getLowerBound()))
                .containsOnly(4L);
    }

    @Test
    void replanningKeepsPinsAndDropsWhatIsDone() {
        ScheduleRequest request = gearbox();
        request.setNow(10L);
        request.getOrders().get(0).setDone(List.of("SO-1/shaft/grind"));
        request.getOrders().get(0).setPins(List.of(new Pin("SO-1/shaft#2/turn", -1L)));
        assertThat(schedule(request).getActivities())
                .extracting(ScheduledActivity::getId, ScheduledActivity::getStart)
                .containsExactly(
                        tuple("SO-1/shaft#2/turn", -1L),
                        tuple("SO-1/shaft#2/grind", 10L),
                        tuple("SO-1/gearbox/fit", 15L));
    }

    @Test
    void aDeadlineOfAnOrderIsHard() throws InvalidRequestException {
        ScheduleRequest request = with(gearbox(), own -> own.getOrders().get(0).setDeadline(23L));
        Infeasibility conflict = infeasibility(request);
        assertThat(conflict.getResources()).containsExactly("lathe");
        assertThat(plan(sentBack(Requests.expand(request), conflict)).getStatus())
                .isEqualTo(Status.INFEASIBLE);
    }

    @Test
    void aWaitInWorkingTimeNeverLetsPartsBeUsedBeforeTheyExist() {
        Operation first = with(operation("first", 3, 0), step -> step.setWaitCalendar("day"));
        Object[] parts = {
            berlin("2027-03-06T00:00", TimelineUnit.HOURS),
            calendar("day", Samples.WEEKDAYS, "08:00", "16:00"),
            product("p", first, operation("second", 1, 0)),
            order("o", "p", 1)
        };
        assertThat(schedule(request(parts)).getMakespan()).isEqualTo(4);
        first.setMinWait(2);
        assertThat(schedule(request(parts)).getFinishAt()).isEqualTo("2027-03-08T11:00:00+01:00");
    }

    @Test
    void aVeryDeepBillOfMaterialsNeedsNoStack() throws InvalidRequestException {
        ScheduleRequest request = request(product("p30000", operation("make", 1, 0)), order("o", "p0", 1));
        for (int level = 0; level < 30_000; level++) {
            request.getProducts()
                    .add(product("p" + level, new Component("p" + (level + 1), 1.0), operation("make", 1, 0)));
        }
        assertThat(Requests.expand(request).getLags()).hasSize(30_000);
    }
}
