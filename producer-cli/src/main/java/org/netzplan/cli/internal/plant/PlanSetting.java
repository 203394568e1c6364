package org.netzplan.cli.internal.plant;

import java.util.Locale;
import org.netzplan.cli.internal.folder.TableColumn;

/** What a table of settings or a flag can say of a folder as a whole. */
public enum PlanSetting {
    ID("request id, id"),
    START("start, plan start, start date, timeline start"),
    NOW("now, as of"),
    ZONE("zone, time zone"),
    UNIT("unit, time unit"),
    OBJECTIVE("objective"),
    DATE_ORDER("date order"),
    DECIMAL_MARK("decimal mark");

    private final String headings;

    PlanSetting(String headings) {
        this.headings = headings;
    }

    boolean isNamed(String name) {
        return TableColumn.of(headings).isHeaded(name);
    }

    public String flag() {
        return "--" + name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
