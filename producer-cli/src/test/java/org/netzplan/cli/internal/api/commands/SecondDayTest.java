package org.netzplan.cli.internal.api.commands;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.Cli;

/** The commands on a plant with facts, a breakdown, a late delivery and a deadline that cannot be kept. */
class SecondDayTest {
    private static final Path TUESDAY = Path.of("src/test/resources/tuesday.json");

    @TempDir
    Path folder;

    private static String event() {
        return Cli.run("solve", "--effort=5", "--json", TUESDAY).out();
    }

    @Test
    void anInfeasibleRequestIsToldInShortLinesThatEndWithTheRemedy() {
        Cli run = Cli.run("solve", "--effort=5", "--no-fallback", TUESDAY);
        assertThat(run.status()).isEqualTo(3);
        assertThat(run.out().lines())
                .allMatch(line -> line.length() <= 100)
                .endsWith("Remedy:", "  move the deadline of SO-3 by 4 h");
    }

    @Test
    void aFallbackIsValidOnlyUnderAllOfItsConcession() {
        String event = event();
        Cli valid = Cli.piped(event, "verify", TUESDAY, "-");
        assertThat(valid.status()).isZero();
        assertThat(valid.out()).contains("valid under its concessions");
        Cli tooLittle = Cli.piped(event.replaceAll("\"by\":240\\b", "\"by\":239"), "verify", TUESDAY, "-");
        assertThat(tooLittle.status()).isEqualTo(1);
        assertThat(tooLittle.out()).contains("\"SO-3/shaft/paint\" finishes at 1920");
    }

    @Test
    void aFallbackServesAsThePlanBefore() throws IOException {
        Cli again = Cli.piped(event(), "solve", "--effort=5", "--json", "--previous", "-", TUESDAY);
        assertThat(again.each("/fallback/schedule/moved")).containsExactly("0");
    }

    @Test
    void theConflictIsInfeasibleOnItsOwn() throws IOException {
        Cli conflict = Cli.piped(event(), "convert", "--json", "--conflict", "-", TUESDAY);
        assertThat(conflict.json().get(0).get("activities"))
                .extracting(activity -> activity.get("id").asText())
                .containsExactly("SO-3/shaft/turn", "SO-3/shaft/paint");
        assertThat(Cli.piped(conflict.out(), "solve", "--json", "-").each("/status"))
                .containsExactly("INFEASIBLE");
    }

    @Test
    void theExpandedRequestHasTheSamePlan() throws IOException {
        String expanded = Cli.run("convert", "--expand", TUESDAY).out();
        Cli solved = Cli.piped(expanded, "solve", "--effort=5", "--json", "-");
        Cli original = Cli.run("solve", "--effort=5", "--json", TUESDAY);
        for (String field : List.of("start", "demands", "alternative", "state")) {
            assertThat(solved.json().get(0).at("/fallback/schedule/activities").findValues(field))
                    .isEqualTo(original.json()
                            .get(0)
                            .at("/fallback/schedule/activities")
                            .findValues(field));
        }
        assertThat(solved.each("/fallback/concessions/0/by")).containsExactly("240");
    }

    @Test
    void theTableHasTheChoicesTheFactsAndTheReasons() throws IOException {
        Path table = folder.resolve("plan.csv");
        Cli.run("solve", "--effort=5", "--replan=improve", "--csv", table, TUESDAY);
        CSVFormat headed = CSVFormat.DEFAULT.builder().setHeader().get();
        List<CSVRecord> rows;
        try (var text = Files.newBufferedReader(table)) {
            rows = headed.parse(text).getRecords();
        }
        assertThat(rows.get(0).get("remedies")).isEqualTo("move the deadline of SO-3 by 4 h");
        assertThat(rows.subList(1, rows.size()))
                .extracting(row -> String.join(
                        "|",
                        row.get("id"),
                        row.get("state"),
                        row.get("demands"),
                        row.get("consumes"),
                        row.get("heldBy")))
                .contains(
                        "SO-1/shaft/turn|FINISHED|lathe-2 1||",
                        "SO-2/shaft/turn|RUNNING|lathe-1 1||",
                        "SO-3/shaft/paint|PLANNED|booth 1|paint 4|MATERIAL");
        assertThat(rows).extracting(row -> row.get("changeovers")).contains("booth 1500 to 1545");
    }
}
