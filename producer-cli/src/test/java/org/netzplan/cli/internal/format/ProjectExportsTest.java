package org.netzplan.cli.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.planner.Planner;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** Tables of tasks as MS Project and GanttProject export them. */
class ProjectExportsTest {
    private static List<String> times(String text) throws RejectedException {
        return new Planner()
                .plan(Read.request("f.csv", text)).getSchedule().getActivities().stream()
                        .map(activity -> activity.getId() + ":" + activity.getStart() + "-" + activity.getFinish())
                        .toList();
    }

    @Test
    void readsMsProjectWithAllItsColumns() throws RejectedException {
        String text = """
                ID,Active,Task Mode,Name,Duration,Start,Finish,Predecessors,Outline Level,Level Delay,Deadline,Notes
                1,Yes,Auto Scheduled,Cut sheet,3 hrs,2027 May 03 8:00 AM,2027 May 03 11:00 AM,,1,0,NA,
                2,Yes,Auto Scheduled,Bend,1 hr,2027 May 03 1:00 PM,2027 May 03 2:00 PM,1FS+2h,1,0,NA,
                3,Yes,Auto Scheduled,Inspect,4 hrs,2027 May 03 1:00 PM,2027 May 03 5:00 PM,2SS,1,0,NA,
                """;
        assertThat(times(text)).containsExactly("1:0-3", "2:5-6", "3:5-9");
        assertThat(Read.notices("f.csv", text))
                .containsExactly("f.csv: these columns are passed over: \"Task Mode\", \"Name\", \"Start\", \"Finish\","
                        + " \"Level Delay\", \"Notes\"");
    }

    @Test
    void readsGanttProjectWithItsTableOfResources() throws RejectedException {
        String text = """
                ID,Name,Begin date,End date,Duration,Completion,Cost,Predecessors,Outline number,Resources,Assignments
                0,Cut sheet,5/3/27,5/5/27,3,0,0,,1,Laser,0:100.00
                1,Bend,5/7/27,5/10/27,2,0,0,0-FS=P1D,2,Fitter,1:200.00
                2,Inspect,5/11/27,5/11/27,1,0,0,0;1-FS>P0D,3,,


                ID,Name,Default role,Standard Rate
                0,Laser,Default:0,0
                1,Fitter,Default:0,0
                """;
        assertThat(times(text)).containsExactly("0:0-3", "1:4-6", "2:6-7");
        assertThat(Read.request("f.csv", text).getActivities())
                .extracting(Activity::getDemands)
                .containsExactly(Map.of("Laser", 1), Map.of("Fitter", 2), Map.of());
        assertThat(Read.notices("f.csv", text))
                .satisfiesExactly(
                        notice -> assertThat(notice).contains("passed over", "\"Begin date\"", "\"Cost\""),
                        notice -> assertThat(notice).contains("assumed: \"Laser (1)\", \"Fitter (2)\""));
    }

    @Test
    void namedResourcesBecomeDemands() throws RejectedException {
        String text = """
                ID,Duration,Resource Names,crew (5)
                1,2,"Saw,Ann[50%],Steel[3 tons]",
                2,2,saw; Crew[300%],
                3,2,Ann[50%],1
                """;
        ScheduleRequest request = Read.request("f.csv", text);
        assertThat(request.getResources())
                .extracting(Resource::getId, Resource::getCapacity)
                .containsExactly(tuple("crew", 5), tuple("Saw", 1), tuple("Ann", 100));
        assertThat(request.getActivities())
                .extracting(Activity::getDemands)
                .containsExactly(
                        Map.of("Saw", 1, "Ann", 50), Map.of("Saw", 1, "crew", 3), Map.of("Ann", 50, "crew", 1));
        assertThat(Read.notices("f.csv", text)).last().asString().contains("Steel[3 tons]");
    }

    @Test
    void aChoiceOfResourcesIsAPoolAndAStockMakesAMaterial() throws RejectedException {
        String text = "id,duration,machine,Steel (stock 2.5)\nA,3,Saw 1|Saw 2,1.75\nB,2,Saw 1,\"0,75\"\n";
        assertThat(times(text)).containsExactly("A:0-3", "B:0-2");
        assertThat(Read.request("f.csv", text).getActivities())
                .extracting(Activity::getConsumes)
                .containsExactly(Map.of("steel", 1.75), Map.of("steel", 0.75));
    }

    @Test
    void aDateIsRefusedWithWhatToDoInstead() {
        assertThat(Read.errors("f.csv", "id,duration,deadline\nA,3,Fri 3/5/27\n"))
                .singleElement()
                .asString()
                .contains("f.csv:2: \"Fri 3/5/27\" is a date", "--tables");
    }

    @Test
    void aHeadingWithACapacityIsAResourceWhateverItsName() throws RejectedException {
        assertThat(Read.request("f.csv", "id,duration,Machine,Finish (2),work\ncapacity,,1,,3\nA,1,1,2,3\n")
                        .getActivities()
                        .get(0)
                        .getDemands())
                .isEqualTo(Map.of("machine", 1, "finish", 2, "work", 3));
    }

    @Test
    void aSummaryPassesItsLinksOnToItsTasks() throws RejectedException {
        String text = """
                ID,Active,Duration,Predecessors,Outline Level
                1,Yes,1 day,,1
                2,Yes,9 days,1,1
                3,Yes,2 days,,2
                4,Yes,3 days,,2
                5,No,8 days,,2
                6,Yes,1 day,2;5,1
                """;
        assertThat(times(text)).containsExactly("1:0-1", "3:1-3", "4:1-4", "6:4-5");
        assertThat(times(text + "Total,,,,9\n")).isEqualTo(times(text));
        assertThat(Read.errors("f.csv", text.replace("2;5", "2SS")))
                .singleElement()
                .asString()
                .contains("f.csv:7: \"2\" is a summary");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id,duration,deadline (minutes)/A,2 hrs,300|2|5",
                "id,duration (h),deadline/A,2,7200 s|2|2",
                "id,duration,deadline/,min,hours/A,30,2|30|120",
                "id,duration,deadline/A,1.5 hrs,2|90|120",
                "id,duration (working days),deadline (latest)/A,2,4d|2|4"
            })
    void unitsAreConvertedWhereThatIsExact(String text, long duration, long deadline) throws RejectedException {
        assertThat(Read.request("f.csv", text.replace('/', '\n')).getActivities())
                .extracting(Activity::getDuration, Activity::getDeadline)
                .containsExactly(tuple(duration, deadline));
    }

    @Test
    void aFinerUnitIsAnnounced() {
        assertThat(Read.notices("f.csv", "id,duration\nA,2 hrs\nB,30 mins\n"))
                .containsExactly("f.csv: times are counted in minutes, since not all are whole hours");
    }

    @Test
    void daysAreNeverMixedWithHours() {
        assertThat(Read.errors("f.csv", "ID,Duration,Predecessors,Deadline (hours)\n1,4 days,,\n2,1 day,1,24\n"))
                .singleElement()
                .asString()
                .contains("activities[1].deadline|f.csv:3: \"24\" is in hours, but the durations are in days");
    }
}
