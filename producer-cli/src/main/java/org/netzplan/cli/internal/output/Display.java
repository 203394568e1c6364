package org.netzplan.cli.internal.output;

import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import picocli.CommandLine.Option;

/** How events are printed. */
public final class Display {
    @Option(names = "--json", description = "Print each event as one line of JSON.")
    public boolean json;

    @Option(names = "--details", description = "Print the tables of every schedule, not a row for each request.")
    boolean details;

    private boolean begun;

    /** An event that is alone is always shown in full. */
    public void print(ScheduleEvent event, boolean alone) {
        if (json) {
            Terminal.out(JsonOutput.line(event));
        } else if (details || alone) {
            Terminal.out((begun ? "\n" : "") + EventTable.details(event));
        } else {
            Terminal.out((begun ? "" : EventTable.HEADINGS + "\n") + EventTable.row(event));
        }
        begun = true;
    }
}
