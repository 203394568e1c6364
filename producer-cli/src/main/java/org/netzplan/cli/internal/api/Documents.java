package org.netzplan.cli.internal.api;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.netzplan.cli.internal.derive.PreviousPlans;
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

    /** The summary with the late orders and the bottlenecks. */
    public static String briefing(ScheduleEvent event, boolean withTables) {
        return withTables ? Briefing.whole(event) : Briefing.withoutTables(event);
    }

    /** Makes the event's plan the request's {@code previous}. */
    public static void addPrevious(ScheduleRequest request, ScheduleEvent event) {
        new PreviousPlans(List.of(event)).addTo(request);
    }

    /** Writes one page with a chart of each request and the event at its position. */
    public static void writeGantt(Path file, List<ScheduleRequest> requests, List<ScheduleEvent> events)
            throws IOException {
        try (GanttPage page = new GanttPage(file)) {
            for (int i = 0; i < requests.size(); i++) {
                page.add(requests.get(i), events.get(i));
            }
        }
    }
}
