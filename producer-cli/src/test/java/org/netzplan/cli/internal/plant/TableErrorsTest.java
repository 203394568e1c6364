package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One fault in the example gives one error, with the file, the line, the column and a fix. */
class TableErrorsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "orders!SO-2,shaft!SO-2,shafts!3: column \"Product\": \"shafts\" has no routing: did you mean \"shaft\"?",
                "orders!shaft,40!shaft,forty!3: column \"Quantity\": \"forty\" is not a number",
                "orders!shaft,40!shaft,!3: column \"Quantity\": the cell is empty: give a quantity",
                "orders!shaft,40!shaft,2.5!3: column \"Quantity\": \"2.5\" is not a whole number",
                "orders!SO-3!SO-2!4: column \"Order\": \"SO-2\" is also in orders.csv:3",
                "orders!SO-3!!4: the row names no order",
                "orders!2027-03-30!2027-02-30!4: column \"Due\": there is no day",
                "orders!2027-03-30 12:00!########!4: column \"Due\": \"########\" is no date",
                "orders!Weight!Due!1: the column \"Due\" is repeated",
                "routings!Work centre,Also needs!Where,With!1: a table of routings needs a column \"work center\"",
                "routings!furnace!furnance!3: column \"Work centre\": unknown resource \"furnance\": did you mean",
                "routings!,180,0!,2 days,0!3: column \"Setup (min)\": \"2 days\" is in days, but the plan is in minutes",
                "routings!,180,0!,3:00,0!3: column \"Setup (min)\": \"3:00\" may be hours and minutes or",
                "routings!,180,0!,,!3: column \"Per unit (min)\": the cell is empty: give the time",
                "routings!Min wait (min)!Wait (working days)!6: column \"Wait (working days)\": \"120\" is in days",
                "routings!bore,lathe-2!bore,mill!5: column \"Work centre\": the step \"bore\" has this work centre in line 4",
                "routings!turn,lathes!turn,lathe-1;lathe-2!2: column \"Work centre\": \"lathe-1;lathe-2\" may mean all",
                "routings!shaft,20!shaft,!3: column \"Sequence\": the cell is empty: give a number",
                "routings!1.5,,red!1,5,,red!8: \"red\" stands in column 10, which has no heading",
                "resources!mill,1,day!mill,1,night!4: column \"Calendar\": unknown calendar \"night\"",
                "shifts!day,Mon-Fri!day,Mon-Fry!2: column \"Days\": \"Mon-Fry\" names no days",
                "shifts!08:00!8.5!2: column \"From\": \"8.5\" is no clear time of day",
                "bom!2,assemble!2,asemble!4: column \"Operation\": \"pump\" has no step \"asemble\": did you mean",
                "actuals!SO-1,turn!SO-1,paint!2: column \"Operation\": \"SO-1\" has several steps \"paint\": write one of",
                "downtimes!,2027-03-23 11:30!,!2: column \"To\": the cell is empty: give an end",
                "actuals!Operation!What!1: a table of actuals needs a column \"operation\"",
                // These are the planner's.
                "orders!shaft,40!shaft,0!3: column \"Quantity\": ",
                "orders!2027-03-30 12:00!2027-03-28 02:30!4: column \"Due\": \"2027-03-28T02:30\" is skipped",
                "routings!,180,0!,-180,0!3: column \"Setup (min)\": ",
                "resources!mill,1!mill,-1!4: column \"Capacity\": ",
                "changeovers!booth,blue,red!booth,red,blue!3: ",
                "changeovers!booth,blue!bench,blue!3: ",
                "receipts!100!-100!3: ",
                "actuals!08:55!11:55!3: column \"Start\": ",
                "settings!Berlin!Bonn!4: unknown zone"
            })
    void leadsToItsCell(String table, String old, String wrong, String error) {
        String file = table + ".csv";
        assertThat(Sheets.example()
                        .replace(file, old, wrong == null ? "" : wrong)
                        .errors())
                .singleElement()
                .asString()
                .startsWith(file + ":" + error);
    }

    @Test
    void aBillThatContainsItselfIsRefusedAtItsLine() {
        assertThat(Sheets.example()
                        .replace("bom.csv", "shaft,bar", "shaft,pump")
                        .errors())
                .isNotEmpty()
                .allMatch(error -> error.matches("(bom|actuals).csv:\\d.*"));
    }

    @Test
    void aMissingTableIsNamed() {
        Sheets sheets = Sheets.least();
        sheets.texts.remove("routings.csv");
        assertThat(sheets.errors())
                .containsExactly("plant: it has no table of routings: add routings.csv. Its tables are \"orders.csv\"");
    }
}
