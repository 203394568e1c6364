package org.netzplan.cli.internal.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;

class CsvFormatTest {
    @Test
    void aPluralIsNoUnitAndATaskMayBeCalledId() throws RejectedException {
        assertThat(Read.request("f.csv", "id,name,duration,predecessor(s)\nID,Name,3 days,\nB,x,1 day,ID+2\n")
                        .getLags())
                .extracting(lag -> lag.getFrom() + lag.getMin())
                .containsExactly("ID2");
    }

    private static final String CLEAN = "id,duration,predecessors,crane (2)\nA,3,,1\nB,1200,,\nC,2,A;B SS+2,2\n";

    private static List<Lag> lags(String cell) throws RejectedException {
        return Read.request(
                        "f.csv", "id,duration,predecessors\nA,1,\nA1,1,\nB-2,1,\n3,1,\nboss,1,\nZ,1,\"" + cell + "\"\n")
                .getLags();
    }

    @Test
    void readsTheTable() throws RejectedException {
        assertThat(JsonOutput.line(Read.request("f.csv", CLEAN))).isEqualTo("""
                {"requestId":"f.csv","resources":[{"id":"crane","capacity":2}],"activities":[\
                {"id":"A","duration":3,"demands":{"crane":1}},{"id":"B","duration":1200},\
                {"id":"C","duration":2,"demands":{"crane":2}}],\
                "lags":[{"from":"A","to":"C"},{"from":"B","to":"C","type":"START_START","min":2}]}""");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ID;DURATION;PREDECESSORS;CRANE (2)\nA;3,0;;1,00\nB;1.200,0;;0\nC;2;\"A;B ss+2,0\";2\n",
                "ID,Duration,Predecessors,Crane (2)\nA,3 days,,1\nB,1200d,,\nC,2 Days?,\"A,BSS+2 days\",2\n",
                "sep=;\nPlan; \"week 9\n;;;\nTask;Duration (days);Predecessor;Crane;Notes\nCapacity;;;2\n\nA;3;;1;x\n;;;\nB;1 200\nC;2;A, B SS + 2;2\nTotal;1205\n",
                "duration\tid\tcrane:2\tpredecessors\t\ndays\t\t\t\n3\tA\t1\t-\n\t\t\n1'200\tB\t\t\n# checked\n2\t C \t2\tA; B SS+2\n",
                ",id,duration,predecessors,crane=2,#owner\n0,A,3.0,,1,x\n1,B,\"1,200.0\",,,y\n2,C,2,\"A\nB SS+2\",2,z"
            })
    void equalsTheCleanFileHoweverItWasSaved(String text) throws RejectedException {
        assertThat(Read.request("f.csv", text)).isEqualTo(Read.request("f.csv", CLEAN));
    }

    @ParameterizedTest
    @CsvSource({
        "A1,A1,FINISH_START,0,", "B-2,B-2,FINISH_START,0,", "boss,boss,FINISH_START,0,", "3FF-1,3,FINISH_FINISH,-1,",
        "A+4,A,FINISH_START,4,", "A SF+1..5,A,START_FINISH,1,5", "A ..5,A,FINISH_START,0,5",
                "B-2 SS *..-1,B-2,START_START,,-1",
        "A1 FS+2 max 3,A1,FINISH_START,2,3"
    })
    void readsAPredecessor(String cell, String from, LagType type, Long min, Long max) throws RejectedException {
        assertThat(lags(cell)).containsExactly(new Lag(from, "Z", type, min, max, null, null, null));
    }

    @ParameterizedTest
    @ValueSource(strings = {"A2", "A-1", "a", "A XX+1", "A SS+"})
    void anUnknownPredecessorIsNeverTakenForALag(String cell) {
        assertThatThrownBy(() -> lags(cell)).hasMessageContaining("f.csv:7: unknown predecessor \"" + cell + "\"");
    }

    @Test
    void readsTimeWindowsAndLabels() throws RejectedException {
        assertThat(Read.request(
                                "f.csv",
                                "id,duration,release,deadline,Fixed Start,due,weight,order,product\nA,1,2,9,3,5,4,o,p\n")
                        .getActivities())
                .containsExactly(new Activity("A", 1L, Map.of(), 2L, 9L, 3L, true, 5L, 4L, "o", "p"));
    }

    @Test
    void reportsEveryErrorWithItsLine() {
        assertThat(Read.errors(
                        "f.csv", "Title\nid;duration;owner;notes\nA;1.000;4;\"two\nlines\"\nB;2,5\n\nB;\nC;1;;;x\n"))
                .satisfiesExactly(
                        error -> assertThat(error)
                                .contains("f.csv:2: the column \"owner\" is read as a resource, but has no capacity"),
                        error -> assertThat(error).contains("activities[0].duration|f.csv:3: \"1.000\" is ambiguous"),
                        error -> assertThat(error).contains("f.csv:5: \"2,5\" is not a whole number"),
                        error -> assertThat(error).contains("f.csv:7: \"B\" has no duration"),
                        error -> assertThat(error).contains("f.csv:8: \"x\" stands in column 5"),
                        error -> assertThat(error).contains("activities[2].id|f.csv:7: \"B\" is repeated"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "id;duration;predecessors;r (3)/1;1;;/2;1;;/3;1;1;2;/|f.csv:4: the row has more cells than the header",
                "id,duration,r (1)/A,1,1/B,1|f.csv:3: the file is truncated",
                "id,duration/A,1/\"B,1/|f.csv:3: a quote is not closed",
                "id,duration/A,1 day/B,4 hrs/|f.csv:3: \"4 hrs\" is in hours, but the durations are in days",
                "id,duration,predecessors/A,1,/B,4,A SS+2w/|f.csv:3: \"+2w\" has a unit, but the first duration has none",
                "id,length/A,1/|f.csv:1: no line has the headings id and duration",
                "id,duration,Duration/A,1,2/|f.csv:1: the column \"Duration\" is repeated",
                "id,duration,r (1)/capacity,,2/A,1,1/|f.csv:2: \"r\" has the capacities [1, 2]"
            })
    void namesWhatIsAmbiguousOrBroken(String text, String message) {
        assertThat(Read.errors("f.csv", text.replace('/', '\n')))
                .singleElement()
                .asString()
                .contains(message);
    }
}
