package org.netzplan.cli.internal.input;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.netzplan.cli.internal.plant.PlanSetting;
import picocli.CommandLine.Option;

/** The folders of tables, and the flags that replace their settings. */
final class TableFlags {
    @Option(
            names = "--tables",
            paramLabel = "FOLDER",
            description = "A folder of CSV files that is one request: orders, routings, resources and more.")
    List<String> folders = new ArrayList<>();

    final Map<PlanSetting, String> settings = new EnumMap<>(PlanSetting.class);

    @Option(
            names = "--start",
            paramLabel = "DATE",
            description = "When the plan of the tables begins. Default: the day of now, the first release, or today.")
    void start(String date) {
        settings.put(PlanSetting.START, date);
    }

    @Option(
            names = "--now",
            paramLabel = "DATE",
            description = "The present of the tables, before which nothing is planned. Default: their last actual.")
    void now(String date) {
        settings.put(PlanSetting.NOW, date);
    }

    @Option(names = "--zone", paramLabel = "ZONE", description = "The time zone of the tables. Default: UTC.")
    void zone(String zone) {
        settings.put(PlanSetting.ZONE, zone);
    }

    @Option(
            names = "--date-order",
            paramLabel = "ORDER",
            description =
                    "DMY, MDY or YMD, for tables with dates such as 03/04/27. Default: as their other dates show.")
    void dateOrder(String order) {
        settings.put(PlanSetting.DATE_ORDER, order);
    }

    @Option(
            names = "--decimal-mark",
            paramLabel = "MARK",
            description =
                    "point or comma, for tables with numbers such as 1.250. Default: as their other numbers show.")
    void decimalMark(String mark) {
        settings.put(PlanSetting.DECIMAL_MARK, mark);
    }
}
