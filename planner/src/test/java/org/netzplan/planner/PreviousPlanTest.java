package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.PlantSamples.alternative;
import static org.netzplan.planner.PlantSamples.asOf;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.march;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.running;
import static org.netzplan.planner.PlantSamples.shown;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.errors;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.previous;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Align;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.PreviousActivity;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Replan;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;

class PreviousPlanTest {
    @Test
    void anUnrelatedOrderMovesNoneOfNinetyOperations() {
        ScheduleRequest request = jobShop();
        request.setPrevious(previous(schedule(request)));
        request.getProducts().add(product("errand", operation("run", 5, 0)));
        request.getOrders().add(order("NEW", "errand", 1));

        Schedule schedule = schedule(request);

        assertThat(schedule.getActivities()).hasSize(91);
        assertThat(schedule.getMoved()).isZero();
        assertThat(schedule.getDisplacement()).isZero();
        assertThat(entry(schedule, "NEW/errand/run").getStart()).isZero();
    }

    @Test
    void aRushOrderPushesAFullPlanBackAndDoesNotTearItUp() {
        ScheduleRequest request = jobShop();
        request.getOptions().setEffort(0L);
        Schedule before = schedule(request);
        request.setPrevious(previous(before));
        Order rush = order("rush", "p0", 1);
        request.getOrders().add(rush);
        long work = request.getProducts().get(0).getRouting().stream()
                .mapToLong(step -> (long) (step.getSetup() + step.getPerUnit()))
                .sum();
        rush.setDeadline(work);

        // Each operation could simply wait for the rush order to end, and most need not.
        assertThat(schedule(request).getDisplacement())
                .isLessThan(work * before.getActivities().size() / 2);
    }

    @Test
    void oneJobStartsEarlierWhereThatSparesTwoOthers() {
        ScheduleRequest request =
                request(resource("m", 1, null), activity("a", 13, "m"), activity("b", 10, "m"), activity("c", 10, "m"));
        request.setPrevious(List.of(was("a", 10), was("b", 20), was("c", 30)));

        Schedule schedule = schedule(request);

        assertThat(starts(schedule)).containsExactly(7L, 20L, 30L);
        assertThat(schedule.getMoved()).isEqualTo(1);
        assertThat(schedule.getDisplacement()).isEqualTo(3);
        assertThat(schedule.getOptimal()).isFalse();
        assertThat(schedule.getLowerBound()).isEqualTo(33);
        assertThat(entry(schedule, "a").getHeldBy().getKind()).isEqualTo(CauseKind.CHOICE);
    }

    @Test
    void aMachineChangesOnlyWhereThatSavesDisplacement() {
        ScheduleRequest request = request(
                resource("m1", 1, null),
                resource("m2", 1, null, new Reservation(20L, 60L, null)),
                pool("any", "m1", "m2"),
                activity("kept", 10, "any"),
                activity("shut out", 10, "any"));
        request.setPrevious(List.of(
                new PreviousActivity("kept", 0L, null, Map.of("m2", 1)),
                new PreviousActivity("shut out", 30L, null, Map.of("m2", 1))));

        Schedule schedule = schedule(request);

        assertThat(entry(schedule, "kept").getDemands()).containsOnlyKeys("m2");
        assertThat(entry(schedule, "shut out").getDemands()).containsOnlyKeys("m1");
        assertThat(schedule.getMoved()).isEqualTo(1);
        assertThat(schedule.getDisplacement()).isZero();
    }

    @Test
    void theMachinesTellTheWayWhereTheAlternativeIsLeftOut() {
        ScheduleRequest request = request(
                resource("lathe", 1, null),
                resource("mill", 1, null),
                with(
                        activity("turn", 5, "lathe"),
                        turn -> turn.setAlternatives(List.of(alternative("milled", 9, "mill")))));
        request.setPrevious(List.of(new PreviousActivity("turn", 2L, null, Map.of("mill", 1))));

        Schedule schedule = schedule(request);

        assertThat(entry(schedule, "turn").getAlternative()).isEqualTo("milled");
        assertThat(schedule.getMoved()).isZero();
    }

    @Test
    void workThatIsAddedTakesTheGapsInTheOrderThatTheObjectiveWants() {
        ScheduleRequest request = request(
                resource("m", 1, null),
                activity("old", 10, "m"),
                with(activity("long", 8, "m"), added -> added.setDue(100L)),
                with(activity("urgent", 9, "m"), added -> added.setDue(9L)));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        request.setPrevious(List.of(was("old", 10)));

        assertThat(starts(schedule(request))).containsExactly(10L, 20L, 0L);
    }

    @Test
    void improveMovesOnlyWhatTheObjectiveNeeds() {
        ScheduleRequest request = request(
                resource("m", 1, null),
                with(activity("urgent", 10, "m"), urgent -> urgent.setDue(25L)),
                with(activity("easy", 10, "m"), easy -> easy.setDue(100L)));
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        request.setPrevious(List.of(was("urgent", 30), was("easy", 60)));
        assertThat(schedule(request).getWeightedTardiness()).isEqualTo(15);

        request.getOptions().setReplan(Replan.IMPROVE);
        Schedule schedule = schedule(request);

        assertThat(starts(schedule)).containsExactly(15L, 60L);
        assertThat(schedule.getOptimal()).isTrue();
    }

