package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Operation;
import org.netzplan.schemas.Order;
import org.netzplan.schemas.ScheduleRequest;

/** Folders with the file names and headings of Odoo's and ERPNext's exports. */
class ErpExportsTest {
    private static Sheets odoo() {
        return new Sheets()
                .with("Manufacturing Order (mrp.production).csv", """
                        "Reference","Scheduled Date","Deadline","Product","Quantity To Produce","State","Source"
                        "WH/MO/00007","2027-05-03 08:00:00","2027-05-05 17:00:00","[ST-1] Stool","12.0","Confirmed","S1"
                        "WH/MO/00006","2027-04-26 08:00:00","","[ST-1] Stool","4.0","Done",""
                        """)
                .with("Bill of Material (mrp.bom).csv", """
                        Product,Quantity,BoM Lines/Component,BoM Lines/Quantity,BoM Lines/Consumed in Operation,\
                        Operations/Operation,Operations/Sequence,Operations/Work Center,Operations/Manual Duration
                        [ST-1] Stool,2.0,[LG-1] Leg,6.0,,Join,100,Bench,10.0
                        ,,[GL-1] Glue,0.5,Join,Oil,100,Booth,4.0
                        ,,[SC-1] Screw,12.0,,,,,
                        [LG-1] Leg,1.0,,,,Turn,100,Lathe,3.0
                        """)
                .with("Work Center (mrp.workcenter).csv", """
                        Work Center,Code,Capacity,Time Efficiency,Setup Time,Cleanup Time,Working Hours,Alternative Workcenters
                        Bench,B,1.0,100.0,5.0,2.0,Standard 40 hours/week,
                        Booth,P,4.0,100.0,0.0,0.0,Standard 40 hours/week,
                        Lathe,L1,1.0,100.0,0.0,0.0,Standard 40 hours/week,Old Lathe
                        Old Lathe,L2,1.0,75.0,10.0,0.0,Standard 40 hours/week,
                        """)
                .with("Product (product.template).csv", "Internal Reference,Name,Quantity On Hand\nGL-1,Glue,20.0\n");
    }

    private static Sheets erpNext() {
        return new Sheets()
                .with("Work Order.csv", """
                        "ID","Status","Item To Manufacture","BOM No","Qty To Manufacture","Sales Order",\
                        "Planned Start Date","Expected Delivery Date"
                        "MFG-WO-2027-00001","In Process","STOOL","BOM-STOOL-002",12.0,"SO-9","2027-05-03 08:00:00","2027-05-05"
                        "MFG-WO-2027-00002","Cancelled","STOOL","BOM-STOOL-002",5.0,"SO-9","2027-05-03 08:00:00",""
                        """)
                .with("BOM.csv", """
                        ID,Item,Is Default,Quantity,ID (Operations),Sequence ID (Operations),Operation (Operations),\
                        Workstation Type (Operations),Workstation (Operations),Operation Time  (Operations),\
                        Fixed Time (Operations),Item Code (Items),Qty (Items)
                        BOM-STOOL-001,STOOL,0,1.0,a1,0,Carve,,Bench 1,99.0,0,WOOD,9.0
                        BOM-STOOL-002,STOOL,1,4.0,b1,0,Join,Bench,,30.0,0,WOOD,10.0
                        ,,,,b2,0,Dry,,Kiln,120.0,1,,
                        """)
                .with("Workstation.csv", """
                        ID,Workstation Name,Workstation Type,Job Capacity,Holiday List,Start Time (Working Hours),\
                        End Time (Working Hours),Enabled (Working Hours)
                        Bench 1,Bench 1,Bench,1,Works 2027,8:00:00,12:00:00,1
                        ,,,,,13:00:00,17:00:00,1
                        ,,,,,18:00:00,20:00:00,0
                        Bench 2,Bench 2,Bench,1,Works 2027,8:00:00,12:00:00,1
                        Kiln,Kiln,,3,,,,
                        """)
                .with("Holiday List.csv", """
                        Holiday List Name,From Date,To Date,Date (Holidays),Description (Holidays)
                        Works 2027,2027-01-01,2027-12-31,2027-05-01,May Day
                        ,,,2027-05-02,Sunday
                        """)
                .with("Bin.csv", "Item Code,Warehouse,Actual Qty\nWOOD,Stores,20.0\nWOOD,Yard,15.5\n")
                .with("Downtime Entry.csv", """
                        ID,Workstation / Machine,From Time,To Time,Stop Reason
                        DT-1,Kiln,2027-05-04 06:00:00,2027-05-04 09:00:00,Other
                        """);
    }

    @Test
    void odoosOrdersAreDueAtTheirDeadline() {
        Sheets sheets = odoo();
        assertThat(sheets.request().getOrders())
                .extracting(Order::getId, Order::getQuantity, Order::getRelease, Order::getDue, Order::getDeadline)
                .containsExactly(tuple("WH/MO/00007", 12L, "2027-05-03T08:00", "2027-05-05T17:00", null));
        assertThat(String.join("\n", sheets.notices))
                .contains(
                        "left out by their status: \"WH/MO/00006\"", "read as a due date", "at hand: \"[SC-1] Screw\"")
                .contains("(mrp.production).csv: these columns are passed over: \"Source\"");
    }

