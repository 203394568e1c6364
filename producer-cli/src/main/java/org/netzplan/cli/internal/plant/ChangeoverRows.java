package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.RESOURCE;
import static org.netzplan.cli.internal.plant.CommonColumns.TIME_UNIT;

import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.schemas.Changeover;

/** Reads changeovers: a row for each pair of families, or a matrix with a column for each family after. */
final class ChangeoverRows {
    static final Set<String> ANY = Set.of("*", "any", "all", "other", "default", "alle");

    private static final TableColumn FROM = TableColumn.of(
            "from, from family, family from, from product, from item, before, previous, from to, von, von nach");
    private static final TableColumn TO =
            TableColumn.of("to, to family, family to, to product, to item, after, next, nach");
    private static final TableColumn DURATION = TableColumn.of("duration, time, changeover, changeover time, setup,"
            + " setup time, minutes, mins, min, hours, dauer, rustzeit");

    static final TableLayout LAYOUT = new TableLayout(
            "changeovers, changeover times, changeover matrix, setups, setup times, setup matrix, rustzeiten, rustmatrix",
            "",
            List.of(RESOURCE, FROM, TO, TIME_UNIT, DURATION),
            List.of(List.of(FROM, DURATION)));

    private final PlantDraft plant;
    private final Set<String> unknown = new LinkedHashSet<>();

    private ChangeoverRows(PlantDraft plant) {
        this.plant = plant;
    }

    static void read(PlantDraft plant) {
        ChangeoverRows table = new ChangeoverRows(plant);
        for (TableRow row : plant.folder.rows(LAYOUT)) {
            if (row.file.has(TO) || row.file.has(DURATION)) {
                if (row.cell(DURATION).require("a duration")) {
                    table.add(row, row.cell(TO), row.cell(DURATION));
                }
            } else {
                row.file.otherHeadings().stream()
                        .filter(heading -> !row.cell(heading).isBlank())
                        .forEach(heading -> table.add(row, row.cell(heading).part(heading), row.cell(heading)));
            }
        }
        if (!table.unknown.isEmpty()) {
            plant.findings.notice(
                    plant.place, "changeovers name these families, which no order has: " + Names.some(table.unknown));
        }
    }

    private void add(TableRow row, TableCell to, TableCell time) {
        long duration = time.in(row.cell(TIME_UNIT))
                .times()
                .work()
                .setScale(0, RoundingMode.CEILING)
                .longValue();
        Changeover changeover = new Changeover(family(row.cell(FROM)), family(to), duration);
        for (Centre centre : centres(row.cell(RESOURCE))) {
            if (centre.resource.getChangeovers() == null) {
                centre.resource.setChangeovers(new ArrayList<>());
                centre.part.origins().put(centre.part.path() + ".changeovers", row.place());
            }
            centre.part
                    .add("changeovers", centre.resource.getChangeovers(), changeover, row.place())
                    .from("duration", time);
        }
    }

    private List<Centre> centres(TableCell named) {
        if (!named.isBlank() && !named.isAnyOf(ANY)) {
            return plant.centres.named(named);
        }
        if (named.isBlank()) {
            named.noticeOnce("all", "a changeover that names no resource holds for each of capacity 1");
        }
        return plant.centres.all().stream()
                .filter(centre -> centre.resource.getCapacity() == 1)
                .toList();
    }

    private @Nullable String family(TableCell cell) {
        String known = plant.families.find(cell.text());
        if (known != null || cell.isBlank() || cell.isAnyOf(ANY)) {
            return known;
        }
        unknown.add(cell.text());
        return cell.text();
    }
}
