package org.netzplan.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.report.GanttPage;
import org.netzplan.cli.internal.report.Report;
import org.netzplan.cli.internal.report.ScheduleCsv;
import org.netzplan.planner.internal.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** Takes the events of a batch in order: prints them, writes the reports and keeps the exit status. */
final class Results implements AutoCloseable {
    private final Display display;
    private final Map<Path, Report> reports = new LinkedHashMap<>();
    private final Map<Status, Integer> tally = new EnumMap<>(Status.class);
    private final Progress progress = new Progress();
    private final boolean charted;
    private int expected;
    private int count;
    private int status = Exit.OK;
    /** The first event waits until it is known whether it is the only one. */
    private @Nullable ScheduleEvent held;

    /** Opens the reports at once, so that a bad path is told before any work is done. */
    Results(Outputs outputs, List<String> files) {
        display = outputs.display;
        expected = files.size();
        charted = outputs.gantt != null;
        List<String> taken = new ArrayList<>(files);
        Stream.of(outputs.csv, outputs.gantt).filter(Objects::nonNull).forEach(file -> Inputs.protect(files, file));
        open(outputs.csv, false, taken);
        open(outputs.gantt, true, taken);
    }

    private void open(@Nullable Path file, boolean chart, List<String> taken) {
        if (file != null) {
            Inputs.protect(taken, file);
            taken.add(file.toString());
            try {
                reports.put(file, chart ? new GanttPage(file) : new ScheduleCsv(file));
            } catch (IOException e) {
                throw StopException.cannotWrite(file, e);
            }
        }
    }

    /** Whether a report will need the request at this position of the batch. */
    boolean needsRequest(int position) {
        return charted && position < GanttPage.CHARTS;
    }

    void expect(int requests) {
        expected = requests;
    }

    void add(@Nullable ScheduleRequest request, ScheduleEvent event) {
        count++;
        tally.merge(event.getStatus(), 1, Integer::sum);
        status = Exit.worse(status, Exit.of(event.getStatus()));
        reports.forEach((file, report) -> {
            try {
                report.add(request, event);
            } catch (IOException e) {
                throw StopException.cannotWrite(file, e);
            }
        });
        progress.clear();
        if (count == 1 && expected == 1 && !display.json) {
            held = event;
            return;
        }
        release(false);
        display.print(event, false);
        progress.show(count, expected);
    }

    /** Reports a failure that leaves the rest of the batch to go on. */
    void fail(String message) {
        progress.clear();
        Terminal.warn(message);
        status = Exit.FAILURE;
    }

    int status() {
        return status;
    }

    @Override
    public void close() {
        progress.clear();
        reports.forEach((file, report) -> {
            try {
                report.close();
                Terminal.err("Wrote " + SafeText.clean(file.toString()));
            } catch (IOException e) {
                throw StopException.cannotWrite(file, e);
            }
        });
        if (charted && count > GanttPage.CHARTS) {
            Terminal.warn("the Gantt page holds the first " + GanttPage.CHARTS + " of " + count + " requests");
        }
        release(true);
        if (count > 1 && !display.json) {
            StringJoiner totals = new StringJoiner(", ", "\n" + count + " requests: ", "");
            tally.forEach(
                    (kind, number) -> totals.add(number + " " + kind.name().toLowerCase(Locale.ROOT)));
            Terminal.out(totals.toString());
        }
    }

    private void release(boolean alone) {
        ScheduleEvent event = held;
        held = null;
        if (event != null) {
            display.print(event, alone);
        }
    }
}
