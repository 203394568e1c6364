package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.berlin;
import static org.netzplan.planner.Samples.calendar;
import static org.netzplan.planner.Samples.errors;
import static org.netzplan.planner.Samples.lag;
import static org.netzplan.planner.Samples.operation;
import static org.netzplan.planner.Samples.order;
import static org.netzplan.planner.Samples.product;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.resource;
import static org.netzplan.planner.Samples.with;

import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Calendar;
import org.netzplan.schemas.Component;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.Pin;
import org.netzplan.schemas.Product;
import org.netzplan.schemas.Reservation;
import org.netzplan.schemas.Rule;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;
import org.netzplan.schemas.Weekday;

class ValidationTest {
    @Test
    void listsAllErrorsAtOnceWithPathAndValue() {
        ScheduleRequest request = request(
                resource("oven", -1, "nights", new Reservation(9L, 3L, -2)),
                resource("oven", 1, null),
                activity("a", -3, "Oven"),
                with(activity("a", Long.MAX_VALUE), late -> late.setRelease("2027-03-01T08:00")),
                activity(" ", 1),
                with(lag("a", "z", Long.MIN_VALUE, null), lag -> lag.setType(LagType.UNKNOWN)),
                order("o", "ghost", 0));
        request.getOptions().setRule(Rule.UNKNOWN);
        request.getOptions().setEffort(-1L);
        assertThat(errors(request))
                .containsExactlyInAnyOrder(
                        "options.rule: UNKNOWN, or a symbol that this version does not have: use one of LST, WCS, MST, MTS, LPF, RSM, GRD, GRPW",
                        "options.effort: -1 is too small: use 0 or more",
                        "resources[0].capacity: -1 is too small: use 0 or more",
                        "resources[0].calendar: unknown calendar \"nights\": define it, or correct the id",
                        "resources[0].reservations[0].to: 3 is before from, 9: swap them",
                        "resources[0].reservations[0].amount: -2 is too small: use 0 or more",
                        "resources[1].id: \"oven\" is repeated: give each an id of its own",
                        "orders[0].product: unknown product \"ghost\": define it, or correct the id",
                        "orders[0].quantity: 0 is too small: use 1 or more",
                        "activities[0].duration: -3 is too small: use 0 or more",
                        "activities[0].demands.Oven: unknown resource \"Oven\": did you mean \"oven\"?",
                        "activities[1].id: \"a\" is repeated: give each an id of its own",
                        "activities[1].duration: 9223372036854775807 is too large: use 1000000000000 or less",
                        "activities[1].release: \"2027-03-01T08:00\" is no whole number: a date-time needs a timeline in the request",
                        "activities[2].id: \" \" is blank: give an id",
                        "lags[0].to: unknown activity \"z\": define it, or correct the id",
                        "lags[0].type: UNKNOWN, or a symbol that this version does not have: use one of FINISH_START, START_START, FINISH_FINISH, START_FINISH",
                        "lags[0].min: -9223372036854775808 is too small: use -1000000000000 or more");
    }

    @Test
    void errorsAreBoundedInNumberAndLengthAndHarmless() {
        ScheduleRequest request = request(activity("a", 1));
        request.setLags(Collections.nCopies(500, lag("a", "\033[2J\n" + "x".repeat(100_000), 0L, null)));
        List<String> errors = errors(request);
        assertThat(errors).hasSize(Limits.ERRORS).endsWith(": 401 more errors are not listed");
        assertThat(errors.get(0))
                .hasSizeLessThan(200)
                .doesNotContain("\033", "\n")
                .contains("\\u001b[2J\\u000a");
    }

    @Test
    void safeTextKeepsLettersAndWholeCharacters() {
        String face = Character.toString(0x1F600);
        assertThat(SafeText.clean("Größe " + face + (char) 0x202e)).isEqualTo("Größe " + face + "\\u202e");
        assertThat(SafeText.shorten("a" + face + "bcdef", 5)).isEqualTo("a...");
    }

    @Test
    void sizesPastTheLimitsAreRefusedUnread() {
        ScheduleRequest request = request();
        request.setActivities(Collections.nCopies(Limits.ACTIVITIES + 1, activity("a", 1)));
        request.setLags(Collections.nCopies(Limits.LAGS + 1, lag("a", "a", 0L, null)));
        request.setResources(Collections.nCopies(Limits.RESOURCES + 1, resource("r", 1, null)));
        assertThat(errors(request))
                .containsExactly(
                        "activities: 50001 activities are above the limit of 50000: split the request",
                        "lags: 1000001 lags are above the limit of 1000000: split the request",
                        "resources: 1001 resources are above the limit of 1000: split the request");
    }

