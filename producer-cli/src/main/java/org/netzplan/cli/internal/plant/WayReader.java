package org.netzplan.cli.internal.plant;

import static org.netzplan.cli.internal.plant.CommonColumns.BILL_QUANTITY;
import static org.netzplan.cli.internal.plant.CommonColumns.TIME_UNIT;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.netzplan.cli.internal.folder.CellTimes;
import org.netzplan.cli.internal.folder.TableCell;
import org.netzplan.cli.internal.folder.TableColumn;
import org.netzplan.cli.internal.folder.TableRow;
import org.netzplan.cli.internal.plant.Step.Way;
import org.netzplan.cli.internal.plant.WorkCentres.Centre;

/** Reads from a row of a routing where its step can be done, how long that takes and what it consumes. */
final class WayReader {
    private static final TableColumn FIXED = TableColumn.of("fixed time, fixed");
    private static final TableColumn SETUP = TableColumn.of("setup, setup time, time per lot, time per batch, per lot,"
            + " per batch, duration per lot, duration per batch, batch time, fixed duration, rustzeit, rusten");
    private static final TableColumn PER_UNIT = TableColumn.of("per unit, per piece, per part, per pc, per item,"
            + " time per unit, time per piece, time per part, duration per unit, run time per unit, run per unit,"
            + " run time per piece, run per piece, unit time, piece time, cycle time, cycle, run time, run, pc, piece,"
            + " time pc, manual duration, time_cycle_manual, default duration, stuckzeit, zeit je stuck");
    private static final TableColumn RATE = TableColumn.of(
            "units per hour, pieces per hour, pcs per hour, parts per hour, units/h, pieces/h, pcs/h, pcs/hr, parts/h");
    /** For each unit in the routing of a product, and for all in that of an order. */
    private static final TableColumn DURATION = TableColumn.of("operation time, duration, time, time_cycle,"
            + " processing time, process time, expected duration, minutes, mins, hours, dauer, zeit");

    private static final TableColumn PER = TableColumn.of("base quantity, per quantity");
    private static final TableColumn ALTERNATIVE = TableColumn.of("alternative, alternative id, alt");
    private static final TableColumn STAND_INS = TableColumn.of("alternatives, alternative work centers,"
            + " alternative work center, alternative machines, alternative machine, alternate work center,"
            + " alternate machine, alt work center, alt machine");
    private static final TableColumn MATERIAL = TableColumn.of("material, raw material, consumes");
    private static final TableColumn AMOUNT = TableColumn.of(
            "material quantity, material qty, material per unit, consumption, amount, amount per unit, usage");

    static final List<TableColumn> TIMES = List.of(PER_UNIT, SETUP, RATE, DURATION, FIXED);
    static final List<TableColumn> COLUMNS =
            List.of(FIXED, SETUP, RATE, TIME_UNIT, PER_UNIT, DURATION, PER, ALTERNATIVE, STAND_INS, MATERIAL, AMOUNT);

    private static final Set<String> NO_ALTERNATIVE = Set.of("", "0", "no", "false", "primary", "main");
    private static final Set<String> ANY_ALTERNATIVE = Set.of("yes", "true", "x");

    private record Times(BigDecimal setup, BigDecimal perUnit) {}

    private final WorkCentres centres;
    private final NamedDemands demands;
    private final Stock stock;

    WayReader(WorkCentres centres, Stock stock) {
        this.centres = centres;
        this.stock = stock;
        demands = new NamedDemands(centres);
    }

    /** Notes the cells that give the fields of a way. */
    static void place(RequestPart part, TableRow row) {
        part.from("setup", row.first(SETUP, DURATION))
                .from("perUnit", row.first(PER_UNIT, RATE, DURATION))
                .from("demands", NamedDemands.main(row));
    }

    static boolean isMarkedAlternative(TableRow row) {
        return !row.cell(ALTERNATIVE).isAnyOf(NO_ALTERNATIVE);
    }

    void read(TableRow row, Step step, boolean ofOrder) {
        Times times = times(row, ofOrder);
        Map<String, Integer> beside = demands.beside(row);
        Map<String, BigDecimal> consumes = consumes(row);
        TableCell label = row.cell(ALTERNATIVE);
        // On a step's only row, the alternative can be nothing but another work centre.
        boolean namesCentre = step.ways.isEmpty() && centres.names.find(label.text()) != null;
        boolean labels = isMarkedAlternative(row) && !namesCentre && !label.isAnyOf(ANY_ALTERNATIVE);
        List<Map<String, Integer>> choices = new ArrayList<>(demands.choices(NamedDemands.main(row)));
        for (TableCell other : centres.list(namesCentre ? label : row.cell(STAND_INS))) {
            choices.addAll(demands.choices(other));
        }
        int before = step.ways.size();
        for (Map<String, Integer> choice : withStandIns(choices)) {
            Map<String, Integer> all = new LinkedHashMap<>(choice);
            beside.forEach((id, amount) -> all.merge(id, amount, Math::max));
            String centre = choice.keySet().stream().findFirst().orElse("");
            CentreSpeed pace = pace(centre);
            String id = labels && step.ways.size() == before ? label.text() : centre;
            Way way = new Way(
                    unique(id, step), all, pace.setup(times.setup()), pace.perUnit(times.perUnit()), consumes, row);
            if (step.ways.stream().noneMatch(other -> other.demands().equals(all) && !labels)) {
                step.ways.add(way);
            }
        }
        if (step.ways.size() == before) {
            NamedDemands.main(row)
                    .refuse("the step " + quote(step.name) + " has this work centre in line "
                            + step.row.place().line() + " too: give the row another sequence number, or delete it");
        }
    }

