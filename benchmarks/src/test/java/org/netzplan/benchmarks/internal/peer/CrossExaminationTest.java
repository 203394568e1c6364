package org.netzplan.benchmarks.internal.peer;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.netzplan.benchmarks.internal.crosscheck.CrossExamination;
import org.netzplan.benchmarks.internal.crosscheck.Judgement;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.benchmarks.internal.rules.Rulebook;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.Status;

class CrossExaminationTest {
    /** Two activities on one machine: the optimum is 5. */
    private static ScheduleRequest pair(Lag... lags) {
        return ScheduleRequest.newBuilder()
                .setRequestId("pair")
                .setResources(
                        List.of(Resource.newBuilder().setId("m").setCapacity(1).build()))
                .setActivities(List.of(onMachine("a", 2), onMachine("b", 3)))
                .setLags(List.of(lags))
                .build();
    }

    private static Activity onMachine(String id, long duration) {
        return Activity.newBuilder()
                .setId(id)
                .setDuration(duration)
                .setDemands(Map.of("m", 1))
                .build();
    }

    private static Lag lag(LagType type, Long min, Long max) {
        return Lag.newBuilder()
                .setFrom("a")
                .setTo("b")
                .setType(type)
                .setMin(min)
                .setMax(max)
                .build();
    }

    private static ScheduleEvent.Builder event(Status status) {
        return ScheduleEvent.newBuilder()
                .setRequestId("pair")
                .setStatus(status)
                .setMethod(Method.AUTO)
                .setEngineVersion("")
                .setSolveMicros(0);
    }

    private static ScheduleEvent scheduled(long startOfB, long bound, boolean optimal) {
        List<ScheduledActivity> activities = List.of(
                ScheduledActivity.newBuilder()
                        .setId("a")
                        .setStart(0)
                        .setFinish(2)
                        .setDemands(Map.of("m", 1))
                        .build(),
                ScheduledActivity.newBuilder()
                        .setId("b")
                        .setStart(startOfB)
                        .setFinish(startOfB + 3)
                        .setDemands(Map.of("m", 1))
                        .build());
        return event(Status.SCHEDULED)
                .setSchedule(Schedule.newBuilder()
                        .setMakespan(startOfB + 3)
                        .setLowerBound(bound)
                        .setOptimal(optimal)
                        .setActivities(activities)
                        .build())
                .build();
    }

    private static ScheduleEvent infeasible(List<Lag> lags, List<String> resources) {
        return event(Status.INFEASIBLE)
                .setInfeasibility(
                        new Infeasibility(InfeasibilityKind.SEARCH, "", List.of("a", "b"), lags, resources, null))
                .build();
    }

    private static Score solve(ScheduleRequest request) {
        Score usual = CpSat.solve(Rulebook.of(request), 60_000, 1);
        Score bySequence = CpSat.solveBySequence(Rulebook.of(request), 60_000);
        assertThat(bySequence)
                .usingRecursiveComparison()
                .ignoringFields("millis")
                .isEqualTo(usual);
        return usual;
    }

    @Test
    void eachLagTypeJoinsItsOwnPoints() {
        assertThat(solve(pair(lag(LagType.FINISH_START, 10L, null))).objective())
                .isEqualTo(15);
        assertThat(solve(pair(lag(LagType.START_START, 10L, null))).objective()).isEqualTo(13);
        assertThat(solve(pair(lag(LagType.FINISH_FINISH, 10L, null))).objective())
                .isEqualTo(12);
        assertThat(solve(pair(lag(LagType.START_FINISH, 10L, null))).objective())
                .isEqualTo(10);
        assertThat(solve(pair(lag(LagType.START_START, null, -10L))).objective())
                .isEqualTo(12);
    }

    @Test
    void overlappingReservationsLeaveNothingButAreNoConflict() {
        ScheduleRequest request = pair();
        request.getResources()
                .get(0)
                .setReservations(List.of(new Reservation(2L, 6L, null), new Reservation(4L, 8L, 1)));
        assertThat(solve(request).objective()).isEqualTo(11);
    }

    @Test
    void aPinMayLieBeforeNowAndADeadlineBoundsTheFinish() {
        ScheduleRequest request = pair();
        request.setNow(4L);
        request.getActivities().get(0).setFixedStart(-1L);
        request.getActivities().get(1).setDeadline(7L);
        assertThat(solve(request).objective()).isEqualTo(7);
        request.getActivities().get(1).setDeadline(6L);
        assertThat(solve(request).infeasible()).isTrue();
    }

    @Test
    void twoOfThreeFitAtOnce() {
        ScheduleRequest request = pair();
        request.getResources().get(0).setCapacity(2);
        request.setActivities(List.of(onMachine("a", 2), onMachine("b", 3), onMachine("c", 4)));
        assertThat(solve(request).objective()).isEqualTo(5);
    }

