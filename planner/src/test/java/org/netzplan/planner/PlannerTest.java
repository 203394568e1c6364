package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.avro.Schema;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

class PlannerTest {
    private static ScheduleRequest bakery() {
        return request(
                resource("oven", 1, null),
                resource("staff", 3, null),
                with(activity("mix", 3, "staff", "staff"), mix -> mix.setRelease(1L)),
                with(activity("bake", 5, "oven", "staff"), bake -> bake.setDeadline(40L)),
                activity("sweep", 2),
                lag("mix", "bake", 0L, 2L));
    }

    @Test
    void answersInTheSendersIds() {
        ScheduleRequest request = bakery();
        ScheduleEvent event = plan(request);
        Schedule schedule = event.getSchedule();
        assertThat(schedule.getActivities())
                .extracting(ScheduledActivity::getId, ScheduledActivity::getEarliestStart, ScheduledActivity::getSlack)
                .containsExactly(tuple("mix", 1L, 0L), tuple("bake", 4L, 0L), tuple("sweep", 0L, 7L));
        assertThat(List.of(schedule.getMakespan(), schedule.getLowerBound())).containsOnly(9L);
        assertThat(schedule.getOptimal()).isTrue();
        assertThat(schedule.getResources())
                .extracting(ResourceUse::getId, ResourceUse::getPeak)
                .containsExactly(tuple("oven", 1), tuple("staff", 2));
        assertThat(event.getMethod()).isEqualTo(Method.AUTO);
        assertThat(event.getEngineVersion()).matches("\\d+\\.\\d+\\.\\d+.*");
        assertThat(event.getCounts().getActivities()).isEqualTo(3);
        assertThat(request).isEqualTo(bakery());
    }

    @Test
    void everyKindOfEventCanBeEncoded() throws IOException {
        ScheduleRequest late =
                with(bakery(), request -> request.getActivities().get(1).setDeadline(5L));
        for (ScheduleEvent event : List.of(
                plan(bakery()), plan(late), plan(request(activity("a", -1))), Events.unresolved("id", "stuck"))) {
            assertThat(event.toByteBuffer().remaining()).isGreaterThan(10);
        }
    }

    @Test
    void anEmptyProjectIsDoneAtOnce() {
        assertThat(schedule(request()).getMakespan()).isZero();
    }

    @Test
    void aPositiveCycleIsToldWithItsLagsAndOvershoot() {
        Lag tooTight = with(lag("a", "c", null, 4L), lag -> lag.setType(LagType.START_START));
        Infeasibility conflict = infeasibility(request(
                activity("a", 3),
                activity("b", 4),
                activity("c", 1),
                activity("other", 1),
                lag("a", "b", 0L, null),
                lag("b", "c", 1L, null),
                tooTight,
                lag("c", "other", 0L, null)));
        assertThat(conflict.getKind()).isEqualTo(InfeasibilityKind.POSITIVE_CYCLE);
        assertThat(conflict.getOvershoot()).isEqualTo(4);
        assertThat(conflict.getActivities()).containsExactlyInAnyOrder("a", "b", "c");
        assertThat(conflict.getLags()).hasSize(3).contains(tooTight);
        assertThat(conflict.getMessage())
                .contains(
                        "contradict each other by 4",
                        "\"c\" must start at most 4 after \"a\" starts",
                        "\"c\" must start at least 1 after \"b\" finishes");
    }

    @Test
    void aMissedDeadlineIsToldFromTheRelease() {
        ScheduleRequest request =
                with(bakery(), late -> late.getActivities().get(1).setDeadline(7L));
        assertThat(infeasibility(request).getMessage())
                .isEqualTo(
                        "The time for \"mix\" (duration 3) and \"bake\" (duration 5) falls short by 2: \"mix\" cannot start before 1; "
                                + "\"bake\" must start no earlier than \"mix\" finishes; \"bake\" must finish by its deadline 7.");
    }

    @Test
    void aDemandAboveCapacityNamesBoth() {
        assertThat(infeasibility(request(resource("oven", 1, null), activity("bake", 1, "oven", "oven")))
                        .getMessage())
                .isEqualTo("\"bake\" needs 2 of \"oven\", which has a capacity of 1.");
    }

