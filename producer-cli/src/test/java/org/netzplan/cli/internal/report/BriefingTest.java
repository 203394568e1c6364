package org.netzplan.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.format.EventFiles;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduledActivity;

class BriefingTest {
    private static final String PLAN = """
            {"makespan": 1560, "finishAt": "2027-03-02T10:00:00+01:00", "moved": 1, "displacement": 130,
             "activities": [
               {"id": "A/p/cut", "start": 0, "finish": 60, "startAt": "2027-03-01T08:00:00+01:00", "state": "FINISHED"},
               {"id": "B/p/cut", "order": "B", "start": 1500, "finish": 1560, "float": 0, "alternative": "laser",
                "demands": {"saw": 1}, "consumes": {"bar": 2.5, "oil": 3},
                "heldBy": {"kind": "RESOURCE", "id": "saw", "behind": "A/p/cut"}}],
             "changeovers": [{"resource": "saw", "activity": "B/p/cut", "start": 1490, "finish": 1500}],
             "orders": [
               {"id": "A", "completion": 60, "due": 60, "lateness": 0},
               {"id": "C", "completion": 900, "lateness": 100, "delays": [
                 {"kind": "WORK", "amount": 800}, {"kind": "MATERIAL", "id": "bar", "amount": 49}]},
               {"id": "B", "completion": 1560, "completionAt": "2027-03-02T10:00:00+01:00", "lateness": 130, "delays": [
                 {"kind": "RESOURCE", "id": "saw", "amount": 65}, {"kind": "CALENDAR", "amount": 60}]}],
             "resources": [{"id": "mill", "capacity": 1, "peak": 1, "utilisation": 0.9},
                           {"id": "idle", "capacity": 1, "peak": 0, "utilisation": 0},
                           {"id": "saw", "capacity": 1, "peak": 1, "utilisation": 0.4}]}""";
    private static final String PROOF = """
            "infeasibility": {"kind": "PAIR_RULE", "message": "\\"a: b; c\\" and \\"d\\" cannot share \\"saw\\": one; two.",
              "remedies": [{"kind": "DEADLINE", "id": "SO-7", "by": 130, "message": "move the deadline of SO-7 by 2 h 10 min"},
                           {"kind": "MATERIAL", "id": "bar", "by": 2.5}]}""";

    @TempDir
    Path folder;

    private ScheduleEvent event(String status, String fields) throws Exception {
        String json = "{\"requestId\": \"r\", \"method\": \"AUTO\", \"status\": \"" + status + "\", " + fields + "}";
        return EventFiles.read(Files.writeString(folder.resolve("e.json"), json).toString(), null)
                .get(0);
    }

    @Test
    void aPlanBeginsWithWarningsLateOrdersAndBottlenecks() throws Exception {
        String warned = "\"warnings\": [{\"path\": \"actuals[0]\", \"message\": \"overdue\"}], \"schedule\": " + PLAN;
        assertThat(Briefing.of(event("SCHEDULED", warned)))
                .startsWith("""
                        r: SCHEDULED, makespan 1560 (lower bound 0), AUTO in 0.0 ms
                          2 activities end on Tue 2 Mar 2027, 10:00.
                          2 of 3 orders are late.
                          1 activity has moved since the plan before, by 2 h 10 min.

                        Warnings:
                          overdue (at actuals[0])

                          late order  late by     complete          main cause
                          B           2 h 10 min  Tue  2 Mar 10:00  the queue at saw (1 h 5 min)
                          C           1 h 40 min  900               the work itself (13 h 20 min)

                          bottleneck  utilisation  changeovers  late orders wait
                          saw                 40%            1  1 h 5 min
                          mill                90%
                        """)
                .containsPattern(
                        "B/p/cut +1500 +1560 +0  saw 1 +laser +bar 2.5, oil 3 +the queue at saw, behind A/p/cut")
                .containsPattern("A/p/cut .* finished")
                .containsPattern("saw +1490 +1500  B/p/cut");
    }

    @Test
    void theRowsOfALargePlanComeOnlyOnRequest() throws Exception {
        ScheduleEvent event = event("SCHEDULED", "\"schedule\": " + PLAN);
        List<ScheduledActivity> activities = event.getSchedule().getActivities();
        IntStream.range(0, 100).forEach(i -> activities.add(activities.get(1)));
        assertThat(Briefing.of(event)).contains("late order").doesNotContain("B/p/cut");
        assertThat(Briefing.whole(event).lines())
                .filteredOn(line -> line.contains("laser"))
                .hasSize(101);
    }

    @Test
    void aConflictIsToldInShortLinesThatEndWithTheRemedies() throws Exception {
        assertThat(Briefing.of(event("INFEASIBLE", PROOF))).isEqualTo("""
                r: INFEASIBLE, AUTO in 0.0 ms

                Why there is no schedule:
                  "a: b; c" and "d" cannot share "saw":
                  one;
                  two.

                Remedies, each enough for this conflict:
                  move the deadline of SO-7 by 2 h 10 min
                  MATERIAL of bar by 2.5""");
    }

    @Test
    void onlyAnEventOfVersionOneLacksReasons() throws Exception {
        ScheduleEvent infeasible = event("INFEASIBLE", PROOF);
        assertThat(Briefing.lacksReasons(infeasible)).isFalse();
        infeasible.getInfeasibility().setRemedies(null);
        assertThat(Briefing.lacksReasons(infeasible)).isTrue();
        ScheduleEvent late = event("SCHEDULED", "\"schedule\": " + PLAN);
        assertThat(Briefing.lacksReasons(late)).isFalse();
        late.getSchedule().getOrders().forEach(order -> order.setDelays(null));
        assertThat(Briefing.lacksReasons(late)).isTrue();
    }

    @Test
    void timesInASentenceAreToldOnTheClockButIdsStayAsTheyAre() throws Exception {
        String time = "-8 (2027-03-01T07:52:00+01:00)";
        assertThat(Briefing.of(event("UNRESOLVED", "\"message\": \"\\\"$1 %s\\\" began at %1$s\"".formatted(time))))
                .endsWith("\"$1 " + time + "\" began at Mon 1 Mar 2027, 07:52");
    }

    @Test
    void aFallbackIsShownAndWrittenUnderItsConcessions() throws Exception {
        ScheduleEvent event = event("INFEASIBLE", PROOF + """
                , "fallback": {"concessions": [{"kind": "LEFT_OUT", "id": "D", "message": "leave out D"}], "schedule": """ + PLAN + "}");
        assertThat(Briefing.of(event))
                .containsSubsequence("Remedies", "leave out D", "2 of 3 orders are late", "B/p/cut");
        assertThat(EventTable.row(event)).endsWith("remedy: MATERIAL of bar by 2.5\n  fallback: leave out D");
        Path file = folder.resolve("plan.csv");
        try (ScheduleCsv csv = new ScheduleCsv(file)) {
            csv.add(null, event);
        }
        List<String> rows = Files.readAllLines(file);
        assertThat(rows.get(0))
                .startsWith(
                        "\uFEFFrequest,status,id,order,product,start,finish,startAt,finishAt,earliestStart,latestStart,"
                                + "slack,demands,orderDue,orderLateness,message,");
        assertThat(rows.get(1)).startsWith("r,INFEASIBLE,").contains(",leave out D,move the deadline of SO-7");
        assertThat(rows.get(3))
                .isEqualTo("r,FALLBACK,B/p/cut,B,,1500,1560,,,0,0,0,saw 1,,130,,laser,,\"bar 2.5, oil 3\","
                        + "saw 1490 to 1500,,0,RESOURCE,saw,A/p/cut,the queue at saw,,,");
    }
}
