package org.netzplan.planner;

import static org.assertj.core.api.Assertions.assertThat;
import static org.netzplan.planner.Samples.activity;
import static org.netzplan.planner.Samples.entry;
import static org.netzplan.planner.Samples.errors;
import static org.netzplan.planner.Samples.plan;
import static org.netzplan.planner.Samples.request;
import static org.netzplan.planner.Samples.schedule;
import static org.netzplan.planner.Samples.with;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.planner.internal.api.Requests;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Timeline;
import org.netzplan.schemas.TimelineUnit;

class DateTimesTest {
    private static ScheduleRequest releasedAt(String release) {
        return request(
                new Timeline("2027-03-01T08:00", "europe/BERLIN", TimelineUnit.MINUTES),
                with(activity("a", 5), a -> a.setRelease(release)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "2027-03-01T09:00+0100 | 60",
                "2027-03-01 09:00:00+01 | 60",
                "2027-03-01 09:00:00 +0100 | 60",
                "2027-03-01T04:30:00,000-0330 | 60",
                "2027-03-01t08:00:00.0000000z | 60",
                "2027-03-01 08:00:00 UTC | 60",
                "20270301T090000+0100 | 60",
                "20270301T0900 | 60",
                "2027-03-01T09 | 60",
                "2027-03-01 9:00 | 60",
                "2027-03-01T08:00[Europe/London] | 60",
                "2027-03-01T09:00+01:00[Europe/Berlin] | 60",
                "2027-03-01T24:00 | 960",
                "2027-03-02 | 960"
            })
    void everyUsualFormIsReadInRequestsAndEvents(String text, long time) throws InvalidRequestException {
        ScheduleRequest request = releasedAt(text);
        assertThat(entry(schedule(request), "a").getStart()).isEqualTo(time);
        ScheduleEvent event = plan(request);
        entry(event.getSchedule(), "a").setStartAt(text);
        assertThat(Requests.violations(request, event)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "20270301",
                "2027-0301T09:00",
                "2027-02-29T09:00",
                "2027-03-01T24:01",
                "2027-03-01T09:00+19",
                "2027-03-01T09:00[Europe/Berln]",
                "2027-03-14T02:30[America/New_York]",
                "01/03/2027 09:00"
            })
    void whatIsWrongOrAmbiguousIsRejected(String text) {
        assertThat(errors(releasedAt(text))).singleElement().asString().contains("activities[0].release", text);
    }
}
