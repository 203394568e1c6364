package org.netzplan.cli.internal.gantt;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.json.JsonOutput;
import org.netzplan.cli.internal.report.Report;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;

/** One self-contained page of Gantt charts. With several requests it has a list to choose from. */
public final class GanttPage implements Report {
    /** More would make a page that no browser opens in good time. */
    public static final int CHARTS = 200;

    private static final List<String> SCRIPTS = List.of(
            "dom", "spans", "time", "sketch", "model", "track", "rows", "arrows", "details", "focus", "header", "main");

    private final Writer out;
    private int charts;

    public GanttPage(Path file) throws IOException {
        out = Files.newBufferedWriter(file, UTF_8);
        out.write(resource("page.html").replace("/* style */", resource("style.css")));
    }

    @Override
    public void add(@Nullable ScheduleRequest request, ScheduleEvent event) throws IOException {
        if (++charts <= CHARTS) {
            // Without a "<", no text of a sender can end the element or begin another.
            String json = JsonOutput.value(GanttData.of(request, event)).replace("<", "\\u003c");
            out.write("<script type=\"application/json\" class=\"chart-data\">" + json + "</script>\n");
        }
    }

    @Override
    public void close() throws IOException {
        try (out) {
            if (charts > CHARTS) {
                out.write("<footer>This page holds the first " + CHARTS + " of " + charts + " requests.</footer>\n");
            }
            for (String script : SCRIPTS) {
                out.write("<script>\n" + resource(script + ".js") + "</script>\n");
            }
            out.write("</body>\n</html>\n");
        }
    }

    private static String resource(String name) throws IOException {
        try (InputStream in = requireNonNull(GanttPage.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
