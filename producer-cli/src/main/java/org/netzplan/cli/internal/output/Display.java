package org.netzplan.cli.internal.output;

import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.report.Briefing;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.schemas.ScheduleEvent;
import picocli.CommandLine.Option;

/** How events are printed. */
public final class Display {
    @Option(names = "--json", description = "Print each event as one line of JSON.")
    public boolean json;

    @Option(names = "--details", description = "Print every request in full, with a row for each activity.")
    boolean details;

    private boolean begun;

    /** An event that is alone gets a briefing, and one of a batch a row. */
    public void print(ScheduleEvent event, boolean alone) {
        if (json) {
            Terminal.out(JsonOutput.line(event));
        } else if (details) {
            Terminal.out((begun ? "\n" : "") + Briefing.whole(event));
        } else if (alone) {
            Terminal.out(Briefing.of(event));
            hint(event);
        } else {
            Terminal.out((begun ? "" : EventTable.HEADINGS + "\n") + EventTable.row(event));
        }
        begun = true;
    }

    private static void hint(ScheduleEvent event) {
        if (Briefing.lacksReasons(event)) {
            Terminal.warn("an event of version 1 has no causes and no remedies; --request-version 2 asks for them");
        }
        if (!Terminal.isTerminal(2)) {
            return;
        }
        if (Briefing.leavesOutTables(event)) {
            Terminal.err("\n--details lists the activities, and --gantt FILE.html draws them.");
        } else if (event.getFallback() == null && Exit.of(event.getStatus()) == Exit.NO_SCHEDULE) {
            Terminal.err("\n--fallback gives the nearest plan that can be carried out.");
        }
    }
}
