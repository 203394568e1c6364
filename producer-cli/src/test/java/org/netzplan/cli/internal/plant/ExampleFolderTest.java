package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.netzplan.cli.internal.Cli;

/** The commands with {@code --tables}. */
class ExampleFolderTest {
    @TempDir
    Path folder;

    private void write(Sheets sheets, Path into) throws IOException {
        Files.createDirectories(into);
        for (Map.Entry<String, String> file : sheets.texts.entrySet()) {
            Files.writeString(into.resolve(file.getKey()), file.getValue());
        }
    }

    @Test
    void givesTheScheduleOfItsJson() throws IOException {
        Path json = Cli.EXAMPLES.resolve("pump-shop.json");
        Cli tables = Cli.run("solve", "--json", "--effort", 2, "--tables", Sheets.EXAMPLE);
        assertThat(tables.err()).isEmpty();
        assertThat(tables.each("/status")).containsExactly("SCHEDULED");
        assertThat(tables.json().get(0).get("schedule"))
                .isEqualTo(Cli.run("solve", "--json", "--effort", 2, json)
                        .json()
                        .get(0)
                        .get("schedule"));
        assertThat(Cli.piped(tables.out(), "verify", "--tables", Sheets.EXAMPLE, "-")
                        .out())
                .contains("the schedule is valid");
    }

    @Test
    void aRowThatIsLostThroughAMisspeltNameGetsANotice() {
        Sheets sheets = Sheets.example()
                .replace("routings.csv", "housing,10,bore,mill", "housing.,10,bore,mill")
                .replace("materials.csv", "bar,", "bars,")
                .replace("settings.csv", "Start", "Strat");
        sheets.texts.remove("actuals.csv");
        sheets.request();
        assertThat(sheets.notices)
                .contains(
                        "settings.csv:2: the setting \"Strat\" is passed over",
                        "plant: no open order uses the routings or bills of \"housing.\"",
                        "plant: no open order consumes \"bars\"");
    }

    @Test
    void flagsReplaceTheSettings() {
        Cli converted =
                Cli.run("convert", "--tables", Sheets.EXAMPLE, "--now", "22.3.2027 11:30", "--zone", "Asia/Tokyo");
        assertThat(converted.out()).contains("2027-03-22T11:30", "Asia/Tokyo");
        Cli wrong = Cli.run("solve", "--tables", Sheets.EXAMPLE, "--zone", "Mars");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.out() + wrong.err()).contains("--zone: unknown zone");
    }

    @Test
    void aFlagOfTablesIsNotSilentlyLostOnOtherFiles() {
        Cli run = Cli.run("solve", Cli.EXAMPLES.resolve("bakery.json"), "--now", "2027-03-01");
        assertThat(run.status()).isEqualTo(2);
        assertThat(run.err()).contains("--now holds only for a folder of tables");
    }

    @Test
    void aTableIsNeverWrittenOver() throws IOException {
        write(Sheets.least(), folder);
        Cli run = Cli.run("solve", "--tables", folder, "--csv", folder.resolve("orders.csv"));
        assertThat(run.err()).contains("is also an input");
        assertThat(folder.resolve("orders.csv")).content().startsWith("order,product");
    }

    @Test
    void aScheduleThatIsSavedBesideTheTablesIsNotTakenForOne() throws IOException {
        write(Sheets.least(), folder);
        String before = Cli.run("convert", "--tables", folder).out();
        assertThat(Cli.run("solve", "--tables", folder, "--csv", folder.resolve("out.csv"))
                        .status())
                .isZero();
        Files.writeString(folder.resolve("plant.xlsx"), "PK");
        Cli after = Cli.run("convert", "--tables", folder);
        assertThat(after.out()).isEqualTo(before);
        assertThat(after.err()).contains("out.csv: this file is passed over", "plant.xlsx: a workbook is passed over");
    }

    @Test
    void aBatchTakesAFolderOfTablesBelowItAsOneRequest() throws IOException {
        write(Sheets.least(), folder.resolve("north"));
        write(Sheets.least(), folder.resolve("south"));
        assertThat(Cli.run("solve", "--json", folder).each("/status")).containsExactly("SCHEDULED", "SCHEDULED");
        assertThat(Cli.run("solve", "--json", folder.resolve("north")).out()).contains("with --tables");
    }
}