    @Test
    void odoosWorkCentresChangeTheTimes() {
        ScheduleRequest request = odoo().request();
        assertThat(request.getProducts().get(0).getComponents().get(0).getQuantity())
                .isEqualTo(3);
        assertThat(request.getProducts().get(0).getRouting())
                .extracting(Operation::getId, Operation::getSetup, Operation::getPerUnit, Operation::getConsumes)
                .containsExactly(tuple("Join", 7.0, 10.0, Map.of("GL-1", 0.25)), tuple("Oil", 0.0, 1.0, null));
        assertThat(request.getResources()).allMatch(resource -> resource.getCapacity() == 1);
        assertThat(odoo().json())
                .contains("'alternatives':[{'id':'Old Lathe','setup':10.0,'perUnit':4.0,'demands':{'Old Lathe':1}}]")
                .contains("'from':'13:00','to':'17:00'");
    }

    @Test
    void odoosTechnicalNamesAndSeparateLists() {
        Sheets sheets = new Sheets()
                .with("mrp.production.csv", "name,product_id,product_qty,date_deadline\nMO1,Stool,3,2027-05-05\n")
                .with("mrp.routing.workcenter.csv", """
                        sequence,name,bom_id,workcenter_id,time_cycle_manual
                        2,Oil,v2: Stool,Bench,4
                        1,Join,v2: Stool,Bench,10
                        """)
                .with("mrp.workcenter.csv", "name,resource_calendar_id\nBench,Short\n")
                .with("resource.calendar.csv", """
                        name,attendance_ids/dayofweek,attendance_ids/day_period,attendance_ids/hour_from,attendance_ids/hour_to
                        Short,0,morning,7.5,12.0
                        ,0,lunch,12.0,13.0
                        """);
        assertThat(sheets.request().getProducts().get(0).getRouting())
                .extracting(Operation::getId, Operation::getPerUnit)
                .containsExactly(tuple("Join", 10.0), tuple("Oil", 4.0));
        assertThat(sheets.json()).contains("'shifts':[{'days':['MON'],'from':'07:30','to':'12:00'}]");
    }

    @Test
    void odoosWorkOrdersAreFactsOnceTheyHaveStarted() {
        Sheets sheets = odoo().with("Work Order (mrp.workorder).csv", """
                Work Order,Work Center,Manufacturing Order,Product,Start,End,Status
                Turn,Old Lathe,WH/MO/00007,[ST-1] Stool,2027-05-03 08:00:00,2027-05-03 10:40:00,Finished
                Join,Bench,WH/MO/00007,[ST-1] Stool,2027-05-03 11:00:00,2027-05-03 14:07:00,In Progress
                Oil,Booth,WH/MO/00007,[ST-1] Stool,2027-05-03 14:07:00,2027-05-03 14:19:00,Waiting for another WO
                Oil,Booth,WH/MO/00006,[ST-1] Stool,2027-04-26 14:07:00,2027-04-26 14:19:00,Finished
                """);
        assertThat(sheets.request().getActuals())
                .extracting(Actual::getActivity, Actual::getFinish, Actual::getAlternative)
                .containsExactly(
                        tuple("WH/MO/00007/[LG-1] Leg/Turn", "2027-05-03T10:40", "Old Lathe"),
                        tuple("WH/MO/00007/[ST-1] Stool/Join", null, null));
        assertThat(sheets.request().getNow()).isEqualTo("2027-05-03T11:00");
    }

    @Test
    void erpNextsTimesAndAmountsAreForTheQuantityOfTheDefaultBill() {
        ScheduleRequest request = erpNext().request();
        assertThat(request.getOrders()).extracting(Order::getId).containsExactly("MFG-WO-2027-00001");
        assertThat(request.getProducts().get(0).getRouting())
                .extracting(Operation::getSetup, Operation::getPerUnit, Operation::getDemands, Operation::getConsumes)
                .containsExactly(
                        tuple(0.0, 7.5, Map.of("Bench", 1), Map.of("WOOD", 2.5)),
                        tuple(120.0, 0.0, Map.of("Kiln", 1), null));
        assertThat(request.getMaterials().get(0).getStock()).isEqualTo(35.5);
        assertThat(erpNext().replace("BOM.csv", "STOOL,0", "STOOL,1").errors())
                .singleElement()
                .asString()
                .contains("BOM.csv:3", "has another bill in line 2");
    }

    @Test
    void erpNextsWorkstationsHaveHoursHolidaysAndTypes() {
        ScheduleRequest request = erpNext().request();
        assertThat(request.getPools().get(0).getMembers()).containsExactly("Bench 1", "Bench 2");
        assertThat(request.getCalendars())
                .extracting(calendar -> calendar.getShifts().size(), calendar -> calendar.getHolidays())
                .containsExactly(
                        tuple(2, List.of("2027-05-01", "2027-05-02")), tuple(1, List.of("2027-05-01", "2027-05-02")));
        assertThat(erpNext().json())
                .contains(
                        "{'id':'Kiln','capacity':3,'downtimes':[{'from':'2027-05-04T06:00','to':'2027-05-04T09:00'}]}");
    }

    @Test
    void erpNextsJobCardsAreFacts() {
        Sheets sheets = erpNext().with("Job Card.csv", """
                ID,Work Order,Operation,Workstation,Status,Actual Start Date,Actual End Date,Total Completed Qty
                PO-JOB00001,MFG-WO-2027-00001,Join,Bench 2,On Hold,2027-05-03 08:02:11.52,2027-05-03 08:40:00,5.0
                PO-JOB00002,MFG-WO-2027-00001,Dry,Kiln,Open,,,0.0
                """);
        assertThat(sheets.flag(PlanSetting.NOW, "2027-05-03 10:00").request().getActuals())
                .containsExactly(new Actual(
                        "MFG-WO-2027-00001/STOOL/Join",
                        "2027-05-03T08:02:11",
                        null,
                        null,
                        5L,
                        true,
                        null,
                        Map.of("Bench 2", 1)));
    }
}