    private static String unique(String id, Step step) {
        boolean taken =
                id.isEmpty() || step.ways.stream().anyMatch(way -> way.id().equals(id));
        return taken ? (id + " " + (step.ways.size() + 1)).strip() : id;
    }

    /** Each choice again on the alternatives of its work centre, and on each member of a pool of unlike pace. */
    private Set<Map<String, Integer>> withStandIns(List<Map<String, Integer>> choices) {
        Set<Map<String, Integer>> all = new LinkedHashSet<>();
        for (Map<String, Integer> choice : choices) {
            String first = choice.keySet().stream().findFirst().orElse("");
            List<String> members = centres.members(first);
            List<String> places =
                    new ArrayList<>(members.stream().map(this::pace).distinct().count() > 1 ? members : List.of(first));
            Centre centre = centres.centre(first);
            if (centre != null) {
                places.addAll(centre.standIns);
            }
            for (String place : places) {
                Map<String, Integer> moved = new LinkedHashMap<>();
                choice.forEach((id, amount) -> moved.put(id.equals(first) ? place : id, amount));
                all.add(moved);
            }
        }
        return all;
    }

    private CentreSpeed pace(String id) {
        Centre centre = centres.centre(centres.members(id).get(0));
        return centre == null ? CentreSpeed.USUAL : centre.pace;
    }

    private static Times times(TableRow row, boolean ofOrder) {
        TableCell unit = row.cell(TIME_UNIT);
        TableCell duration = row.cell(DURATION);
        if (TIMES.stream().allMatch(column -> row.cell(column).isBlank())) {
            row.cell(TIMES.stream().filter(row.file::has).findFirst().orElse(PER_UNIT))
                    .require("the time of this step, or 0");
        }
        BigDecimal setup = row.cell(SETUP).in(unit).times().work();
        BigDecimal perUnit = row.cell(PER_UNIT).in(unit).times().work();
        TableCell rate = row.cell(RATE);
        if (!rate.isBlank()) {
            perUnit = perUnit.add(rate.part("1 h").times().work().divide(rate.factor(), CellTimes.EXACT_ENOUGH));
        }
        // Beside a duration, as in ERPNext, the fixed time is a tick.
        boolean fixed = row.file.has(DURATION) && row.cell(FIXED).isYes(false);
        if (!row.file.has(DURATION)) {
            setup = setup.add(row.cell(FIXED).in(unit).times().work());
        }
        BigDecimal time = duration.in(unit).times().work();
        if (row.cell(PER_UNIT).isBlank() && rate.isBlank()) {
            if (fixed || ofOrder || row.file.has(PER_UNIT)) {
                setup = setup.add(time);
            } else {
                tellPerUnit(row);
                perUnit = time;
            }
        } else if (time.signum() != 0 && !row.file.isFromOdoo()) {
            duration.noticeOnce("both", "it is passed over where a row has a time for each unit");
        }
        // ERPNext's times are for the quantity of the bill, and Odoo's for one unit.
        TableCell per = row.file.isFromOdoo() || !row.file.isNested() ? row.cell(PER) : row.first(PER, BILL_QUANTITY);
        return new Times(setup, perUnit.divide(per.factor(), CellTimes.EXACT_ENOUGH));
    }

    private static void tellPerUnit(TableRow row) {
        if (row.file.has(DURATION) && !row.file.isFromOdoo() && !row.file.isNested()) {
            row.cell(DURATION)
                    .noticeOnce("per unit", "it is read as the time for each unit; for a whole lot, head it \"setup\"");
        }
    }

    private Map<String, BigDecimal> consumes(TableRow row) {
        Map<String, BigDecimal> consumes = new LinkedHashMap<>();
        TableCell cell = row.cell(MATERIAL);
        for (TableCell item : stock.names.find(cell.text()) != null ? List.of(cell) : cell.split("[;+\\n]")) {
            List<TableCell> parts = stock.names.find(item.text()) != null ? List.of(item) : item.split("[:=]");
            TableCell amount = parts.size() == 2 ? parts.get(1) : row.cell(AMOUNT);
            stock.take(parts.size() == 2 ? parts.get(0) : item, amount.number(BigDecimal.ONE), consumes);
        }
        for (String heading : row.file.otherHeadings()) {
            if (stock.names.find(heading) != null) {
                TableCell amount = row.cell(heading);
                stock.take(amount.part(heading), amount.number(BigDecimal.ZERO), consumes);
            }
        }
        return consumes;
    }
}