    @Test
    void anOverrunPushesWhatFollowsAndATighterDeadlinePullsWhatPrecedes() {
        ScheduleRequest request = request(
                resource("m", 1, null),
                activity("running", 10, "m"),
                activity("next", 10, "m"),
                activity("first", 10),
                with(activity("second", 10), second -> second.setDeadline(65L)),
                lag("first", "second", 0L, 0L));
        asOf(9L, request, with(running("running", 1L), actual -> actual.setRemaining(5L)));
        request.setPrevious(List.of(was("running", 0), was("next", 10), was("first", 50), was("second", 60)));

        Schedule schedule = schedule(request);

        assertThat(starts(schedule)).containsExactly(1L, 14L, 45L, 55L);
        assertThat(schedule.getMoved()).isEqualTo(4);
        assertThat(schedule.getDisplacement()).isEqualTo(15);
    }

    @Test
    void whatIsGoneIsPassedOverAndAStartMayBeADateTimeYearsAhead() {
        ScheduleRequest request = inMarch(resource("m", 1, "day"), activity("a", 60, "m"), activity("b", 60, "m"));
        request.setPrevious(List.of(
                was("gone", 0),
                new PreviousActivity("a", march("2T09:00"), "gone", Map.of("scrapped", 1)),
                new PreviousActivity("b", "2032-03-02T09:00", null, null)));

        Schedule schedule = schedule(request);

        assertThat(entry(schedule, "a").getStartAt()).isEqualTo(shown("2T09:00"));
        assertThat(schedule.getMoved()).isEqualTo(1);
        assertThat(schedule.getDisplacement()).isZero();
    }

    @Test
    void badEntriesAndOptionsAreRejectedWithTheirPaths() {
        ScheduleRequest request = request(activity("a", 1));
        request.setPrevious(List.of(was("a", 0), new PreviousActivity("a", "noon", null, Map.of("m", -1))));
        request.getOptions().setReplan(Replan.UNKNOWN);
        request.getOptions().setAlign(Align.UNKNOWN);

        assertThat(errors(request))
                .map(error -> error.substring(0, error.indexOf(':')))
                .containsExactly(
                        "options.replan",
                        "options.align",
                        "previous[1].id",
                        "previous[1].start",
                        "previous[1].demands.m");
    }

    @Test
    void theVerifierCountsTheMovementItself() throws InvalidRequestException {
        ScheduleRequest request = with(request(activity("a", 1)), given -> given.setNow(4L));
        assertThat(schedule(request).getMoved()).isNull();
        request.setPrevious(List.of(was("a", 1)));
        ScheduleEvent event = plan(request);
        event.getSchedule().setMoved(0);
        event.getSchedule().setDisplacement(2L);

        assertThat(Requests.violations(request, event))
                .containsExactly(
                        "the count of moved activities is given as 0, but is 1",
                        "the displacement is given as 2, but is 3");
    }

    @Property(tries = 60, seed = "1", shrinking = ShrinkingMode.OFF)
    void itsOwnScheduleMovesNothing(@ForAll long seed, @ForAll boolean late, @ForAll boolean onePass) {
        ScheduleRequest request = SmallFactories.of(seed);
        request.getOptions().setAlign(late ? Align.LATE : Align.EARLY);
        request.getOptions().setMethod(onePass ? Method.DIRECT : Method.AUTO);
        Schedule first = schedule(request);
        request.setPrevious(previous(first));

        Schedule second = schedule(request);

        assertThat(previous(second)).as("%s", request).isEqualTo(previous(first));
        assertThat(second.getMoved()).isZero();
    }

    @Property(tries = 40, seed = "2", shrinking = ShrinkingMode.OFF)
    void theOrderOfPreviousDoesNotMatter(@ForAll long seed, @ForAll boolean improve) {
        ScheduleRequest request = SmallFactories.withDisorderlyPast(seed);
        request.setPrevious(previous(schedule(SmallFactories.of(seed))));
        request.getOptions().setReplan(improve ? Replan.IMPROVE : Replan.REPAIR);
        request.getOptions().setEffort(1L);
        Schedule one = schedule(request);
        Collections.shuffle(request.getPrevious(), new Random(seed));

        assertThat(schedule(request)).as("%s", request).isEqualTo(one);
    }

    /** Eighteen orders of five operations on six machines. */
    private static ScheduleRequest jobShop() {
        Random random = new Random(1);
        ScheduleRequest request = request();
        List<String> machines = new ArrayList<>(List.of("m0", "m1", "m2", "m3", "m4", "m5"));
        machines.forEach(id -> request.getResources().add(resource(id, 1, null)));
        for (int i = 0; i < 18; i++) {
            Product product = product("p" + i);
            Collections.shuffle(machines, random);
            for (String machine : machines.subList(0, 5)) {
                product.getRouting().add(operation(machine, random.nextInt(10, 40), random.nextInt(1, 7), machine));
            }
            request.getProducts().add(product);
            request.getOrders().add(order("o" + i, product.getId(), random.nextInt(5, 20)));
        }
        request.getOptions().setEffort(10L);
        return request;
    }

    private static PreviousActivity was(String id, long start) {
        return new PreviousActivity(id, start, null, null);
    }

    private static List<Long> starts(Schedule schedule) {
        return schedule.getActivities().stream()
                .map(ScheduledActivity::getStart)
                .toList();
    }
}
