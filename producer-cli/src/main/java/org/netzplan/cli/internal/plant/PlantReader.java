package org.netzplan.cli.internal.plant;

import static java.util.Objects.requireNonNullElse;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.netzplan.cli.internal.draft.Draft;
import org.netzplan.cli.internal.folder.Findings;
import org.netzplan.cli.internal.folder.Spelling;
import org.netzplan.cli.internal.folder.TableFolder;
import org.netzplan.cli.internal.folder.TableLayout;
import org.netzplan.cli.internal.sheet.DateOrder;
import org.netzplan.cli.internal.sheet.SpanUnit;
import org.netzplan.cli.internal.text.DecimalMark;
import org.netzplan.cli.internal.text.Names;
import org.netzplan.cli.internal.text.Place;
import org.netzplan.schemas.Objective;

/** Makes one request of the tables of a folder. */
public final class PlantReader {
    /** Each kind of table, with those that its file may hold as well. */
    private static final Map<TableLayout, List<TableLayout>> KINDS = new LinkedHashMap<>();

    static {
        KINDS.put(OrderTable.LAYOUT, List.of(RoutingTable.LAYOUT));
        KINDS.put(RoutingTable.LAYOUT, List.of());
        KINDS.put(ResourceTable.LAYOUT, List.of(ShiftTable.LAYOUT));
        KINDS.put(BillTable.LAYOUT, List.of(RoutingTable.LAYOUT));
        Stream.of(
                        ResourceTable.POOLS,
                        ShiftTable.LAYOUT,
                        ShiftTable.HOLIDAYS,
                        DowntimeTable.LAYOUT,
                        DowntimeTable.BOOKINGS,
                        ShiftTable.OVERTIME,
                        ChangeoverRows.LAYOUT,
                        Stock.LAYOUT,
                        Stock.RECEIPTS,
                        ActualTable.LAYOUT)
                .forEach(layout -> KINDS.put(layout, List.of()));
    }

    private final Draft draft;
    private final Findings findings;

    private PlantReader(String folder, Spelling spelling) {
        draft = new Draft(folder);
        findings = new Findings(draft.problems, spelling);
    }

    /** The texts are by the path of their file. With errors, the request lacks what could not be read. */
    public static Draft read(
            String folder, Map<String, String> texts, Map<PlanSetting, String> flags, Consumer<String> notices) {
        Spelling spelling = new Spelling();
        PlantReader reader = new PlantReader(folder, spelling);
        reader.read(texts, flags);
        if (spelling.hasLearned()) {
            reader = new PlantReader(folder, spelling);
            reader.read(texts, flags);
        }
        reader.findings.notices(folder).forEach(notices);
        return reader.draft;
    }

    private void read(Map<String, String> texts, Map<PlanSetting, String> flags) {
        Map<String, String> tables = new LinkedHashMap<>();
        Map<String, String> settingFiles = new LinkedHashMap<>();
        texts.forEach((file, text) -> (TableFolder.byName(file, Stream.of(SettingTable.LAYOUT)) == null
                        ? tables
                        : settingFiles)
                .put(file, text));
        SettingTable settings = new SettingTable(settingFiles, flags, findings);
        findings.spelling.fix(
                settings.choice(PlanSetting.DATE_ORDER, List.of(DateOrder.values())),
                settings.choice(PlanSetting.DECIMAL_MARK, List.of(DecimalMark.values())));
        List<SpanUnit> units = List.of(SpanUnit.SECONDS, SpanUnit.MINUTES, SpanUnit.HOURS, SpanUnit.DAYS);
        findings.unit = requireNonNullElse(settings.choice(PlanSetting.UNIT, units), SpanUnit.MINUTES);
        if (!settings.cell(PlanSetting.ID).isBlank()) {
            draft.request.setRequestId(settings.cell(PlanSetting.ID).text());
        }
        TableFolder folder = new TableFolder(tables, KINDS, findings);
        for (TableLayout needed : List.of(OrderTable.LAYOUT, RoutingTable.LAYOUT)) {
            if (folder.files(needed).isEmpty() && !findings.hasErrors()) {
                findings.refuse(
                        new Place(draft.file, 0),
                        "it has no table of " + needed.name() + ": add " + needed.name() + ".csv"
                                + (texts.isEmpty() ? "" : ". Its tables are " + Names.some(texts.keySet())));
            }
        }
        if (!findings.hasErrors()) {
            readPlant(new PlantDraft(draft, folder, findings), settings);
            folder.tellPassedOver();
        }
    }

    private static void readPlant(PlantDraft plant, SettingTable settings) {
        ResourceTable.read(plant.folder, plant.centres, plant.families);
        Recipes products = new Recipes();
        Recipes ofOrders = new Recipes();
        BillTable.read(plant.folder, products);
        RoutingTable.read(plant.folder, products, ofOrders, new WayReader(plant.centres, plant.stock));
        ShiftTable.read(plant);
        OrderTable orders = new OrderTable(plant, products, ofOrders);
        orders.read();
        DowntimeTable.read(plant);
        ChangeoverRows.read(plant);
        ActualTable actuals = new ActualTable(plant, orders);
        actuals.read();
        PlanClock.set(plant, settings, orders.releases, actuals.times);

        Objective objective =
                settings.choice(PlanSetting.OBJECTIVE, List.of(Objective.MAKESPAN, Objective.WEIGHTED_TARDINESS));
        boolean anyDue = plant.request.getOrders().stream().anyMatch(order -> order.getDue() != null);
        plant.request
                .getOptions()
                .setObjective(
                        requireNonNullElse(objective, anyDue ? Objective.WEIGHTED_TARDINESS : Objective.MAKESPAN));
        // A row whose product is misspelt would otherwise vanish from its routing without a word.
        if (!products.unused().isEmpty()) {
            plant.findings.notice(
                    plant.place, "no open order uses the routings or bills of " + Names.some(products.unused()));
        }
        plant.stock.tellUnlisted(plant.findings, plant.place);
        if (!plant.centres.areListed()) {
            plant.findings.notice(
                    plant.place, "there is no table of resources, so each work centre takes one step at a time");
        }
    }
}
