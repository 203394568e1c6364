package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.PlantSamples.alternative;
import static org.netzplan.planner.PlantSamples.inMarch;
import static org.netzplan.planner.PlantSamples.machine;
import static org.netzplan.planner.PlantSamples.march;
import static org.netzplan.planner.PlantSamples.material;
import static org.netzplan.planner.PlantSamples.ofFamily;
import static org.netzplan.planner.PlantSamples.pool;
import static org.netzplan.planner.PlantSamples.shown;
import static org.netzplan.planner.PlantSamples.taking;
import static org.netzplan.planner.Samples.WEEKDAYS;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.errors;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;
import org.netzplan.schemas.Interval;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Pool;
import org.netzplan.schemas.Receipt;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.TimelineUnit;

/** Alternatives, pools, changeovers, materials, downtimes and overtime, each on its smallest case. */
class MachinesTest {
    @Test
    void takesTheMachineThatSharesTheOperatorsShift() {
        ScheduledActivity polish = entry(
                schedule(inMarch(
                        calendar("early", WEEKDAYS, "06:00", "14:00"),
                        calendar("late", WEEKDAYS, "14:00", "22:00"),
                        resource("first", 1, "early"),
                        resource("second", 1, "late"),
                        resource("operator", 1, "late"),
                        pool("polishers", "first", "second"),
                        activity("polish", 90, "polishers", "operator"))),
                "polish");
        assertThat(polish.getDemands()).isEqualTo(Map.of("second", 1, "operator", 1));
        assertThat(List.of(polish.getStartAt(), polish.getFinishAt()))
                .containsExactly(shown("1T14:00"), shown("1T15:30"));
    }

    @Test
    void oneMemberMeetsADemandFromStartToFinish() {
        ScheduledActivity stamp = entry(
                schedule(request(
                        resource("p1", 1, null, new Reservation(0L, 60L, null)),
                                resource("p2", 1, null, new Reservation(60L, 120L, null)),
                        pool("presses", "p1", "p2"), activity("stamp", 120, "presses"))),
                "stamp");
        assertThat(stamp.getStart()).isEqualTo(60);
        assertThat(stamp.getDemands()).isEqualTo(Map.of("p1", 1));
    }

    @Test
    void changesOverOnlyBetweenColours() {
        Schedule schedule = schedule(request(
                machine("line", new Changeover(null, null, 20L)),
                product("red", operation("run", 0, 3, "line")),
                product("white", operation("run", 0, 3, "line")),
                order("r1", "red", 10),
                order("w1", "white", 10),
                order("r2", "red", 10),
                order("w2", "white", 10)));
        assertThat(schedule.getMakespan()).isEqualTo(140);
        assertThat(schedule.getChangeovers())
                .extracting("resource", "start", "finish")
                .containsExactly(tuple("line", 60L, 80L));
    }

    @Test
    void overtimeOpensOneSaturdayAlone() {
        ScheduleRequest request = inMarch(
                resource("mill", 1, "day"), with(activity("mill", 3_600, "mill"), a -> a.setRelease("2027-03-06")));
        request.getCalendars().get(0).setOvertime(List.of(new Interval(march("6T08:00"), march("6T12:00"))));
        request.getCalendars().get(0).setHolidays(List.of("2027-03-06"));
        assertThat(schedule(request).getFinishAt()).isEqualTo(shown("16T16:00"));
    }

    @Test
    void overtimeJoinsAShiftBeforeItIsRounded() {
        Calendar hours = calendar("c", WEEKDAYS, "08:00", "09:30");
        hours.setOvertime(List.of(new Interval(march("1T09:30"), march("1T11:00"))));
        Activity bake = with(activity("bake", 3, "oven"), a -> a.setPausable(false));
        assertThat(schedule(request(
                                berlin("2027-03-01T00:00", TimelineUnit.HOURS), hours, resource("oven", 1, "c"), bake))
                        .getMakespan())
                .isEqualTo(11);
    }

