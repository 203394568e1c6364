package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.infeasibility;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

class CalendarsTest {
    private static final Calendar DAY = calendar("day", Samples.WEEKDAYS, "08:00", "16:00", "2027-03-26");

    private static ScheduleRequest on(String start, Calendar calendar, Object... parts) {
        ScheduleRequest request = request(parts);
        request.setTimeline(berlin(start, TimelineUnit.MINUTES));
        request.getCalendars().add(calendar);
        request.getResources().add(resource("m", 1, calendar.getId()));
        return request;
    }

    private static Activity unbroken(long duration) {
        return with(activity("a", duration, "m"), activity -> activity.setPausable(false));
    }

    @Test
    void workPausesOverAHolidayAWeekendAndAClockChange() {
        Schedule schedule = schedule(on("2027-03-25T15:00", DAY, activity("a", 120, "m")));
        assertThat(schedule.getFinishAt()).isEqualTo("2027-03-29T09:00:00+02:00");
        assertThat(schedule.getMakespan()).isEqualTo((3 * 24 + 17) * 60);
        assertThat(schedule.getResources().get(0).getUtilisation()).isEqualTo(1);
    }

    @Test
    void unbrokenWorkWaitsForALongEnoughStretch() {
        assertThat(entry(schedule(on("2027-03-01T15:00", DAY, unbroken(120))), "a")
                        .getStartAt())
                .isEqualTo("2027-03-02T08:00:00+01:00");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-27, 22:00, 06:00, 420",
        "2027-10-30, 22:00, 06:00, 540",
        "2027-03-27, 22:00, 02:30, 240",
        "2027-10-30, 22:00, 02:30, 270",
        "2027-03-06, 00:00, 24:00, 1440",
        "2027-03-06, 6:00, 06:00, 1440"
    })
    void aShiftLastsAsLongAsTheClockSays(String saturday, String from, String to, long minutes)
            throws InvalidRequestException {
        ScheduleRequest request = on(saturday, calendar("night", List.of(Weekday.SAT), from, to));
        long[] breaks = Requests.breaks(request, -60, 3 * 1440).get("night");
        assertThat(breaks).hasSize(4);
        assertThat(breaks[2] - breaks[1]).isEqualTo(minutes);
    }

    @Test
    void aHolidayTakesTheShiftsThatStartOnIt() {
        Calendar nights = calendar("night", Samples.WEEKDAYS, "22:00", "06:00", "2027-03-02");
        assertThat(schedule(on("2027-03-02T05:00", nights, activity("a", 120, "m")))
                        .getFinishAt())
                .isEqualTo("2027-03-03T23:00:00+01:00");
    }

    @Test
    void theOneLongNightOfTheYearIsFound() {
        Calendar nights = calendar("night", Samples.EVERY_DAY, "22:00", "06:00");
        assertThat(entry(schedule(on("2026-11-01T08:00", nights, unbroken(540))), "a")
                        .getStartAt())
                .isEqualTo("2027-10-30T22:00:00+02:00");
        assertThat(infeasibility(on("2026-11-01T08:00", nights, unbroken(541))).getMessage())
                .contains("for 541 without a pause", "never open for more than 540");
    }

    @Test
    void theHorizonGrowsUntilEverythingFits() {
        ScheduleRequest request =
                on("2026-11-01T08:00", calendar("night", Samples.EVERY_DAY, "22:00", "06:00"), unbroken(540));
        request.getActivities().add(with(unbroken(540), second -> second.setId("b")));
        request.getLags().add(lag("a", "b", 0L, null));
        assertThat(schedule(request).getFinishAt()).isEqualTo("2028-10-29T06:00:00+01:00");
    }

    @Test
    void resourcesThatAreNeverOpenTogetherAreNamed() {
        Infeasibility conflict = infeasibility(on(
                "2027-03-01T08:00",
                DAY,
                calendar("night", Samples.WEEKDAYS, "22:00", "06:00"),
                calendar("long", Samples.EVERY_DAY, "04:00", "23:00"),
                resource("crane", 1, "long"),
                resource("guard", 1, "night"),
                activity("a", 5, "m", "guard", "crane")));
        assertThat(conflict.getResources()).containsExactly("guard", "m");
        assertThat(conflict.getMessage()).contains("never open together");
    }

    @Test
    void aShelfLifeThatNoShiftCanKeepIsProved() {
        Infeasibility conflict = infeasibility(on(
                "2027-03-01T08:00",
                DAY,
                calendar("night", Samples.WEEKDAYS, "22:00", "06:00"),
                resource("booth", 1, "night"),
                activity("prime", 60, "m"),
                activity("paint", 60, "booth"),
                lag("prime", "paint", 0L, 240L)));
        assertThat(conflict.getKind()).isEqualTo(InfeasibilityKind.CALENDAR);
        assertThat(conflict.getResources()).containsExactly("booth", "m");
    }

    @Test
    void calendarsAreNotBlamedForLagsThatContradictEachOther() {
        Infeasibility conflict = infeasibility(on(
                "2027-03-01T08:00",
                DAY,
                activity("a", 3, "m"),
                activity("b", 4, "m"),
                activity("c", 1, "m"),
                lag("a", "b", 0L, null),
                lag("b", "c", 0L, null),
                lag("a", "c", null, 2L)));
        assertThat(conflict.getKind()).isEqualTo(InfeasibilityKind.POSITIVE_CYCLE);
        assertThat(conflict.getOvershoot()).isEqualTo(2);
        assertThat(conflict.getLags()).hasSize(3);
    }

    @ParameterizedTest
    @CsvSource({"490, POSITIVE_CYCLE, 'falls short by 10, even without breaks'", "500, CALENDAR, working hours"})
    void calendarsAreBlamedOnlyForADeadlineThatTheyBreak(long deadline, InfeasibilityKind kind, String words) {
        Infeasibility conflict =
                infeasibility(on("2027-03-01T08:00", DAY, with(activity("a", 500, "m"), a -> a.setDeadline(deadline))));
        assertThat(conflict.getKind()).isEqualTo(kind);
        assertThat(conflict.getMessage()).contains(words);
    }

    @Test
    void aPinInABreakIsCalledSo() {
        Activity pinned = with(activity("a", 5, "m"), a -> a.setFixedStart(-1L));
        assertThat(infeasibility(on("2027-03-01T08:00", DAY, pinned)).getMessage())
                .endsWith("(2027-03-01T07:59:00+01:00), which is in a break.");
    }

    @Test
    void oneDeadlineAtTheEndOfALongChainIsEnoughForAProof() {
        ScheduleRequest request = on("2027-03-01T08:00", DAY, activity("0", 480, "m"));
        for (int i = 1; i < 60; i++) {
            request.getActivities().add(activity("" + i, 480, "m"));
            request.getLags().add(lag("" + (i - 1), "" + i, 0L, null));
        }
        request.getActivities().get(59).setDeadline("2027-05-21");
        assertThat(infeasibility(request).getActivities()).hasSize(60);
        request.getActivities().get(59).setDeadline("2027-05-24");
        assertThat(schedule(request).getFinishAt()).isEqualTo("2027-05-24T16:00:00+02:00");
    }

    @Test
    void whatLiesBeyondTheCalendarsIsNotCalledInfeasible() {
        ScheduleRequest request = on(
                "2027-03-01T08:00",
                DAY,
                activity("a", 1, "m"),
                activity("b", 1, "m"),
                lag("a", "b", Limits.TIME, null));
        ScheduleEvent event = plan(request);
        assertThat(event.getStatus()).isEqualTo(Status.UNRESOLVED);
        assertThat(event.getMessage()).contains("as far as calendars are followed");
    }

    @Test
    void aLagCountsElapsedTimeUnlessItNamesACalendar() {
        Lag dry = lag("a", "b", 600L, null);
        ScheduleRequest request = on("2027-03-05T15:00", DAY, activity("a", 60, "m"), activity("b", 60, "m"), dry);
        assertThat(schedule(request).getFinishAt()).isEqualTo("2027-03-08T09:00:00+01:00");
        dry.setCalendar("day");
        assertThat(schedule(request).getFinishAt()).isEqualTo("2027-03-09T11:00:00+01:00");
    }

    @Test
    void dateTimesAreRoundedToTheSafeSide() throws InvalidRequestException {
        Activity activity = activity("a", 1);
        activity.setRelease("2027-03-01 08:00:01");
        activity.setDeadline("2027-03-01T08:09:59Z");
        activity.setDue("2027-03-01");
        ScheduleRequest plain = Requests.expand(on(
                "2027-03-01T08:00",
                DAY,
                activity,
                resource("r", 1, null, new Reservation("2027-03-01T08:00:30", "2027-03-01T08:01:30", 1))));
        assertThat(plain.getActivities())
                .extracting(Activity::getRelease, Activity::getDeadline, Activity::getDue)
                .containsExactly(tuple(1L, 69L, 960L));
        assertThat(plain.getResources().get(0).getReservations()).containsExactly(new Reservation(0L, 2L, 1));
    }

    @Test
    void onlyWholeUnitsOfAShiftAreWorked() {
        ScheduleRequest request =
                on("2027-03-01T08:00", calendar("half", Samples.WEEKDAYS, "08:30", "11:30"), activity("a", 3, "m"));
        request.getTimeline().setUnit(TimelineUnit.HOURS);
        assertThat(schedule(request).getFinishAt()).isEqualTo("2027-03-02T10:00:00+01:00");
    }
}
