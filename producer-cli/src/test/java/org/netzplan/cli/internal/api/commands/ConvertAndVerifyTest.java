package org.netzplan.cli.internal.api.commands;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.Cli;
import org.netzplan.cli.internal.format.EventFiles;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.Source;
import org.netzplan.schemas.Status;

class ConvertAndVerifyTest {
    private static final Path SHOP = Cli.EXAMPLES.resolve("machine-shop.json");
    private static final Path STORED = Path.of("src/test/resources/stored");

    @TempDir
    Path folder;

    private Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @Test
    void flagsOverrideTheOptionsOfAFile() throws IOException {
        Cli run = Cli.piped(
                Cli.BATCH.replace("\"rule\"", "\"timeLimitMs\": 5, \"rule\""),
                "convert",
                "--json",
                "--method=direct",
                "--scheme=parallel",
                "--cycle-scheme=serial",
                "--rule=wcs",
                "--seed=4",
                "--effort=7",
                "--objective=weighted-tardiness",
                "--replan=improve",
                "--fallback",
                "--align=late",
                "-");
        assertThat(run.json().get(0).get("options"))
                .hasToString(
                        "{\"method\":\"DIRECT\",\"scheme\":\"PARALLEL\",\"rule\":\"WCS\",\"seed\":4,\"effort\":7,\"objective\":\"WEIGHTED_TARDINESS\",\"replan\":\"IMPROVE\",\"fallback\":true,\"align\":\"LATE\"}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"machine-shop.json", "factory.json", "kitchen.csv", "formats/small.sch"})
    void jsonAndAvroKeepTheWholeRequest(String name) throws Exception {
        Path example = Cli.EXAMPLES.resolve(name);
        Path avro = folder.resolve("a.avro");
        assertThat(Cli.run("convert", "--avro", avro, example).status()).isZero();
        assertThat(RequestFiles.read(save("a.json", Cli.run("convert", example).out())))
                .isEqualTo(RequestFiles.read(example))
                .isEqualTo(RequestFiles.read(avro));
    }

    @Test
    void expandsOrdersIntoActivitiesAndLags() throws IOException {
        JsonNode request = Cli.run("convert", "--json", "--expand", SHOP).json().get(0);
        assertThat(request.has("orders")).isFalse();
        assertThat(request.at("/activities/0/id").asText()).startsWith("SO-1/");
        assertThat(request.get("lags")).isNotEmpty();
    }

    @Test
    void anEarlierEventBecomesReservations() throws IOException {
        Path event =
                save("event.json", Cli.piped(Cli.BATCH, "solve", "--json", "-").out());
        Cli later = Cli.piped(Cli.BATCH, "convert", "--json", "--reserve", event, "-");
        assertThat(later.json().get(0).at("/resources/0/reservations"))
                .hasToString("[{\"from\":4,\"to\":9,\"amount\":1}]");
        assertThat(Cli.piped(later.out(), "solve", "--json", "--method=auto", "-")
                        .each("/schedule/makespan"))
                .containsExactly("14");
    }

    @Test
    void reservationsCarryOverToAnotherTimeline() throws IOException {
        String job = """
                {"timeline": {"start": "2027-03-01T%s"}, "resources": [{"id": "r", "capacity": 1}],
                 "activities": [{"id": "a", "duration": 90, "demands": {"r": 1}}]}""";
        Path event = save(
                "event.json",
                Cli.piped(job.formatted("08:00"), "solve", "--json", "-").out());
        String later = Cli.piped(job.formatted("09:00"), "convert", "--reserve", event, "-")
                .out();
        assertThat(Cli.piped(later, "solve", "--json", "-").each("/schedule/activities/0/start"))
                .containsExactly("30");
    }

    @Test
    void theConflictIsASmallerRequestThatIsInfeasibleToo() throws IOException {
        Path request = Cli.EXAMPLES.resolve("resin-infeasible.json");
        Path event = save("event.json", Cli.run("solve", "--json", request).out());
        Cli conflict = Cli.run("convert", "--json", "--conflict", event, request);
        assertThat(conflict.json().get(0).get("activities")).hasSize(3);
        assertThat(Cli.piped(conflict.out(), "solve", "--json", "-").each("/status"))
                .containsExactly("INFEASIBLE");
        assertThat(Cli.run("convert", "--conflict", event, SHOP).err()).contains("no INFEASIBLE event of this request");
    }

    @Test
    void aRejectedFileLeavesStandardOutputToTheOthers() throws IOException {
        Cli run = Cli.run("convert", save("bad.json", "{\"lags\": 1}"), SHOP);
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.each("/requestId")).containsExactly("machine-shop");
        assertThat(run.err()).contains("bad.json:1: found 1", "(at lags)");
    }

    @Test
    void verifyAcceptsTheShortEventOfTheContractAndListsEveryViolation() throws IOException {
        Path request = save("request.json", Cli.BATCH);
        String event = """
                {"requestId": "batch-17", "status": "SCHEDULED", "solveMicros": 412, "addedLater": true,
                 "schedule": {"makespan": 9, "lowerBound": 9, "optimal": true,
                   "activities": [{"id": "mix", "start": 1, "finish": 4}, {"id": "bake", "start": 4, "finish": 9}]}}""";
        assertThat(Cli.piped(event, "verify", request, "-"))
                .isEqualTo(new Cli(0, "batch-17: the schedule is valid\n", ""));
        Cli broken = Cli.piped(
                event.replace("\"start\": 1, \"finish\": 4", "\"start\": 0, \"finish\": 1"), "verify", request, "-");
        assertThat(broken.status()).isEqualTo(1);
        assertThat(broken.out())
                .startsWith("batch-17: 2 violations")
                .contains("has the finish 1", "before its release 1");
        Cli unreadable = Cli.piped(event.replace("\"start\": 4", "\"start\": true"), "verify", request, "-");
        assertThat(unreadable.status()).isEqualTo(2);
        assertThat(unreadable.err()).contains("-:3: found true", "schedule.activities[1].start");
    }

    @Test
    void verifyPairsABatchByIdAndMissesNoRequest() throws IOException {
        Path formats = Cli.EXAMPLES.resolve("formats");
        String events = Cli.run("solve", "--json", formats).out();
        Cli all = Cli.piped(events, "verify", formats, "-");
        assertThat(all.status()).isZero();
        assertThat(all.out()).hasLineCount(7);
        Cli partial = Cli.piped(events.substring(events.indexOf('\n')), "verify", formats, "-");
        assertThat(partial.status()).isEqualTo(2);
        assertThat(partial.err()).contains("no event for", "ragged.jss");
    }

    @Test
    void verifyHasNothingToCheckWithoutASchedule() {
        Path request = Cli.EXAMPLES.resolve("resin-infeasible.json");
        assertThat(Cli.piped(Cli.run("solve", "--json", request).out(), "verify", request, "-")
                        .status())
                .isEqualTo(3);
    }

    /** These files stand for what users have kept: add to them, and never change them. */
    @Test
    void storedFilesStillOpen() throws Exception {
        assertThat(RequestFiles.read(STORED.resolve("request-1.avro")))
                .isEqualTo(RequestFiles.read(STORED.resolve("request-1.json")));
        assertThat(Cli.run("solve", "--json", STORED.resolve("request-1.csv")).each("/schedule/makespan"))
                .containsExactly("18");
        assertThat(EventFiles.read(STORED.resolve("events-1.jsonl").toString(), null))
                .extracting(ScheduleEvent::getStatus)
                .containsExactly(Status.SCHEDULED, Status.INFEASIBLE, Status.REJECTED);
        assertThat(Cli.run("verify", STORED.resolve("request-1.avro"), STORED.resolve("events-1.jsonl")))
                .isEqualTo(new Cli(0, "machine-shop: the schedule is valid\n", ""));
    }

    @Test
    void eventsReadBackWhole() throws Exception {
        List<ScheduleEvent> events =
                EventFiles.read(STORED.resolve("events-1.jsonl").toString(), null);
        events.get(0).setSource(new Source("t", 0, 0L));
        events.get(0).getSchedule().setOptimal(false);
        events.get(1).getInfeasibility().getLags().get(0).setMin(null);
        events.add(Events.unresolved("u", "stuck"));
        String lines = events.stream().map(JsonOutput::line).collect(Collectors.joining("\n"));
        assertThat(lines).contains("\"optimal\":false", "\"start\":0", "\"min\":null", "\"offset\":0");
        assertThat(EventFiles.read(save("events.jsonl", lines).toString(), null))
                .isEqualTo(events);
    }
}
