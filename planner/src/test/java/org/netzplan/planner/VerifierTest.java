package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.with;

import java.util.Collections;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import org.netzplan.schemas.TimelineUnit;

class VerifierTest {
    private final ScheduleRequest request = request(
            berlin("2027-03-01T08:00", TimelineUnit.HOURS),
            calendar("day", Samples.WEEKDAYS, "08:00", "16:00"),
            resource("m", 1, "day", new Reservation(48L, 50L, 1)),
            with(activity("a", 2, "m"), a -> a.setFixedStart(0L)),
            with(activity("b", 3, "m"), b -> b.setPausable(false)),
            lag("a", "b", 0L, 0L),
            product("p", operation("make", 0, 2, "m")),
            with(order("o", "p", 1), order -> order.setDue(4L)));
    private final ScheduleEvent event = plan(request);
    private final Schedule schedule = event.getSchedule();

    private String violations() throws InvalidRequestException {
        return String.join("\n", Requests.violations(request, event));
    }

    @Test
    void thePlannersOwnScheduleIsRightInAnyOrder() throws InvalidRequestException {
        Collections.reverse(schedule.getActivities());
        assertThat(violations()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "a | 1 | pinned by its fixedStart",
                "a | 1 | is -1, below its min 0",
                "a | 1 | 2 in use by \"a\", \"b\"",
                "a | 1 | has the finish 2 ",
                "a | 1 | has the startAt",
                "b | 6 | is not pausable",
                "b | 6 | is 4, above its max 0",
                "o/p/make | 9 | calendar of one of its resources is closed",
                "o/p/make | 49 | 1 in reservations",
                "o/p/make | -72 | before time 0",
                "o/p/make | 24 | the completion of order \"o\" is given as 7, but is 26",
                "o/p/make | 24 | the lateness of order \"o\" is given as 3, but is 22",
                "o/p/make | 24 | the weighted tardiness is given as 3",
                "o/p/make | 24 | the makespan is given as 7, but is 26",
                "b | 9223372036854775807 | out of range",
                "b | 999999999999999 | outside the time for which calendars are followed"
            })
    void aMovedActivityIsCaught(String id, long start, String violation) throws InvalidRequestException {
        entry(schedule, id).setStart(start);
        assertThat(violations()).contains(violation);
    }

    @Test
    void nowReleasesAndDeadlinesAreChecked() throws InvalidRequestException {
        request.setNow(3L);
        request.getOrders().get(0).setRelease(6L);
        request.getOrders().get(0).setDeadline(6L);
        assertThat(violations())
                .contains("before now, 3", "before its release 6", "after its deadline 6")
                .hasLineCount(3);
    }

    @Test
    void missingRepeatedAndUnknownEntriesAreAllListed() throws InvalidRequestException {
        entry(schedule, "b").setId("ghost");
        schedule.getActivities().add(entry(schedule, "a"));
        schedule.getOrders().get(0).setId("other");
        assertThat(violations())
                .contains(
                        "\"ghost\" is in the schedule but not in the request",
                        "\"a\" is in the schedule more than once",
                        "\"b\" is missing",
                        "order \"o\" is missing",
                        "order \"other\" is in the schedule but not");
    }

    @Test
    void aWrongStatusAndWrongDemandsAreCaught() throws InvalidRequestException {
        event.setStatus(Status.INFEASIBLE);
        entry(schedule, "a").setDemands(Map.of("m", 2));
        entry(schedule, "b").setDemands(Map.of());
        assertThat(violations())
                .contains("is INFEASIBLE, but holds a schedule", "\"a\" has the demands", "m=2")
                .hasLineCount(2);
    }

    @Test
    void aBoundAboveTheScheduleIsCaught() throws InvalidRequestException {
        schedule.setLowerBound(8);
        assertThat(violations()).isEqualTo("the lower bound 8 is above the schedule's own 7");
    }

    @Test
    void anEventWithoutAScheduleIsNoSchedule() throws InvalidRequestException {
        assertThat(Requests.violations(request, Events.unresolved("test", "stuck")))
                .containsExactly("the event is UNRESOLVED and holds no schedule");
    }
}
