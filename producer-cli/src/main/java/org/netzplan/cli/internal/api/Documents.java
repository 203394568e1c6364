package org.netzplan.cli.internal.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.cli.internal.gantt.GanttPage;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.report.Briefing;
import org.netzplan.cli.internal.report.EventTable;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** Requests and events, read and shown as the commands do it. */
public final class Documents {
    private Documents() {}

    /**
     * The requests in a file of any format.
     *
     * @throws IOException if the file cannot be read, or a request in it is rejected
     */
    public static List<ScheduleRequest> requests(Path file) throws IOException {
        try {
            return RequestFiles.read(file);
        } catch (RejectedException e) {
            throw new IOException(EventTable.summary(e.event()), e);
        }
    }

    /** The request as one line of JSON. */
    public static String json(ScheduleRequest request) {
        return JsonOutput.line(request);
    }

    /** The verdict, and what the event says in words. */
    public static String summary(ScheduleEvent event) {
        return EventTable.summary(event);
    }

    /** The summary with the late orders and the bottlenecks, and for a small plan its tables. */
    public static String details(ScheduleEvent event) {
        return Briefing.of(event);
    }

    public static void writeGantt(Path file, ScheduleRequest request, ScheduleEvent event) throws IOException {
        GanttPage.write(file, request, event);
    }
}