    @Test
    void aDowntimeNeedsNoTimelineAndMayBeVeryLong() {
        Resource mill =
                with(resource("mill", 1, null), r -> r.setDowntimes(List.of(new Interval(5L, 900_000_000_000L))));
        assertThat(schedule(request(mill, activity("a", 8, "mill"))).getMakespan())
                .isEqualTo(900_000_000_003L);
    }

    @Test
    void aMemberThatIsDownForGoodIsPassedOver() {
        Resource broken = with(resource("a", 1, "day"), r -> r.setDowntimes(List.of(new Interval(0L, "9999-12-01"))));
        Schedule schedule =
                schedule(inMarch(broken, resource("b", 1, "day"), pool("p", "a", "b"), activity("x", 60, "p")));
        assertThat(entry(schedule, "x").getDemands()).containsOnlyKeys("b");
    }

    @Test
    void aSlowerWayCanBeTheOnlyOneThatKeepsALag() {
        Activity dry =
                with(activity("dry", 2, "oven"), a -> a.setAlternatives(List.of(alternative("in air", 9, "rack"))));
        Lag atLeastNine = new Lag("dry", "dry", LagType.START_FINISH, 9L, null, null, null, null);
        Schedule schedule = schedule(request(resource("oven", 1, null), resource("rack", 1, null), dry, atLeastNine));
        assertThat(entry(schedule, "dry").getAlternative()).isEqualTo("in air");
    }

    @Test
    void aDetourCanBeShorterThanADirectChangeover() {
        Resource line = machine(
                "line",
                new Changeover(null, null, 100L),
                new Changeover("black", "grey", 1L),
                new Changeover("grey", "white", 1L));
        line.setInitialFamily("black");
        Activity white = with(ofFamily("white", activity("w", 5, "line")), a -> a.setDeadline(12L));
        assertThat(schedule(request(line, white, ofFamily("grey", activity("g", 5, "line"))))
                        .getMakespan())
                .isEqualTo(12);
    }

    @Test
    void transferLotsFollowTheChosenWay() {
        Operation cut = operation("cut", 0, 1, "fast");
        cut.setTransferLot(5L);
        cut.setAlternatives(List.of(new Alternative("slow", null, null, 3.0, Map.of("slow", 1), null)));
        Schedule schedule = schedule(request(
                resource("fast", 1, null, new Reservation(0L, 100L, null)), resource("slow", 1, null),
                product("p", cut, operation("pack", 0, 1)), order("o", "p", 10)));
        // The second lot is ready at 30, and needed 5 after the start.
        assertThat(entry(schedule, "o/p/pack").getStart()).isEqualTo(25);
    }

    @Test
    void fractionsOfMaterialAddUpExactly() {
        Operation coat = with(operation("coat", 1, 0), o -> o.setConsumes(Map.of("paint", 0.1)));
        Material paint = material("paint", 0.3, new Receipt(50L, 1.0));
        assertThat(schedule(request(paint, product("p", coat), order("o", "p", 3)))
                        .getMakespan())
                .isEqualTo(1);
        assertThat(schedule(request(paint, product("p", coat), order("o", "p", 4)))
                        .getMakespan())
                .isEqualTo(51);
    }

    @Test
    void manyDigitsOfMaterialDoNotOverflow() {
        Schedule schedule = schedule(request(
                material("m", 1, new Receipt(9L, 1e12)),
                taking(1.0 / 3, "m", activity("a", 1)),
                taking(2.0 / 3, "m", activity("b", 1))));
        assertThat(schedule.getMakespan()).isEqualTo(1);
    }

    @Test
    void aShortageNamesItsMaterial() {
        Infeasibility conflict = infeasibility(request(
                material("bar", 4, new Receipt(7L, 0.5)),
                material("oil", 9),
                taking(3, "bar", activity("a", 1)),
                taking(2, "bar", activity("b", 1)),
                taking(1, "oil", activity("c", 1))));
        assertThat(conflict.getKind()).isEqualTo(InfeasibilityKind.MATERIAL);
        assertThat(conflict.getMaterials()).containsExactly("bar");
        assertThat(conflict.getMessage())
                .isEqualTo(
                        "There is not enough \"bar\" (4 in stock, then 0.5 at 7) for \"a\" and \"b\", which take at least 5.");
    }

