package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.PlantSamples.alternative;
import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.finished;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.machine;
import static org.netzplan.planner.PlantSamples.march;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.ofFamily;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.running;
import static org.netzplan.planner.PlantSamples.shown;
import static org.netzplan.planner.PlantSamples.taking;
import static org.netzplan.planner.PlantSamples.warnings;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.errors;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.ActivityState;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;

/** The second day: what has happened is taken as it is, and only the rest is planned. */
class FactsTest {
    /** An arm takes 3 minutes on the saw, 6 on the mill and 1 on the bench. */
    private static ScheduleRequest arms(Order... orders) {
        ScheduleRequest request = inMarch(
                resource("saw", 1, "day"),
                resource("mill", 1, "day"),
                resource("bench", 1, "day"),
                product(
                        "arm",
                        operation("saw", 0, 3, "saw"),
                        operation("mill", 0, 6, "mill"),
                        operation("pack", 0, 1, "bench")));
        request.setOrders(List.of(orders));
        return request;
    }

    private static Order arm(String id, long quantity, String... done) {
        return with(order(id, "arm", quantity), order -> order.setDone(List.of(done)));
    }

    @Test
    void aLagIntoProgressIsKeptIfTheWorkGoesOnAfterABreak() {
        ScheduleRequest request = inMarch(
                resource("mill", 1, "day"),
                activity("saw", 60),
                activity("mill", 120, "mill"),
                with(lag("saw", "mill", 600L, null), wait -> wait.setToProgress(30L)));
        Actual sawn = finished("saw", march("01T08:00"), march("01T09:00"));
        assertThat(warnings(asOf(march("01T20:00"), request, sawn, running("mill", march("01T15:30")))))
                .isEmpty();
        assertThat(warnings(asOf(march("01T20:00"), request, sawn, running("mill", march("01T15:29")))))
                .singleElement()
                .asString()
                .contains("below its min 600");
    }

    private static Operation step(ScheduleRequest request, int position) {
        return request.getProducts().get(0).getRouting().get(position);
    }

    @Test
    void workMayHaveBegunBeforeItsShift() {
        ScheduleRequest request =
                asOf(march("1T08:30"), arms(arm("A", 20), arm("B", 10)), running("A/arm/saw", march("1T07:51:31")));
        assertThat(entry(schedule(request), "A/arm/saw"))
                .extracting("startAt", "finishAt", "state")
                .containsExactly(shown("1T07:52"), shown("1T09:00"), ActivityState.RUNNING);
        assertThat(warnings(request))
                .singleElement()
                .asString()
                .startsWith("actuals[0].start")
                .contains("outside the working hours");
    }

    @Test
    void newWorkWaitsForAnOverloadedMachine() {
        ScheduleRequest request = asOf(
                march("1T10:30"),
                arms(arm("A", 20), arm("B", 20), arm("C", 10)),
                finished("A/arm/mill", march("1T08:00"), march("1T10:00")),
                running("B/arm/mill", march("1T09:50")));
        assertThat(entry(schedule(request), "C/arm/mill").getStartAt()).isEqualTo(shown("1T11:50"));
        assertThat(warnings(request))
                .anyMatch(warning -> warning.startsWith("actuals[1]: \"B/arm/mill\" overloads \"mill\""))
                .anyMatch(warning -> warning.startsWith("orders[0]: \"A/arm/saw\" has no actual, and is assumed done"));
    }

    @Test
    void allRunningWorkRunsOn() {
        Schedule schedule = schedule(asOf(
                5L,
                request(resource("m", 1, null), activity("a", 10, "m"), activity("b", 20, "m"), activity("c", 1, "m")),
                running("a", 0L),
                running("b", 1L)));
        assertThat(schedule.getActivities()).extracting("finish").containsExactly(10L, 21L, 22L);
    }

    @Test
    void anOverrunGoesOnAndAsAPinGetsAWarning() {
        ScheduleRequest request =
                asOf(march("1T11:00"), arms(arm("A", 20, "A/arm/saw")), running("A/arm/mill", march("1T08:00")));
        assertThat(entry(schedule(request), "A/arm/mill").getFinishAt()).isEqualTo(shown("1T11:01"));
        assertThat(warnings(request)).singleElement().asString().contains("actuals[0]", "is overdue");

        request.setActuals(null);
        request.getOrders().get(0).getPins().add(new Pin("A/arm/mill", march("1T08:00")));
        assertThat(warnings(request)).singleElement().asString().contains("orders[0].pins[0].fixedStart", "before now");
    }

