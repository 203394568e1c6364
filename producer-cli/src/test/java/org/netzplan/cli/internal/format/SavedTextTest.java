package org.netzplan.cli.internal.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.netzplan.schemas.ScheduleRequest;

/** Every text format, saved in the ways that editors and spreadsheets do. */
class SavedTextTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "machine-shop.json",
                "kitchen.csv",
                "formats/small.sch",
                "formats/small.sm",
                "formats/small.rcp",
                "formats/small.mm",
                "formats/small.fjs",
                "formats/ragged.jss",
                "formats/small.jss"
            })
    void equalsTheCleanFile(String name) throws Exception {
        String text = Read.example(name)
                .replace("screed", "Gr\u00f6\u00dfe \u201eMa\u00df\u201c")
                .replace("lathe", "Dreh\u20ac");
        ScheduleRequest clean = Read.request(name, text);
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE")) {
            for (String mark : List.of("", "\uFEFF")) {
                assertThat(Read.request(name, (mark + text).getBytes(encoding)))
                        .as(encoding)
                        .isEqualTo(clean);
            }
        }
        assertThat(Read.request(name, text.getBytes("windows-1252"))).isEqualTo(clean);
        for (String saved : List.of(
                text.replace("\n", "\r\n") + "\032",
                text.replace('\n', '\r'),
                text.replace("\n", " \n\n"),
                "Plan for week 9, 2027\n\n" + text,
                "```text\n" + text + "```\n",
                text.strip())) {
            assertThat(Read.request(name, saved)).isEqualTo(clean);
        }
    }

    @Test
    void benchmarkFilesSurviveASpreadsheet() throws Exception {
        String text = Read.example("formats/small.rcp");
        for (String saved :
                List.of(text.replace(' ', ';'), text.replace(' ', ','), text.replaceAll("(\\d+) ?", "$1,0;"))) {
            assertThat(Read.request("f.rcp", saved)).isEqualTo(Read.request("f.rcp", text));
        }
    }

    @Test
    void aGuessedCodePageIsAnnouncedAndCanBeNamed() throws Exception {
        byte[] bytes = "id,duration\n\u0416,1\n".getBytes("windows-1251");
        List<String> said = new ArrayList<>();
        new RequestFiles(null, null, said::add).read("f.csv", bytes, entry -> {});
        new RequestFiles(null, Charset.forName("windows-1251"), said::add)
                .read(
                        "f.csv",
                        bytes,
                        entry -> said.add(entry.request().getActivities().get(0).getId()));
        assertThat(said).hasSize(2).endsWith("\u0416").first().asString().contains("Windows-1252", "--encoding");
    }

    @Test
    void whatIsNoTextIsNamed() {
        byte[] mixed = "id,duration\n\u00e4,1\nx,1\n".getBytes(UTF_8);
        mixed[mixed.length - 4] = (byte) 0xe4;
        assertThat(Read.errors("f.csv", mixed))
                .singleElement()
                .asString()
                .contains("f.csv:3: the byte 0xE4 is not UTF-8");
        assertThat(Read.errors("f.xlsx", "PK\003\004..."))
                .singleElement()
                .asString()
                .contains("save the sheet as CSV");
    }
}