    @Test
    void activitiesThatMustOverlapOnOneMachineAreNamed() {
        Infeasibility conflict = infeasibility(request(
                resource("oven", 1, null),
                activity("a", 3, "oven"),
                activity("b", 3, "oven"),
                activity("c", 3, "oven"),
                with(lag("a", "b", 0L, 1L), lag -> lag.setType(LagType.START_START))));
        assertThat(conflict.getActivities()).containsExactly("a", "b");
        assertThat(conflict.getMessage()).contains("cannot share \"oven\" (capacity 1)");
    }

    @Test
    void aHeuristicThatGivesUpProvesNothing() {
        ScheduleRequest request = request(resource("crew", 2, null));
        for (String id : List.of("a", "b", "c")) {
            request.getActivities().add(with(activity(id, 2, "crew"), activity -> activity.setDeadline(3L)));
        }
        assertThat(infeasibility(request).getKind()).isEqualTo(InfeasibilityKind.SEARCH);
        request.getOptions().setMethod(Method.DIRECT);
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).isEqualTo(Status.UNRESOLVED);
        assertThat(event.getMessage()).containsPattern("at \"[abc]\"").contains("AUTO");
    }

    @Test
    void onlyPinsStartBeforeNow() {
        ScheduleRequest request = request(
                resource("m", 1, null, new Reservation(12L, 20L, null)),
                with(activity("running", 15, "m"), running -> running.setFixedStart(-4L)),
                activity("next", 2, "m"),
                activity("free", 1));
        request.setNow(5L);
        assertThat(schedule(request).getActivities())
                .extracting(ScheduledActivity::getStart)
                .startsWith(-4L, 20L);
        assertThat(entry(schedule(request), "free").getEarliestStart()).isEqualTo(5);
    }

    @Test
    void withoutDueDatesNothingIsLate() {
        ScheduleRequest request = with(bakery(), own -> own.getOptions().setObjective(Objective.WEIGHTED_TARDINESS));
        Schedule schedule = schedule(request);
        assertThat(List.of(schedule.getWeightedTardiness(), schedule.getLowerBound(), schedule.getMakespan()))
                .containsExactly(0L, 0L, 9L);
        assertThat(schedule.getOptimal()).isTrue();
    }

    @Test
    void theLargestTimesAddUp() {
        Schedule schedule = schedule(request(
                resource("m", 1, null),
                with(activity("a", Limits.TIME, "m"), first -> first.setRelease(Limits.TIME)),
                activity("b", Limits.TIME, "m"),
                lag("a", "b", Limits.TIME, Limits.TIME)));
        assertThat(schedule.getMakespan()).isEqualTo(4 * Limits.TIME);
    }

    @Test
    void readingALargeRequestCanBeCancelled() {
        ScheduleRequest request = request(activity("a", 1), activity("wrong", -1));
        request.setLags(Collections.nCopies(100_000, lag("a", "a", null, 0L)));
        AtomicInteger asked = new AtomicInteger();
        assertThatThrownBy(() -> new Planner().plan(request, () -> asked.incrementAndGet() > 5))
                .isInstanceOf(CancellationException.class);
    }

    @Test
    void bothSchemasDefineTheirSharedTypesAlike() throws IOException {
        Schema request = new Schema.Parser()
                .parse(Path.of("../schemas/src/main/avro/ScheduleRequest.avsc").toFile());
        Schema event = new Schema.Parser()
                .parse(Path.of("../schemas/src/main/avro/ScheduleEvent.avsc").toFile());
        Schema options = request.getField("options").schema();
        assertThat(present(event, "infeasibility").getField("lags").schema())
                .isEqualTo(request.getField("lags").schema());
        assertThat(present(event, "schedule").getField("objective").schema())
                .isEqualTo(options.getField("objective").schema());
        assertThat(event.getField("method").schema())
                .isEqualTo(options.getField("method").schema());
    }

    private static Schema present(Schema owner, String optionalField) {
        return owner.getField(optionalField).schema().getTypes().get(1);
    }
}