    @Test
    void tardinessPutsTheHeavierActivityFirst() {
        ScheduleRequest request = pair();
        request.getOptions().setObjective(Objective.WEIGHTED_TARDINESS);
        request.getActivities().forEach(activity -> activity.setDue(2L));
        request.getActivities().get(1).setWeight(10);
        assertThat(solve(request).objective()).isEqualTo(10 + 3);
    }

    @Test
    void everyFalseClaimAboutAScheduleIsFound() {
        CrossExamination examination = new CrossExamination(pair(), 60_000);
        assertThat(examination.judge(scheduled(2, 5, true))).isEqualTo(Judgement.CONFIRMED);
        assertThat(examination.judge(scheduled(1, 4, false))).isEqualTo(Judgement.BROKEN_SCHEDULE);
        assertThat(examination.judge(scheduled(3, 5, true))).isEqualTo(Judgement.FALSE_OPTIMAL);
        assertThat(examination.judge(scheduled(3, 6, false))).isEqualTo(Judgement.FALSE_BOUND);
        assertThat(examination.judge(infeasible(List.of(), List.of("m")))).isEqualTo(Judgement.FALSE_INFEASIBLE);
    }

    @Test
    void aFloatMustBeExact() {
        ScheduleEvent event = scheduled(4, 5, false);
        ScheduledActivity first = event.getSchedule().getActivities().get(0);
        CrossExamination examination = new CrossExamination(pair(), 60_000);
        assertThat(Stream.of(1L, 2L, 3L).map(told -> {
                    first.setFloat(told);
                    return examination.judge(event);
                }))
                .containsExactly(Judgement.FALSE_FLOAT, Judgement.ABOVE_OPTIMUM, Judgement.FALSE_FLOAT);
    }

    @Test
    void aChangeoverMustBeListed() {
        ScheduleRequest request = pair();
        request.getResources().get(0).setChangeovers(List.of(new Changeover(null, null, 1L)));
        request.getActivities().get(1).setFamily("brass");
        CrossExamination examination = new CrossExamination(request, 60_000);
        ScheduleEvent event = scheduled(3, 6, true);
        assertThat(examination.judge(event)).isEqualTo(Judgement.BROKEN_SCHEDULE);
        event.getSchedule().setChangeovers(List.of(new ScheduledChangeover("m", "b", 2L, 3L, null, null)));
        assertThat(examination.judge(event)).isEqualTo(Judgement.CONFIRMED);
    }

    @Test
    void aDetourThroughAThirdFamilyCanBeShorter() {
        ScheduleRequest request = pair();
        request.setActivities(List.of(onMachine("a", 2), onMachine("b", 3), onMachine("c", 4)));
        request.getActivities().forEach(activity -> activity.setFamily(activity.getId()));
        Resource machine = request.getResources().get(0);
        machine.setInitialFamily("a");
        machine.setChangeovers(
                List.of(new Changeover(null, null, 50L), new Changeover("a", "c", 1L), new Changeover("c", null, 2L)));
        assertThat(solve(request).objective()).isEqualTo(2 + 1 + 4 + 2 + 3);
    }

    @Test
    void aPoolMemberPausesOverItsOwnDowntime() {
        ScheduleRequest request = pair();
        Resource spare = Resource.newBuilder()
                .setId("n")
                .setCapacity(1)
                .setDowntimes(List.of(new Interval(1L, 2L)))
                .build();
        request.setResources(List.of(request.getResources().get(0), spare));
        request.setPools(List.of(new Pool("any", List.of("m", "n"))));
        request.getActivities().get(0).setDemands(Map.of("any", 1));
        assertThat(solve(request).objective()).isEqualTo(3);
        request.getActivities().get(0).setPausable(false);
        assertThat(solve(request).objective()).isEqualTo(4);
    }

    @Test
    void aSlowerWayCanSaveTheWaitForMaterial() {
        ScheduleRequest request = pair();
        request.setMaterials(List.of(new Material("bar", 0.3, List.of(new Receipt(20L, 1.0)))));
        request.getActivities().forEach(activity -> activity.setConsumes(Map.of("bar", 0.2)));
        assertThat(solve(request).objective()).isEqualTo(22);
        request.getActivities()
                .get(0)
                .setAlternatives(List.of(new Alternative("thrifty", 6L, null, null, null, Map.of("bar", 0.1))));
        assertThat(solve(request).objective()).isEqualTo(9);
    }

    @Test
    void aConflictMustBeInfeasibleOnItsOwn() {
        Lag together = lag(LagType.START_START, 0L, 1L);
        CrossExamination examination = new CrossExamination(pair(together), 60_000);
        assertThat(examination.judge(infeasible(List.of(together), List.of("m"))))
                .isEqualTo(Judgement.CONFIRMED);
        assertThat(examination.judge(infeasible(List.of(together), List.of()))).isEqualTo(Judgement.FEASIBLE_CONFLICT);
    }
}
