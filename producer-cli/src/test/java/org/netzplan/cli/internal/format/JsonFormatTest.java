package org.netzplan.cli.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.json.JsonInput;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleRequest;

class JsonFormatTest {
    private static final String TINY = "{\"requestId\": \"%s\", \"activities\": [{\"id\": \"a\", \"duration\": 1}]}";

    private static List<String> outcomes(String text) {
        return Read.entries("f.json", text.getBytes(UTF_8)).stream()
                .map(entry -> entry.requestId() + (entry.errors().isEmpty() ? "" : "!"))
                .toList();
    }

    @Test
    void reportsEveryErrorAtOnceWithPathValueFileAndLine() {
        List<String> errors = Read.errors("f.json", """
                {"resources": [{"id": "r", "capacity": 3000000000}],
                 "activities": [
                   {"id": "a", "durration": 3},
                   {"id": "b", "duration": "long", "duration": 2},
                   {"id": "c", "duration": 99999999999999999999, "demands": {"r": 1.5, "r": 1}},
                   {"id": "c", "duration": -1}, 7],
                 "lags": [{"from": "a",
                           "to": "z", "type": "UNKNOWN", "max": NaN}]}""");
        List<String> expected = List.of(
                "resources[0].capacity|f.json:1: 3000000000 is out of range",
                "activities[0].durration|f.json:3: unknown field \"durration\" with 3: did you mean \"duration\"?",
                "activities[0].duration|f.json:3: \"duration\" is missing",
                "activities[1].duration|f.json:4: found the text \"long\"",
                "activities[1].duration|f.json:4: \"duration\" is repeated",
                "activities[2].duration|f.json:5: 99999999999999999999 is out of range",
                "activities[2].demands.r|f.json:5: 1.5 is not a whole number",
                "activities[2].demands.r|f.json:5: \"r\" is repeated",
                "activities[4]|f.json:6: found 7",
                "lags[0].type|f.json:8: unknown value \"UNKNOWN\"",
                "lags[0].max|f.json:8: NaN",
                "activities[3].id|f.json:6: \"c\" is repeated",
                "activities[3].duration|f.json:6: -1",
                "lags[0].to|f.json:8: unknown activity \"z\"");
        assertThat(errors).hasSameSizeAs(expected);
        expected.forEach(start -> assertThat(errors).anyMatch(error -> error.startsWith(start), start));
    }

    @Test
    void anAbsentMinimumIsZeroAndNullIsNone() throws RejectedException {
        ScheduleRequest request = Read.request("f.json", """
                {"activities": [{"id": 1, "duration": 1e1}, {"id": "2", "duration": 2.0}], "resources": null, // by hand
                 "Lags": [{"from": 1, "to": 2, "type": "start-start"}, {"from": 1, "to": 2, "min": null, "max": 30},]}""");
        assertThat(request.getLags())
                .extracting(Lag::getType, Lag::getMin)
                .containsExactly(tuple(LagType.START_START, 0L), tuple(LagType.FINISH_START, null));
        assertThat(request.getActivities()).extracting(Activity::getDuration).containsExactly(10L, 2L);
        assertThat(JsonOutput.line(request)).contains("\"min\":null").doesNotContain("\"min\":0", "options");
    }

    @Test
    void defaultsAreThoseOfAvro() {
        assertThat(JsonInput.emptyRequest("x"))
                .isEqualTo(ScheduleRequest.newBuilder().setRequestId("x").build());
    }

    @Test
    void readsAnArrayAndLinesAndNumbersRequestsWithoutAnId() {
        assertThat(outcomes("[" + TINY.formatted("x") + ", {}]")).containsExactly("x", "f.json#2");
        assertThat(outcomes("{}\n\n" + TINY.formatted("y"))).containsExactly("f.json#1", "y");
        assertThat(outcomes("{}")).containsExactly("f.json");
        assertThat(outcomes("[]")).containsExactly("f.json!");
    }

    @Test
    void aBrokenLineCostsOnlyItself() {
        String text = String.join(
                "\n",
                TINY.formatted("a"),
                TINY.formatted("b").substring(0, 35),
                TINY.formatted("c"),
                "oops",
                TINY.formatted("d").replace("1}", "-1}"));
        assertThat(outcomes(text)).containsExactly("a", "b!", "c", "f.json#4!", "d");
        assertThat(Read.errors("f.json", text))
                .satisfiesExactly(
                        error -> assertThat(error).contains("f.json:2: the JSON is truncated"),
                        error -> assertThat(error).contains("f.json:4: this is not valid JSON"),
                        error -> assertThat(error).contains("f.json:5: -1"));
    }

    @Test
    void longJsonLinesAreReadInPiecesAndKeepTheirLineNumbers(@TempDir Path folder) throws IOException {
        String line = TINY.formatted("x".repeat(1000)) + "\r\n";
        int count = 3 * JsonLines.PIECE / line.length();
        String huge = TINY.formatted("y").replace(", ", "," + " ".repeat(2 * JsonLines.PIECE)) + "\n";
        Path file = Files.writeString(folder.resolve("f.jsonl"), line.repeat(count) + huge + "{\"lags\": 1}");
        List<Entry> entries = new ArrayList<>();
        new RequestFiles(null, null, notice -> {}).read(file.toString(), entries::add);
        assertThat(entries).hasSize(count + 2);
        assertThat(entries.stream().flatMap(entry -> entry.errors().stream()))
                .singleElement()
                .extracting(RequestError::getMessage)
                .asString()
                .startsWith(file + ":" + (count + 2) + ": found 1");
    }

    @Test
    void extremeInputIsRefusedInWords() {
        assertThat(Read.errors("f.json", "{\"x\":" + "[".repeat(100_000)))
                .isNotEmpty()
                .noneMatch(error -> error.contains("`"));
        assertThat(Read.errors("f.json", TINY.formatted("a").replace("1}", "1e999999999}")))
                .singleElement()
                .asString()
                .contains("out of range");
        assertThat(Read.errors("f.json", "{\"activities\": [" + "1,".repeat(500) + "1]}"))
                .hasSize(Limits.ERRORS);
    }
}
