package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.netzplan.cli.internal.format.TableFolders;
import org.netzplan.schemas.ScheduleRequest;

/** The example's tables, saved again in other ways, give the same request or a message that names the cause. */
class ResavedTablesTest {
    private static final ScheduleRequest CLEAN = accented().request();

    private static Sheets accented() {
        Sheets sheets = Sheets.example();
        sheets.texts.replaceAll((file, text) -> text.replace("housing", "Geh\u00e4use"));
        return sheets;
    }

    private static String cells(String text, String delimiter, UnaryOperator<String> change) {
        return text.lines()
                .map(line -> Arrays.stream(line.split(",", -1))
                        .map(change)
                        .map(cell -> cell.contains(delimiter) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(delimiter)))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    private static String spelled(String cell, String date, String time, char mark, Locale locale) {
        if (cell.matches("\\d{4}-.{5}")) {
            return LocalDate.parse(cell).format(DateTimeFormatter.ofPattern(date, locale));
        } else if (cell.matches("\\d{4}-.{11}")) {
            return LocalDateTime.parse(cell.replace(' ', 'T'))
                    .format(DateTimeFormatter.ofPattern(date + " " + time, locale));
        } else if (cell.matches("\\d\\d:\\d\\d")) {
            return LocalTime.parse(cell).format(DateTimeFormatter.ofPattern(time, locale));
        }
        return cell.matches("[\\d.]+")
                ? String.format(Locale.ROOT, "%.3f", Double.valueOf(cell)).replace('.', mark)
                : cell;
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '!',
            value = {
                "windows-1252!;!dd.MM.yyyy!HH:mm:ss!,!de",
                "UTF-8!,!M/d/yy!h:mm a!.!en",
                "UTF-16!TAB!dd/MM/yyyy!H'h'mm!,!fr",
                "UTF-16LE!,!d MMMM yyyy!H:mm!,!es",
                "UTF-8!|!yyyy/MM/dd!H:mm!.!ja",
                "UTF-32!;!EEE dd-MMM-yy!HH.mm!,!nl",
                "ISO-8859-1!,!MMM d, yyyy!hh:mm:ss a!.!en"
            })
    void inAnotherCountry(
            String encoding,
            String delimiter,
            String date,
            String time,
            char mark,
            String language,
            @TempDir Path folder)
            throws Exception {
        Locale locale = Locale.forLanguageTag(language);
        for (Map.Entry<String, String> file : accented().texts.entrySet()) {
            String text = cells(
                    file.getValue(), delimiter.replace("TAB", "\t"), cell -> spelled(cell, date, time, mark, locale));
            Files.writeString(folder.resolve(file.getKey().toUpperCase(Locale.ROOT)), text, Charset.forName(encoding));
        }
        ScheduleRequest request = TableFolders.read(folder.toString(), null, Map.of(), notice -> {})
                .valid();
        request.setRequestId(CLEAN.getRequestId());
        assertThat(request).isEqualTo(CLEAN);
    }

    @Test
    void eachTableInAnotherShape() {
        List<UnaryOperator<String>> shapes = List.of(
                text -> "Plant North, week 12\n\nsep=,\n" + text + ",,\n,,\n",
                text -> cells(text, ";", cell -> " \"" + cell + "\" "),
                text -> text.lines()
                                .findFirst()
                                .orElseThrow()
                                .toUpperCase(Locale.ROOT)
                                .replace(' ', '_')
                        + text.substring(text.indexOf('\n')),
                text -> text.replace("\n", ",\n\n").strip(),
                text -> text.lines()
                        .map(line -> {
                            List<String> cells = new ArrayList<>(List.of(line.split(",", -1)));
                            Collections.reverse(cells);
                            return String.join(",", cells);
                        })
                        .collect(Collectors.joining("\n")),
                text -> text.replace("\u00e4", "a\u0308"));
        for (String file : accented().texts.keySet()) {
            for (UnaryOperator<String> shape : shapes) {
                Sheets sheets = accented();
                sheets.with(file, shape.apply(sheets.texts.get(file)));
                assertThat(sheets.request()).as(sheets.texts.get(file)).isEqualTo(CLEAN);
            }
        }
    }

    @Test
    void namesMatchInAnyLetterCase() {
        Sheets sheets = accented();
        for (String file : List.of("actuals.csv", "changeovers.csv", "downtimes.csv", "receipts.csv")) {
            sheets.with(file, sheets.texts.get(file).toUpperCase(Locale.ROOT));
        }
        sheets.replace("routings.csv", "Geh\u00e4use,20", "GEH\u00c4USE,20")
                .replace("routings.csv", "lathes", "Lathes");
        assertThat(sheets.replace("orders.csv", "pump", "Pump").request()).isEqualTo(CLEAN);
    }

    @Test
    void dayAndMonthThatCouldBeSwappedNeedTheFlag() {
        Sheets sheets = Sheets.least().with("orders.csv", "order,product,due\nA,shaft,3/4/2027\nB,shaft,5/6/2027\n");
        assertThat(sheets.errors())
                .containsExactly("orders.csv:2: column \"due\": day and month could be swapped in \"3/4/2027\":"
                        + " give --date-order DMY for 2027-04-03, or --date-order MDY for 2027-03-04");
        assertThat(sheets.flag(PlanSetting.DATE_ORDER, "mdy").json()).contains("'due':'2027-03-04'");
        assertThat(sheets.replace("orders.csv", "5/6", "25/6").errors())
                .singleElement()
                .asString()
                .contains("there is no day \"25/6/2027\" with --date-order MDY");
    }

    @Test
    void anotherDateSettlesTheOrderUnlessTheyDisagree() {
        Sheets sheets = Sheets.least().with("orders.csv", "order,product,due\nA,shaft,3/4/2027\nB,shaft,25/6/2027\n");
        assertThat(sheets.json()).contains("'due':'2027-04-03'");
        assertThat(sheets.notices).anyMatch(notice -> notice.contains("other dates show the order DMY"));
        sheets.with("orders.csv", sheets.texts.get("orders.csv") + "C,shaft,6/25/2027\n");
        assertThat(sheets.errors()).singleElement().asString().contains("could be swapped");
    }

    @Test
    void aSeparatorThatCouldMarkThousandsNeedsTheFlag() {
        Sheets sheets = Sheets.least().with("orders.csv", "order;product;quantity\nA;shaft;1.200\n");
        assertThat(sheets.errors())
                .containsExactly("orders.csv:2: column \"quantity\": \"1.200\" is ambiguous:"
                        + " it is 1.2 with --decimal-mark point, and 1200 with --decimal-mark comma");
        assertThat(sheets.flag(PlanSetting.DECIMAL_MARK, "comma").json()).contains("'quantity':1200");
    }

    @Test
    void damagedTablesAreReadOrRefusedWithTheirPlace() {
        List<String> pieces = List.of(
                "", "", ",", "\n", "\"", "-1", "0", "1e400", "99999999999", "*", "|", "+", ":", "/", "pump", "lathes");
        Sheets clean = Sheets.example();
        List<String> files = List.copyOf(clean.texts.keySet());
        Random random = new Random(1);
        int refused = 0;
        int rounds = Integer.getInteger("rounds", 150);
        for (int round = 0; round < rounds; round++) {
            Sheets sheets = new Sheets();
            sheets.texts.putAll(clean.texts);
            String file = files.get(random.nextInt(files.size()));
            List<String> words = new ArrayList<>(List.of(clean.texts.get(file).split("\\b")));
            for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
                words.set(random.nextInt(words.size()), pieces.get(random.nextInt(pieces.size())));
            }
            List<String> errors = sheets.with(file, String.join("", words)).errors();
            assertThat(errors).as(sheets.texts.get(file)).allMatch(error -> error.matches("(?s)\\w+\\.csv:\\d+: .*"));
            refused += errors.isEmpty() ? 0 : 1;
        }
        assertThat(refused).isBetween(rounds / 4, rounds - 1);
    }
}
