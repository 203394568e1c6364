package org.netzplan.cli.internal.api.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.Cli;

/** The flags that carry the plan of an event into a later request. */
class EarlierPlansTest {
    private static final String MONDAY = """
            {"requestId": "monday", "status": "SCHEDULED", "schedule": {"makespan": 180, "activities": [
              {"id": "a", "start": 0, "finish": 30, "demands": {"lathe": 1, "crew": 2}, "family": "steel", "consumes": {"bar": 0.1},
               "startAt": "2027-03-01T08:00:00+01:00", "finishAt": "2027-03-01T08:30:00+01:00", "alternative": "fast"},
              {"id": "b", "start": 120, "finish": 180, "demands": {"lathe": 1}, "family": "brass", "consumes": {"bar": 5.2},
               "startAt": "2027-03-01T10:00:00+01:00", "finishAt": "2027-03-01T11:00:00+01:00"}]}}
            """;
    private static final String LATER = """
            {"requestId": "later", %s
             "resources": [{"id": "lathe", "capacity": 1, "changeovers": [{"from": "brass", "duration": 25}]},
                           {"id": "crew", "capacity": 3}],
             "materials": [{"id": "bar", "stock": 4, "receipts": [{"at": 50, "amount": 3}, {"at": 500, "amount": 9}]}],
             "activities": [{"id": "a", "duration": 10, "demands": {"lathe": 1}, "family": "steel",
                             "alternatives": [{"id": "fast", "duration": 5}]}]}""";
    private static final String IN_LONDON =
            "\"timeline\": {\"start\": \"2027-03-01T07:20\", \"zone\": \"Europe/London\"},";

    @TempDir
    Path folder;

    private Cli convert(String flag, String events, String request) throws IOException {
        return Cli.piped(request, "convert", "--json", flag, Files.writeString(folder.resolve("e.json"), events), "-");
    }

    private JsonNode converted(String flag, String events, String timeline) throws IOException {
        Cli run = convert(flag, events, LATER.formatted(timeline));
        assertThat(run.err()).isEmpty();
        return run.json().get(0);
    }

    @Test
    void aMachineWithChangeoversIsTakenUntilItsLastBookingAndKeepsThatFamily() throws IOException {
        JsonNode later = converted("--reserve", MONDAY, "");
        assertThat(later.at("/resources/0/reservations")).hasToString("[{\"from\":0,\"to\":180,\"amount\":1}]");
        assertThat(later.at("/resources/0/initialFamily").asText()).isEqualTo("brass");
        assertThat(later.at("/resources/1/reservations")).hasToString("[{\"from\":0,\"to\":30,\"amount\":2}]");
    }

    @Test
    void bookedWorkTakesItsMaterialFromTheLatestLotsThatComeInTime() throws IOException {
        assertThat(converted("--reserve", MONDAY, "").at("/materials/0"))
                .hasToString("{\"id\":\"bar\",\"stock\":1.7,\"receipts\":[{\"at\":500,\"amount\":9.0}]}");
        assertThat(converted("--reserve", MONDAY, IN_LONDON)
                        .at("/materials/0/stock")
                        .asDouble())
                .as("a took its share before this timeline began")
                .isEqualTo(1.8);
    }

    @Test
    void aShortageOfTheBookedWorkIsToldAndNotPromisedTwice() throws IOException {
        Cli run = convert("--reserve", MONDAY.replace("5.2", "8.9"), LATER.formatted(""));
        assertThat(run.err()).contains("lacks 2 of \"bar\"");
        assertThat(run.json().get(0).at("/materials/0"))
                .hasToString("{\"id\":\"bar\",\"receipts\":[{\"at\":500,\"amount\":7.0}]}");
    }

    @Test
    void thePlanBeforeComesInDateTimesWhereTheRequestKnowsThem() throws IOException {
        assertThat(converted("--previous", MONDAY, "").get("previous"))
                .hasToString(
                        "[{\"id\":\"a\",\"start\":0,\"alternative\":\"fast\",\"demands\":{\"lathe\":1,\"crew\":2}}]");
        assertThat(converted("--previous", MONDAY, IN_LONDON)
                        .at("/previous/0/start")
                        .asText())
                .isEqualTo("2027-03-01T08:00:00+01:00");
    }

    @Test
    void amongSeveralPlansTheLastOfTheSameIdCounts() throws IOException {
        String own = MONDAY.replace("monday", "later");
        String events = own + own.replace("\"start\": 0", "\"start\": 7") + MONDAY;
        assertThat(converted("--previous", events, "").at("/previous/0/start").asInt())
                .isEqualTo(7);
        assertThat(convert("--previous", MONDAY + MONDAY.replace("monday", "other"), LATER.formatted(""))
                        .err())
                .contains("no plan of any work of \"later\"");
    }

    @Test
    void aPlanBeforeThatCannotBeUsedStopsTheCommand() throws IOException {
        Cli unplanned = convert("--previous", "{\"status\": \"UNRESOLVED\"}", LATER.formatted(""));
        assertThat(unplanned.status()).isEqualTo(2);
        assertThat(unplanned.err()).contains("holds no schedule and no fallback");
        assertThat(Cli.piped(MONDAY, "solve", "--previous", "-", "-").err()).contains("cannot read standard input");
        Path event = Files.writeString(folder.resolve("monday.json"), MONDAY);
        assertThat(Cli.piped(Cli.BATCH, "solve", "--previous", event, "--csv", event, "-")
                        .status())
                .isEqualTo(2);
        assertThat(event).hasContent(MONDAY);
    }

    @Test
    void theActivitiesOfAnEventMayBePastedAsPreviousButAMisspellingIsStillAnError() throws IOException {
        String pasted = LATER.formatted(
                "\"previous\": [{\"id\": \"a\", \"start\": 3, \"finish\": 13, \"heldBy\": {\"kind\": \"NOW\"}}],");
        assertThat(Cli.piped(pasted, "convert", "--json", "-").json().get(0).get("previous"))
                .hasToString("[{\"id\":\"a\",\"start\":3}]");
        assertThat(Cli.piped(pasted.replace("finish", "fnish"), "convert", "-").err())
                .contains("previous[0].fnish");
    }

    @Test
    void anAlternativeThatNeedsNothingIsNotOneThatNeedsTheSame() throws IOException {
        String request = LATER.formatted("").replace("\"duration\": 5", "\"demands\": {}");
        assertThat(Cli.piped(request, "convert", "--json", "-").json().get(0).at("/activities/0/alternatives/0"))
                .hasToString("{\"id\":\"fast\",\"demands\":{}}");
    }
}