    @Test
    void aDemandAboveEveryMemberNamesThePool() {
        Infeasibility conflict = infeasibility(request(
                resource("a", 1, null), resource("b", 1, null), pool("p", "a", "b"), activity("x", 1, "p", "p")));
        assertThat(conflict.getResources()).containsExactly("a", "b", "p");
        assertThat(conflict.getMessage()).contains("2 of one member of \"p\"");
    }

    @Test
    void largePoolsWithHoursOfTheirOwnAreNotMultipliedOut() throws InvalidRequestException {
        ScheduleRequest request = inMarch(activity("a", 700, "m", "o"), activity("b", 700, "m", "o"));
        request.setPools(List.of(membersWithDowntimes("m", 50, request), membersWithDowntimes("o", 30, request)));
        assertThat(Requests.expand(request).getActivities()).allMatch(activity -> activity.getAlternatives() == null);
        assertThat(schedule(request).getFinishAt()).isEqualTo(shown("2T11:41"));
    }

    private static Pool membersWithDowntimes(String id, int count, ScheduleRequest request) {
        Pool pool = new Pool(id, new ArrayList<>());
        for (long i = 0; i < count; i++) {
            Resource member = resource(id + i, 1, "day");
            member.setDowntimes(List.of(new Interval(500 + i, 501 + i)));
            request.getResources().add(member);
            pool.getMembers().add(member.getId());
        }
        return pool;
    }

    @Test
    void badMachinesGetTheirPathAndAFix() {
        Resource oven = machine("oven", new Changeover("a", "b", 1L), new Changeover("a", "b", -2L));
        oven.setCapacity(2);
        oven.setDowntimes(List.of(new Interval(9L, 3L)));
        Activity bake = taking(-1, "Flour", activity("bake", 1, "Ovens"));
        bake.setAlternatives(List.of(alternative("x", 1, "oven"), new Alternative("x", null, 2.0, null, null, null)));
        Lag lag = with(lag("bake", "bake", null, null), l -> l.setToAlternative("y"));
        assertThat(errors(request(
                        oven,
                        pool("ovens", "oven", "oven", "kiln"),
                        pool("oven"),
                        material("flour", 1, new Receipt("noon", 1.0)),
                        bake,
                        lag)))
                .map(error -> error.replaceAll(": .*: ", " - ").replace("\"", ""))
                .containsExactly(
                        "resources[0].changeovers - give each machine as a resource of its own, and join them in a pool",
                        "resources[0].changeovers[1].duration - use 0 or more",
                        "resources[0].changeovers[1] - keep one entry",
                        "resources[0].downtimes[0].to - swap them",
                        "pools[0].members[1] - name each member once",
                        "pools[0].members[2] - define it, or correct the id",
                        "pools[1].id - rename one",
                        "pools[1].members - name at least one resource",
                        "materials[0].receipts[0].at - a date-time needs a timeline in the request",
                        "activities[0].demands.Ovens - did you mean ovens?",
                        "activities[0].consumes.Flour - use a number from 1e-12 to 1e12",
                        "activities[0].consumes.Flour - did you mean flour?",
                        "activities[0].alternatives[1].id - give each an id of its own",
                        "activities[0].alternatives[1].setup - give a duration",
                        "lags[0].toAlternative - define it, or correct the id");
    }

    @Test
    void tooManyWaysAreRefusedBeforeTheyAreExpanded() {
        Operation turn = operation("turn", 1, 0);
        turn.setAlternatives(IntStream.range(0, Limits.ALTERNATIVES)
                .mapToObj(i -> new Alternative("w" + i, null, null, null, null, null))
                .toList());
        Component[] thousand =
                Collections.nCopies(1_000, new Component("part", 1.0)).toArray(new Component[0]);
        assertThat(errors(request(product("part", turn), product("unit", (Object[]) thousand), order("o", "unit", 1))))
                .singleElement()
                .asString()
                .contains("orders[0]", "1001000 ways", "limit of 1000000");
    }
}
