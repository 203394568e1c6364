package org.netzplan.cli.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Material;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.Status;

class BenchmarkFormatsTest {
    /** Two activities of durations 3 and 2 that cannot overlap, with the four rows of successors given. */
    private static String sch(String... rows) {
        return "2 1 0 0\n" + String.join("\n", rows) + "\n0 1 0 0\n1 1 3 1\n2 1 2 1\n3 1 0 0\n1\n";
    }

    private static ScheduleEvent solve(String name, String text) throws RejectedException {
        return new Planner().plan(Read.request(name, text));
    }

    @ParameterizedTest
    @CsvSource({
        "small.sch,4,10",
        "small.sm,4,10",
        "small.rcp,4,10",
        "small.jss,6,9",
        "ragged.jss,7,9",
        "small.fjs,6,7",
        "small.mm,3,6"
    })
    void readsByEndingAndByContent(String name, int activities, long makespan) throws Exception {
        for (String file : List.of(name.toUpperCase(Locale.ROOT), "-")) {
            ScheduleEvent event = solve(file, Read.example("formats/" + name));
            assertThat(event.getRequestId()).isEqualTo(file);
            assertThat(event.getSchedule().getActivities()).hasSize(activities);
            assertThat(event.getSchedule().getMakespan()).isEqualTo(makespan);
        }
    }

    @Test
    void arcsOfTheSourceAreReleasesAndDeadlines() throws RejectedException {
        ScheduleRequest request =
                Read.request("f.sch", sch("0 1 2 1 2 [4] [0]", "1 1 2 0 3 [-6] [3]", "2 1 1 3 [1]", "3 1 0"));
        assertThat(request.getActivities())
                .extracting(Activity::getId, Activity::getRelease, Activity::getDeadline)
                .containsExactly(tuple("1", 4L, 9L), tuple("2", null, null));
        assertThat(request.getLags()).isEmpty();
    }

    @Test
    void aLongArcIntoTheSinkCountsInTheMakespan() throws RejectedException {
        assertThat(solve("f.sch", sch("0 1 0", "1 1 1 3 [8]", "2 1 0", "3 1 0"))
                        .getSchedule()
                        .getMakespan())
                .isEqualTo(8);
        assertThat(solve("f.sch", sch("0 1 1 3 [7]", "1 1 0", "2 1 0", "3 1 0"))
                        .getSchedule()
                        .getMakespan())
                .isEqualTo(7);
    }

    @Test
    void anArcOutOfTheSinkHoldsAgainstTheMakespan() throws RejectedException {
        assertThat(solve("f.sch", sch("0 1 0", "1 1 0", "2 1 0", "3 1 1 0 [-4]"))
                        .getStatus())
                .isEqualTo(Status.INFEASIBLE);
        assertThat(solve("f.sch", sch("0 1 0", "1 1 0", "2 1 0", "3 1 1 1 [-3]"))
                        .getSchedule()
                        .getActivities())
                .extracting(ScheduledActivity::getStart)
                .containsExactly(2L, 0L, 5L);
    }

    @Test
    void aPattersonFileWithoutDummiesKeepsEveryActivity() throws RejectedException {
        assertThat(solve("f.rcp", "2 1\n1\n3 1 1\n2\n4 1 0\n").getSchedule().getMakespan())
                .isEqualTo(7);
    }

    @Test
    void machinesMayBeCountedFromOne() throws RejectedException {
        assertThat(Read.request("f.jss", "1 2\n2 3 1 4\n").getResources())
                .extracting(Resource::getId)
                .containsExactly("M1", "M2");
    }

    @Test
    void aJobMayRunOverSeveralLinesIfAllHaveEveryMachine() throws RejectedException {
        assertThat(Read.request("f.jss", "2 2\n0 3\n1 4\n1 5 0\n6\n"))
                .isEqualTo(Read.request("f.jss", "2 2\n0 3 1 4\n1 5 0 6\n"));
    }

