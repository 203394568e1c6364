package org.netzplan.cli.internal.plant;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.Findings;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableFile;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.sheet.CsvTable;
import org.netzplan.cli.internal.sheet.CsvTable.Row;
import org.netzplan.cli.internal.text.BadInputException;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;

/** The settings of a folder: a row for each with its name and value, or their names over one row. Flags win. */
final class SettingTable {
    static final TableLayout LAYOUT =
            new TableLayout("settings, options, parameters, timeline, einstellungen", "", List.of(), List.of());

    private static final Set<String> VALUE_HEADINGS = Set.of("value", "wert");

    private final Map<PlanSetting, TableCell> cells = new EnumMap<>(PlanSetting.class);
    private final Findings findings;

    SettingTable(Map<String, String> texts, Map<PlanSetting, String> flags, Findings findings) {
        this.findings = findings;
        texts.forEach((file, text) -> {
            try {
                read(file, text);
            } catch (BadInputException e) {
                findings.refuse(new Place(file, e.line()), e.reason());
            }
        });
        flags.forEach(
                (setting, text) -> cells.put(setting, TableFile.cell(text, new Place(setting.flag(), 0), findings)));
    }

    /** Blank if it is not set. */
    TableCell cell(PlanSetting setting) {
        return cells.computeIfAbsent(setting, key -> TableFile.cell("", new Place(setting.flag(), 0), findings));
    }

    /** Null if it is not set, or after an error. */
    <E extends Enum<E>> @Nullable E choice(PlanSetting setting, List<E> choices) {
        TableCell cell = cell(setting);
        List<String> names = choices.stream().map(Enum::name).toList();
        String name = Names.find(cell.text(), names);
        if (name == null && !cell.isBlank()) {
            cell.refuse("unknown value " + quote(cell.text()) + ": use one of " + String.join(", ", names));
        }
        return name == null ? null : choices.get(names.indexOf(name));
    }

    private void read(String file, String text) throws BadInputException {
        CsvTable csv = CsvTable.find(text, cells -> cells.size() > 1 && count(cells) > 0 ? 1 : 0);
        if (csv == null) {
            findings.refuse(
                    new Place(file, 1), "no row has a setting beside its value: write rows such as zone,Europe/Berlin");
            return;
        }
        Row header = csv.header();
        if (count(header.cells()) > 1) {
            for (Row row : csv.rows()) {
                for (int i = 0; i < header.cells().size(); i++) {
                    put(header.cell(i), row.cell(i), new Place(file, row.line(), header.cell(i)));
                }
            }
            return;
        }
        // The table begins at the first known name, so a misspelt one before it would pass for a title.
        List<String> above = text.lines().limit(header.line() - 1L).toList();
        for (int i = 0; i < above.size(); i++) {
            List<String> row = Stream.of(above.get(i).split("[" + csv.delimiter() + "\"]"))
                    .filter(cell -> !cell.isBlank())
                    .toList();
            if (row.size() == 2 && !VALUE_HEADINGS.contains(Names.key(row.get(1)))) {
                put(row.get(0), row.get(1), new Place(file, i + 1));
            }
        }
        int name = 0;
        while (setting(header.cell(name)) == null) {
            name++;
        }
        int value = header.cell(name + 1).isEmpty() && name > 0 ? name - 1 : name + 1;
        put(header.cell(name), header.cell(value), new Place(file, header.line()));
        for (Row row : csv.rows()) {
            put(row.cell(name), row.cell(value), new Place(file, row.line()));
        }
    }

    private void put(String name, String value, Place place) {
        PlanSetting setting = setting(name);
        if (setting == null) {
            findings.notice(place, "the setting " + quote(name) + " is passed over");
        } else if (cells.put(setting, TableFile.cell(value, place, findings)) != null) {
            findings.refuse(place, quote(name) + " is set twice: keep one");
        }
    }

    private static long count(List<String> names) {
        return names.stream().filter(name -> setting(name) != null).count();
    }

    private static @Nullable PlanSetting setting(String name) {
        return Arrays.stream(PlanSetting.values())
                .filter(setting -> setting.isNamed(name))
                .findFirst()
                .orElse(null);
    }
}
