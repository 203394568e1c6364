package org.netzplan.cli.internal.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.cli.internal.Cli;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.TableFolders;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleRequest;

/** A folder of tables, given as texts by the names of their files. */
final class Sheets {
    static final Path EXAMPLE = Cli.EXAMPLES.resolve("pump-shop");

    final Map<String, String> texts = new TreeMap<>();
    final List<String> notices = new ArrayList<>();

    private final Map<PlanSetting, String> flags = new EnumMap<>(PlanSetting.class);

    /** One order of one step, for a test to add to. */
    static Sheets least() {
        return new Sheets()
                .with("orders.csv", "order,product,quantity\nA,shaft,10\n")
                .with("routings.csv", "product,sequence,operation,work centre,per unit\nshaft,10,turn,lathe,2\n");
    }

    static Sheets example() {
        Sheets sheets = new Sheets();
        for (String file : TableFolders.files(EXAMPLE.toString())) {
            try {
                sheets.with(Path.of(file).getFileName().toString(), Files.readString(Path.of(file)));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return sheets;
    }

    Sheets with(String file, String text) {
        texts.put(file, text);
        return this;
    }

    Sheets replace(String file, String old, String text) {
        assertThat(texts.get(file)).contains(old);
        return with(file, texts.get(file).replace(old, text));
    }

    Sheets flag(PlanSetting setting, String value) {
        flags.put(setting, value);
        return this;
    }

    /** The request, in which neither the reader nor the planner may find an error. */
    ScheduleRequest request() {
        assertThat(errors()).isEmpty();
        return entry().request();
    }

    /** The request as JSON, with single quotes. */
    String json() {
        return JsonOutput.line(request()).replace('"', '\'').replace(": ", ":").replace(", ", ",");
    }

    List<String> errors() {
        try {
            entry().valid();
            return List.of();
        } catch (RejectedException e) {
            return e.event().getErrors().stream().map(RequestError::getMessage).toList();
        }
    }

    private Entry entry() {
        notices.clear();
        Draft draft = PlantReader.read("plant", texts, flags, notices::add);
        return TableFolders.entry(draft);
    }
}