    @Test
    void timelinesAndCalendarsAreChecked() {
        assertThat(errors(request(
                        new Timeline("1 March", "Europe/Atlantis", TimelineUnit.UNKNOWN),
                        calendar("day", List.of(Weekday.UNKNOWN), "8 am", "25:00", "2027-02-30"),
                        new Calendar("none", List.of(), List.of()))))
                .extracting(error -> error.substring(0, error.indexOf(':')))
                .containsExactlyInAnyOrder(
                        "timeline.unit",
                        "timeline.zone",
                        "timeline.start",
                        "calendars[0].shifts[0].from",
                        "calendars[0].shifts[0].to",
                        "calendars[0].shifts[0].days[0]",
                        "calendars[0].holidays[0]",
                        "calendars[1].shifts");
        assertThat(errors(request(calendar("day", Samples.WEEKDAYS, "08:00", "16:00"))))
                .singleElement()
                .asString()
                .startsWith("timeline: ");
    }

    @ParameterizedTest
    @CsvSource({
        "2027-03-28T02:30, is skipped when the clocks change",
        "2027-10-31T02:30, occurs twice",
        "2027-03-01T08:00:30, falls inside a time unit",
        "+99999-01-01T00:00, out of range"
    })
    void aPinMustNameOneTimeUnit(String pin, String cause) {
        ScheduleRequest request = request(
                berlin("2027-03-01T08:00", TimelineUnit.MINUTES), with(activity("a", 1), a -> a.setFixedStart(pin)));
        assertThat(errors(request)).singleElement().asString().contains("activities[0].fixedStart", pin, cause);
    }

    @ParameterizedTest
    @CsvSource({
        "UTC, DAYS, 1, holds a whole time unit",
        "Europe/Berlin, DAYS, 1, drift",
        "UTC, HOURS, 1000000000, only followed"
    })
    void calendarsMustSuitTheUnitAndTheWork(String zone, TimelineUnit unit, long duration, String cause) {
        assertThat(errors(request(
                        new Timeline("2027-03-01T00:00", zone, unit),
                        calendar("day", Samples.WEEKDAYS, "08:00", "16:00"),
                        resource("m", 1, "day"),
                        activity("a", duration, "m"))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void weightsThatCouldOverflowAreRefused() {
        Activity heavy = with(activity("a", Limits.TIME), a -> a.setDue(0L));
        heavy.setWeight(10_000_000);
        assertThat(errors(request(heavy)))
                .singleElement()
                .asString()
                .contains("activities[0].weight", "10000000", "overflow");
    }

    @Test
    void aCyclicBillOfMaterialsIsNamed() {
        assertThat(errors(request(
                        product("a", new Component("b", 1.0)),
                        product("b", new Component("a", 1.0)),
                        order("o", "a", 1))))
                .singleElement()
                .asString()
                .contains("products[1].components[0].product", "\"a\" needs \"b\" needs \"a\"");
    }

    @Test
    void anExplodingBillOfMaterialsIsRefusedUnexpanded() {
        ScheduleRequest request = request(product("p200", operation("make", 1, 0)), order("SO-7", "p0", 1));
        for (int level = 0; level < 200; level++) {
            Component part = new Component("p" + (level + 1), 1.0);
            request.getProducts().add(product("p" + level, part, part));
        }
        assertThat(errors(request)).singleElement().asString().contains("orders[0]", "SO-7", "limit of 50000");
    }

    @ParameterizedTest
    @CsvSource({
        "NaN, 1, perUnit: NaN",
        "-0.5, 1, perUnit: -0.5",
        "1e7, 1000000, orders[0].quantity",
        "0.001, 2000000, limit of 1000000 lags"
    })
    void routingsAreChecked(double perUnit, long quantity, String cause) {
        Operation first = with(operation("first", 0, perUnit, "m"), step -> step.setTransferLot(1L));
        assertThat(errors(request(
                        berlin("2027-03-01T08:00", TimelineUnit.SECONDS),
                        calendar("day", Samples.WEEKDAYS, "08:00", "16:00"),
                        resource("m", 1, "day"),
                        product("p", first, operation("second", 0, 1)),
                        order("o", "p", quantity))))
                .singleElement()
                .asString()
                .contains(cause);
    }

    @Test
    void pinsAndIdsOfOperationsAreChecked() {
        Product product = product("p", operation("make", 1, 0));
        Order pinned = with(order("o", "p", 1), order -> order.getPins().add(new Pin("make", 0L)));
        assertThat(errors(request(product, pinned)))
                .singleElement()
                .asString()
                .contains("orders[0].pins[0].operation", "\"make\"");
        assertThat(errors(request(product, order("o", "p", 1), activity("o/p/make", 1))))
                .singleElement()
                .asString()
                .startsWith("activities[0].id");
        assertThat(errors(request(product("p"), order("o", "p", 1))))
                .singleElement()
                .asString()
                .contains("no operation");
    }
}