    @Test
    void onlyWhatIsLeftOfStoppedWorkIsPlanned() {
        Actual twelveMilled = new Actual("A/arm/mill", march("1T14:48"), null, null, 12L, true, null, null);
        Schedule schedule = schedule(asOf(march("2T08:00"), arms(arm("A", 30)), twelveMilled));
        assertThat(schedule.getActivities())
                .extracting("finishAt", "state")
                .containsExactly(
                        tuple(shown("2T09:48"), ActivityState.PLANNED), tuple(shown("2T10:18"), ActivityState.PLANNED));
    }

    @Test
    void stoppedWorkMayGoOnInAnotherWayAndTakesNoMoreMaterial() {
        Activity turn = taking(5, "bar", activity("turn", 10, "lathe"));
        turn.setAlternatives(List.of(alternative("milled", 30, "mill")));
        ScheduleRequest request = request(
                resource("lathe", 1, null, new Reservation(6L, 999L, null)),
                resource("mill", 1, null),
                material("bar", 0),
                turn);
        Schedule schedule = schedule(asOf(6L, request, new Actual("turn", 0L, null, 4L, null, true, null, null)));
        assertThat(entry(schedule, "turn"))
                .extracting("alternative", "start", "finish")
                .containsExactly("milled", 6L, 18L);
    }

    @Test
    void lotsOfStoppedWorkAreNotHandedOnBeforeAQuickerWayHasMadeThem() {
        Operation cut = with(operation("cut", 0, 1, "saw"), step -> step.setTransferLot(1L));
        cut.setAlternatives(List.of(new Alternative("byHand", null, null, 100.0, Map.of(), null)));
        Actual stopped = new Actual("o/p/cut", 0L, null, null, 2L, true, "byHand", null);
        Schedule schedule = schedule(asOf(
                200L,
                request(
                        resource("saw", 1, null, new Reservation(0L, 300L, null)),
                        product("p", cut, operation("pack", 0, 1)),
                        order("o", "p", 10)),
                stopped));

        assertThat(entry(schedule, "o/p/cut").getFinish()).isEqualTo(308);
        assertThat(entry(schedule, "o/p/pack").getFinish()).isEqualTo(309);
    }

    @Test
    void runningWorkPausesOverABreakdown() {
        ScheduleRequest request =
                asOf(march("1T10:00"), arms(arm("A", 40), arm("B", 10)), running("A/arm/mill", march("1T08:00")));
        request.getResources().get(1).setDowntimes(List.of(new Interval(march("1T10:00"), march("1T13:00"))));
        assertThat(entry(schedule(request), "A/arm/mill").getFinishAt()).isEqualTo(shown("1T15:00"));
    }

    @Test
    void aWaitCountsFromTheRealFinishAndIsLostThroughDone() {
        ScheduleRequest request =
                asOf(march("5T08:00"), arms(arm("A", 20)), finished("A/arm/mill", march("4T07:00"), march("4T09:00")));
        step(request, 1).setMinWait(1_440);
        step(request, 1).setWaitCalendar("day");
        assertThat(entry(schedule(request), "A/arm/pack").getStartAt()).isEqualTo(shown("9T09:00"));

        request.setActuals(null);
        request.getOrders().get(0).setDone(List.of("A/arm/mill"));
        request.getOrders().get(0).getPins().add(new Pin("A/arm/saw", 0L));
        assertThat(warnings(request))
                .map(warning -> warning.replaceAll(" (after|of) .*", ""))
                .containsExactly("orders[0].done[0]: the wait", "orders[0].pins[0]: the pin");
    }

    @Test
    void aMaximalWaitAfterAFactStillBinds() {
        ScheduleRequest request = asOf(
                8L,
                request(
                        resource("oven", 1, null, new Reservation(0L, 20L, null)),
                        activity("mix", 5),
                        activity("bake", 5, "oven"),
                        lag("mix", "bake", 0L, 14L)),
                finished("mix", 0L, 6L));
        assertThat(entry(schedule(request), "bake").getStart()).isEqualTo(20);

        request.getLags().get(0).setMax(13L);
        Infeasibility conflict = infeasibility(request);
        assertThat(conflict.getActivities()).containsExactly("bake", "mix");
        assertThat(conflict.getLags()).isEqualTo(request.getLags());
        assertThat(conflict.getMessage())
                .contains("\"mix\", which ran from 0 to 6,")
                .doesNotContain("\"now\"");
    }

    @Test
    void theWaitAfterTheLastOperationCountsTowardCompletion() {
        ScheduleRequest request = arms(with(arm("A", 8), order -> order.setDue(march("4T09:00"))));
        step(request, 2).setMinWait(4_320);
        assertThat(schedule(request).getOrders())
                .extracting("completionAt", "lateness")
                .containsExactly(tuple(shown("4T09:20"), 20L));

        request.getOrders().get(0).setDeadline(march("4T09:19"));
        assertThat(infeasibility(request).getMessage()).contains("for its minWait to be over by the deadline");
        request.getOrders().get(0).setDeadline(march("4T09:20"));
        assertThat(schedule(request).getFinishAt()).isEqualTo(shown("1T09:20"));
    }