    @Test
    void jobsMayDifferInLengthAndLeaveMachinesIdle() throws RejectedException {
        assertThat(JsonOutput.line(Read.request("f.jss", "2 4\n3 5 3 6\n0 7 -1 -1\n")))
                .isEqualTo("""
                {"requestId":"f.jss","resources":[{"id":"M0","capacity":1},{"id":"M3","capacity":1}],"activities":[\
                {"id":"J1/1","duration":5,"demands":{"M3":1},"order":"J1"},\
                {"id":"J1/2","duration":6,"demands":{"M3":1},"order":"J1"},\
                {"id":"J2/1","duration":7,"demands":{"M0":1},"order":"J2"}],"lags":[{"from":"J1/1","to":"J1/2"}]}""");
    }

    @Test
    void furtherMachinesAndModesAreAlternatives() throws Exception {
        Activity step = Read.request("-", Read.example("formats/small.fjs"))
                .getActivities()
                .get(0);
        assertThat(step.getDemands()).isEqualTo(Map.of("M1", 1));
        assertThat(step.getAlternatives()).containsExactly(new Alternative("2", 4L, null, null, Map.of("M2", 1), null));

        ScheduleRequest project = Read.request("-", Read.example("formats/small.mm"));
        assertThat(project.getMaterials()).containsExactly(new Material("N1", 8.0, List.of()));
        assertThat(project.getActivities().get(0).getConsumes()).isEqualTo(Map.of("N1", 5.0));
        assertThat(project.getActivities().get(0).getAlternatives())
                .containsExactly(new Alternative("2", 5L, null, null, Map.of("R1", 1), Map.of()));
    }

    @Test
    void modesThatDoNotFitTheFormatAreRejectedAtTheirLine() throws IOException {
        assertThat(Read.errors("f.sch", sch("0 1 0", "1 3 0", "2 1 0", "3 1 0")))
                .singleElement()
                .asString()
                .contains("f.sch:3: activity 1 has 3 modes: multi-mode");
        assertThat(Read.errors("f.mm", Read.example("formats/small.sm").replace("   2        1  ", "   2        3  ")))
                .singleElement()
                .asString()
                .contains("f.mm:28: found 3 as the next mode of job 2: it should be 2");
        assertThat(Read.errors("f.jss", "1 2 1.5\n1 1 0 3\n"))
                .singleElement()
                .asString()
                .contains("f.jss:1:", "--format fjs");
    }

    @ParameterizedTest
    @ValueSource(strings = {"small.sch", "small.sm", "small.mm", "small.rcp", "small.jss", "small.fjs"})
    void aFileCutAnywhereBeforeItsLastNumberIsRejectedWithALine(String name) throws IOException {
        String text = Read.example("formats/" + name).replaceAll("[*\\s]+$", "");
        for (int length = 0; length < text.length(); length++) {
            assertThat(Read.errors("f." + name, text.substring(0, length)))
                    .as("cut at %d", length)
                    .singleElement()
                    .asString()
                    .containsPattern("^\\|f\\.small\\.\\w+:\\d+: ");
        }
    }

    @Test
    void badValuesAreNamedWithTheirLines() {
        assertThat(Read.errors("f.sch", sch("0 1 1 9 [0]", "1 1 0", "2 1 0", "3 1 0")))
                .containsExactly("|f.sch:2: found 9 as a successor: use 0 to 3");
        assertThat(Read.errors("f.jss", "2 2\n0 3 1\n1 4\n"))
                .containsExactly("|f.jss:2: job 1 ends in the machine 1: add its duration");
        assertThat(Read.errors("f.fjs", "1 2\n1 1 3 4\n"))
                .containsExactly("|f.fjs:2: found 3 as a machine: use 0 to 2");
        assertThat(Read.errors("f.rcp", "2 1\n1\n-3 1 0\n-4 1 0\n"))
                .satisfiesExactly(
                        error -> assertThat(error).startsWith("activities[0].duration|f.rcp:3: -3"),
                        error -> assertThat(error).startsWith("activities[1].duration|f.rcp:4: -4"));
        assertThat(Read.errors("f.rcp", "1 1\n1\n3 1 0\n4 1 0\n"))
                .singleElement()
                .asString()
                .contains("f.rcp:4: \"4\" follows the last activity");
    }
}
