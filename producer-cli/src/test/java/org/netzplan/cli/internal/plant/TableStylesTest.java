package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.schemas.Changeover;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Resource;
import org.netzplan.schemas.ScheduleRequest;

/** The ways in which planners lay out their own tables. In the sources of tests, a backslash ends a line. */
class TableStylesTest {
    private static String lines(String text) {
        return text.replace('\\', '\n') + "\n";
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            quoteCharacter = '`',
            value = {
                "Item,Op No,Machine,Setup (h),Run time (sec/pc)\\shaft,0010,lathe,0.5,90!'id':'10','setup':30.0,'perUnit':1.5",
                "part,step,resource,setup_minutes,minutes_per_unit\\shaft,turn,lathe,5,2!'id':'turn','setup':5.0,'perUnit':2.0",
                "product,step,workCenter,setup,perUnit,time unit\\shaft,1,lathe,1,0.1,h!'id':'1','setup':60.0,'perUnit':6.0",
                "product,machine,setup,per unit\\,,h,min\\shaft,lathe,2,3!'setup':120.0,'perUnit':3.0",
                "product,machine,setup,pieces per hour\\shaft,lathe,1:30,120!'setup':90.0,'perUnit':0.5",
                "product,machine,Duration (per lot)\\shaft,lathe,1 h 15 min!'setup':75.0,'demands'",
                "product,machine,run time,base quantity,wait (days)\\shaft,lathe,50,100,2!'perUnit':0.5,'demands':{'lathe':1},'minWait':2880",
                "Artikel;Folge;Arbeitsgang;Arbeitsplatz;R\u00fcstzeit;St\u00fcckzeit\\shaft;10;drehen;lathe;12,5;0,75!'setup':12.5,'perUnit':0.75",
                "product,order,operation,machine,time\\shaft,2,b,lathe,1\\,1,a,lathe,4!'routing':[{'id':'a','perUnit':4.0",
                "Part ID,Op Name,Machine Code,Std Run Time\\shaft,cut,lathe,3!'id':'cut','perUnit':3.0",
                "product,seq,machine,setup\\shaft,100,mill,1\\shaft,20,lathe,4!'routing':[{'id':'20'",
                "product,machine,setup\\shaft,lathe | mill,4!'alternatives':[{'id':'mill','setup':4.0",
                "product,machine,alternative,setup\\shaft,lathe,,4\\shaft,mill,,5\\Total,,,9!{'id':'2','setup':5.0,'demands':{'mill':1}}]",
                "product,machine,alternative machines,setup\\shaft,lathe,mill;saw,4!{'id':'saw','setup':4.0",
                "product,operation,alternative,machine,setup\\shaft,a,,lathe,4\\shaft,a,slow,mill,9!'alternatives':[{'id':'slow','setup':9.0",
                "product,machine,operator,tool,setup\\shaft,lathe + crane,fitter:2,jig,4!{'lathe':1,'crane':1,'fitter':2,'jig':1}"
            })
    void routings(String table, String meant) {
        assertThat(Sheets.least().with("routings.csv", lines(table)).json()).contains(meant);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "resources!resource,shifts\\lathe,Mon-Fri 8-16",
                "resources!Machine;Days;From;To\\lathe;Mo-Fr;8:00;16:00",
                "resources!name,days,working hours\\lathe,weekdays,8am to 4pm",
                "resources!id,capacity,shift start,shift end,days\\lathe,1,08:00,16:00,1-5",
                "shifts!days,start,end\\Mon-Fri,08:00,16:00",
                "shifts!shift,days,start time,end time\\early,Mon-Fri,08:00,16:00",
                "Machine shifts!work centre,weekday,from,to\\LATHE,Mon-Fri,8:00 AM,4:00 PM",
                "calendar!name,from,to,Mon,Tue,Wed,Thu,Fri,Sat,Sun\\day,8,16,x,x,x,x,x,,"
            })
    void shifts(String file, String table) {
        ScheduleRequest request =
                Sheets.least().with(file + ".csv", lines(table)).request();
        assertThat(request.getResources().get(0).getCalendar())
                .isEqualTo(request.getCalendars().get(0).getId());
        assertThat(request.getCalendars().get(0).getShifts())
                .extracting(shift -> shift.getDays().toString(), shift -> shift.getFrom(), shift -> shift.getTo())
                .containsExactly(tuple("[MON, TUE, WED, THU, FRI]", "08:00", "16:00"));
    }

    @Test
    void holidaysAndOvertimeJoinTheShiftsOfThoseWhoHaveAny() {
        String json = Sheets.least()
                .with("resources.csv", "resource,Mon,Sat\nlathe,06:00-12:00 13:00-15:00,-\noven,,\n")
                .with("holidays.csv", "name,from,to\nEaster,26 Mar 2027,27 Mar 2027\n")
                .with("overtime.csv", "resource,date,from,to\nlathe,2027-03-06,22:00,02:00\n")
                .json();
        assertThat(json)
                .contains("{'id':'oven','capacity':1}", "{'days':['MON'],'from':'13:00','to':'15:00'}")
                .contains("'holidays':['2027-03-26','2027-03-27']")
                .contains("'overtime':[{'from':'2027-03-06T22:00','to':'2027-03-07T02:00'}]");
    }

    @Test
    void aBreakPartsItsShift() {
        assertThat(Sheets.least()
                        .with("shifts.csv", "days,from,to,break start,break end\nFri,22:00,06:00,02:00,02:30\n")
                        .json())
                .contains(
                        "[{'days':['FRI'],'from':'22:00','to':'02:00'},{'days':['SAT'],'from':'02:30','to':'06:00'}]");
    }

    @Test
    void anActualNeedNotNameTheMemberOfEachPool() {
        Sheets sheets = Sheets.least()
                .with("pools.csv", "pool,member\nlathe,L1\n,L2\ncrew,Ann\ncrew,Bo\n")
                .with("routings.csv", "product,step,machine,operator,setup\nshaft,turn,lathe,crew,50\n")
                .with("actuals.csv", "activity,machine,start date,start time\nA/shaft/turn,l2,1.3.2027,9:00\n");
        assertThat(sheets.json()).contains("{'activity':'A/shaft/turn','start':'2027-03-01T09:00','demands':{'L2':1}}");
    }

    @Test
    void oneTableMayHoldTheOrdersWithTheirOwnSteps() {
        ScheduleRequest request = new Sheets().with("jobs.csv", """
                        Job,Part,Qty,Due (h),Seq,Machine,Duration
                        J1,shaft,5,8,1,lathe,30
                        J1,shaft,5,8,2,mill,20
                        J2,shaft,7,2,1,mill,45
                        """).request();
        assertThat(request.getOrders())
                .extracting(order -> order.getProduct(), order -> order.getDue())
                .containsExactly(tuple("shaft", 480L), tuple("shaft@J2", 120L));
        assertThat(request.getProducts().get(1).getRouting())
                .extracting(Operation::getSetup, Operation::getPerUnit, Operation::getFamily)
                .containsExactly(tuple(45.0, 0.0, "shaft"));
        assertThat(request.getTimeline()).isNull();
    }

    @Test
    void columnsThatNameResourcesAndMaterialsAreDemands() {
        Sheets sheets = Sheets.least()
                .with("resources.csv", "resource,capacity\nlathe,1\noperator,4\ncrane,1\n")
                .with("stock.csv", "item,quantity,date\nbar,3,\nbar,10,2027-03-02\noil,1,\n")
                .with(
                        "routings.csv",
                        "product,machine,setup,Operators,Crane,oil,material,amount,Cost\nshaft,lathe,5,2,x,0.01,bar,0.5,7\n");
        Operation step = sheets.request().getProducts().get(0).getRouting().get(0);
        assertThat(step.getDemands()).isEqualTo(Map.of("lathe", 1, "operator", 2, "crane", 1));
        assertThat(step.getConsumes()).isEqualTo(Map.of("bar", 0.5, "oil", 0.01));
        assertThat(sheets.json()).contains("{'id':'bar','stock':3.0,'receipts':[{'at':'2027-03-02','amount':10.0}]}");
        assertThat(sheets.notices).contains("routings.csv: these columns are passed over: \"Cost\"");
    }

    @Test
    void aMatrixOfChangeoversHoldsForEachMemberOfAPool() {
        ScheduleRequest request = Sheets.least()
                .with("pools.csv", "pool,members\nlathe,\"L1, L2\"\n")
                .with("products.csv", "product,family\nshaft,Steel\n")
                .with("setup matrix.csv", "machine,from \\ to,steel,brass\nlathe,steel,,7.5\nlathe,*,1 h,\n")
                .request();
        assertThat(request.getResources()).extracting(Resource::getId).containsExactly("L1", "L2");
        assertThat(request.getResources().get(1).getChangeovers())
                .containsExactly(new Changeover("Steel", "brass", 8L), new Changeover(null, "Steel", 60L));
    }

    @Test
    void anOrderMayNameItsRoutingAndCountInPieces() {
        Sheets sheets = Sheets.least()
                .with("orders.csv", "order,item,BOM No,qty\nA,shaft,BOM-7,12 pcs\n")
                .with("routings.csv", "bom,workstation,hour(s)\n,,$\nBOM-7,lathe,0.5\n")
                .with("resources.csv", "machine,capacity (hours)\nlathe,8\n");
        assertThat(sheets.json()).contains("'product':'BOM-7','quantity':12", "'perUnit':30.0", "'capacity':1");
    }

    @Test
    void aFileOfAnotherNameIsKnownByItsHeadings() {
        Sheets sheets = Sheets.least();
        sheets.with("Sheet1.csv", sheets.texts.remove("routings.csv"))
                .with("Sheet2.csv", sheets.texts.remove("orders.csv"));
        assertThat(sheets.request()).isEqualTo(Sheets.least().request());
        assertThat(sheets.notices).contains("Sheet1.csv: by its headings it is read as the table of routings");
    }

    @Test
    void thePlanBeginsWhereTheTablesSuggest() {
        Sheets sheets =
                Sheets.least().with("orders.csv", "order,product,release\nA,shaft,2027-03-09\nB,shaft,46451.5\n");
        assertThat(sheets.request().getTimeline().getStart()).isEqualTo("2027-03-05");
        assertThat(sheets.notices).anyMatch(notice -> notice.contains("with the first release"));
        sheets.with("settings.csv", "start,time zone,unit\n1.3.2027 6:00,Europe/Rome,seconds\n");
        assertThat(sheets.json()).contains("{'start':'2027-03-01T06:00','zone':'Europe/Rome','unit':'SECONDS'}");
    }

    @Test
    void aColumnWithoutAUnitIsNamedWhereOthersHaveOne() {
        Sheets sheets =
                Sheets.least().with("routings.csv", "product,machine,setup (hours),per unit\nshaft,lathe,1,2\n");
        sheets.request();
        assertThat(sheets.notices).contains("plant: these columns name no unit, and are read as minutes: \"per unit\"");
    }
}