    @Test
    void aLagIntoDoneWorkHasNoEffect() {
        ScheduleRequest request = asOf(march("2T08:00"), arms(arm("A", 20, "A/arm/saw")));
        request.getActivities().add(with(activity("steel arrives", 0), a -> a.setRelease(march("3T08:00"))));
        request.getLags().add(lag("steel arrives", "A/arm/saw", 0L, null));
        assertThat(entry(schedule(request), "A/arm/mill").getStartAt()).isEqualTo(shown("2T08:00"));
    }

    @Test
    void anOrderThatIsAllDoneIsNoError() {
        Order done = with(arm("A", 20, "A/arm/pack"), order -> order.setDeadline("2027-03-01"));
        assertThat(schedule(asOf(march("3T08:00"), arms(done, arm("B", 10)))).getOrders())
                .extracting("id", "completionAt")
                .containsExactly(tuple("B", shown("3T09:40")));
        assertThat(schedule(arms(done)).getActivities()).isEmpty();
    }

    @Test
    void whatIsLateAlreadyCountsInTheBoundAndBreaksNoDeadline() {
        Order late = with(arm("A", 20), order -> order.setDue(march("1T09:00")));
        late.setDeadline(march("1T09:00"));
        ScheduleRequest request =
                asOf(march("2T08:00"), arms(late), finished("A/arm/pack", march("1T11:00"), march("1T11:20")));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        assertThat(schedule(request))
                .extracting("weightedTardiness", "lowerBound", "optimal")
                .containsExactly(140L, 140L, true);
        assertThat(warnings(request))
                .anyMatch(warning -> warning.startsWith("actuals[0].finish") && warning.contains("after its deadline"));
    }

    @Test
    void aFactTellsAMachinesFamilyAndItsMemberOfAPool() {
        Resource second = with(machine("m2", new Changeover(null, null, 7L)), m -> m.setInitialFamily("red"));
        ScheduleRequest request = request(
                resource("m1", 1, null),
                second,
                pool("any", "m1", "m2"),
                ofFamily("blue", activity("a", 10, "any")),
                ofFamily("red", activity("b", 1, "m2")));
        Actual actual = with(running("a", 0L), a -> a.setDemands(Map.of("m2", 1)));
        assertThat(entry(schedule(asOf(4L, request, actual)), "b").getStart()).isEqualTo(17);

        actual.setDemands(null);
        assertThat(entry(schedule(request), "b").getStart()).isEqualTo(4);
        assertThat(warnings(request))
                .singleElement()
                .asString()
                .contains("actuals[0].demands", "assumed to run on \"m1\"");
    }

    @Test
    void lotsCountFromTheProgressThatWasReallyMade() {
        Operation cut = with(operation("cut", 0, 10), o -> o.setTransferLot(2L));
        ScheduleRequest request = request(product("p", cut, operation("pack", 0, 10)), order("o", "p", 6));
        // After 100 minutes one unit is made, so the first lot is ready at 110.
        Schedule schedule = schedule(asOf(100L, request, new Actual("o/p/cut", 0L, null, null, 1L, false, null, null)));
        assertThat(entry(schedule, "o/p/pack").getStart()).isEqualTo(110);
    }

    @Test
    void dueDatesThatAreIgnoredOrPastGetAWarning() {
        ScheduleRequest request = asOf(9L, request(with(activity("a", 1), a -> a.setDue(5L))));
        assertThat(plan(request).getWarnings())
                .extracting("path")
                .containsExactly("options.objective", "activities[0].due");
    }

    @Test
    void malformedActualsGetTheirPath() {
        ScheduleRequest request =
                request(resource("m", 1, null), pool("p", "m"), activity("a", 1), activity("b", 1), activity("c", 1));
        asOf(
                5L,
                request,
                running("a", 6L),
                finished("b", 3L, 2L),
                running("b", 1L),
                running("z", 1L),
                new Actual("c", 1L, 2L, 3L, 1L, true, "other", Map.of("p", 1)));
        assertThat(plan(request).getErrors())
                .extracting("path")
                .containsExactly(
                        "actuals[0].start",
                        "actuals[1].finish",
                        "actuals[2].activity",
                        "actuals[3].activity",
                        "actuals[4].remaining",
                        "actuals[4].doneQuantity",
                        "actuals[4].stopped",
                        "actuals[4].demands.p",
                        "actuals[4].alternative");
        request.setNow(null);
        assertThat(errors(request)).singleElement().asString().startsWith("now: actuals need now");
    }
}
