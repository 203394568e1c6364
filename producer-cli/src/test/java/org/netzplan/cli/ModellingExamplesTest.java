package org.netzplan.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.cli.internal.Cli;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.Concession;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** The JSON examples give the answers that docs/modelling.md and their names promise. */
class ModellingExamplesTest {
    private static final Path EXAMPLES = Path.of("..", "examples");
    private static final Pattern QUOTATION =
            Pattern.compile("\\(\\.\\./examples/modelling/([\\w.-]+)\\)\\):\\s+```json(.*?)```", Pattern.DOTALL);

    @ParameterizedTest
    @CsvSource({
        "simultaneous-starts, 0 3 3",
        "simultaneous-finishes, 0 35",
        "no-wait, 20 50 60",
        "time-windows, 3 1 9",
        "make-to-order, 360 415 460 1470",
        "orders-together, 90 0",
        "bookings, 150",
        "pools, 0 45",
        "alternatives, 0 0",
        "changeovers, 60 0 30",
        "materials, 0 240",
        "overtime, 0",
        "first-plan, 0 30 30 120",
        "replanning, -8 30 30 180 90 150",
        "just-in-time, 60 90 150 210"
    })
    void aModellingExampleStartsAsDescribed(String name, String starts) throws RejectedException {
        assertThat(answer("modelling/" + name).getSchedule().getActivities().stream()
                        .map(activity -> Long.toString(activity.getStart()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(starts);
    }

    @ParameterizedTest
    @CsvSource({"REPAIR, 10:30, 14:30", "IMPROVE, 11:00, 11:00"})
    void thePlanBeforeIsFollowedAsDescribed(String replan, String turned, String complete) throws IOException {
        Cli first = Cli.run("solve", "--json", EXAMPLES.resolve("modelling/first-plan.json"));
        Path later = EXAMPLES.resolve("modelling/replanning.json");
        Cli second = Cli.piped(first.out(), "solve", "--json", "--previous", "-", "--replan", replan, later);
        assertThat(second.each("/schedule/activities/3/startAt").get(0)).contains("T" + turned);
        assertThat(second.each("/schedule/orders/2/completionAt").get(0)).contains("T" + complete);
    }

    @Test
    void theFallbackMovesOneDeadlineAsDescribed() throws RejectedException {
        assertThat(answer("modelling/fallback").getFallback().getConcessions())
                .extracting(Concession::getMessage)
                .containsExactly("move the deadline of SO-7 by 2 h 10 min");
    }

    @Test
    void thePageQuotesEveryExampleAsItIs() throws IOException {
        Matcher quotation = QUOTATION.matcher(Files.readString(Path.of("..", "docs", "modelling.md")));
        List<String> quoted = quotation.results().map(found -> found.group(1)).toList();
        try (Stream<Path> files = Files.list(EXAMPLES.resolve("modelling"))) {
            assertThat(files.map(file -> file.getFileName().toString())).containsExactlyInAnyOrderElementsOf(quoted);
        }
        for (quotation.reset(); quotation.find(); ) {
            assertThat(Files.readString(EXAMPLES.resolve("modelling").resolve(quotation.group(1))))
                    .contains(quotation.group(2).strip().lines().toList());
        }
    }

    @ParameterizedTest
    @CsvSource({
        "bakery, SCHEDULED, 12",
        "footbridge, SCHEDULED, 12",
        "machine-shop, SCHEDULED, 17",
        "workshop, SCHEDULED, 6",
        "factory, SCHEDULED, 1020",
        "resin-infeasible, INFEASIBLE, 4"
    })
    void aDemoExampleIsAnswered(String name, Status status, int activities) throws RejectedException {
        ScheduleEvent event = answer(name);
        assertThat(event.getStatus()).isEqualTo(status);
        assertThat(event.getCounts().getActivities()).isEqualTo(activities);
    }

    private static ScheduleEvent answer(String name) throws RejectedException {
        ScheduleRequest request =
                RequestFiles.read(EXAMPLES.resolve(name + ".json")).get(0);
        if (name.equals("factory")) {
            request.getOptions().setEffort(1L);
        }
        return new Planner().plan(request);
    }
}
