package org.netzplan.cli.internal.output;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.gantt.GanttPage;
import org.netzplan.cli.internal.input.Inputs;
import org.netzplan.cli.internal.report.Report;
import org.netzplan.cli.internal.report.ScheduleCsv;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.ProgressBar;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.cli.internal.terminal.Terminal;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/** Takes the events of a batch in order: prints them, writes the reports and keeps the exit status. */
public final class Results implements AutoCloseable {
    private final Outputs outputs;
    private final Display display;
    private final Map<Path, Report> reports = new LinkedHashMap<>();
    private final Map<Status, Integer> tally = new EnumMap<>(Status.class);
    private final ProgressBar progress = new ProgressBar();
    private final boolean charted;
    private int expected;
    private int count;
    private int status = Exit.OK;
    /** The first event waits until it is known whether it is the only one. */
    private @Nullable ScheduleEvent held;

    /** A bad path is told before any work is done, but an old report stays until there is an event to replace it. */
    public Results(Outputs outputs, Inputs inputs) {
        this.outputs = outputs;
        display = outputs.display;
        expected = inputs.count();
        charted = outputs.gantt != null;
        if (outputs.csv != null && outputs.csv.equals(outputs.gantt)) {
            throw StopException.usage("--csv and --gantt both name " + outputs.csv + ": give each a file of its own");
        }
        Stream.of(outputs.csv, outputs.gantt).filter(Objects::nonNull).forEach(file -> check(file, inputs));
    }

    private static void check(Path file, Inputs inputs) {
        inputs.protect(file);
        Path folder = file.toAbsolutePath().getParent();
        if (Files.isDirectory(file)) {
            throw StopException.failure("cannot write " + file + ": it is a folder");
        } else if (folder == null || !Files.isDirectory(folder)) {
            throw StopException.cannotWrite(file, new NoSuchFileException(file.toString()));
        } else if (!Files.isWritable(Files.exists(file) ? file : folder)) {
            throw StopException.cannotWrite(file, new AccessDeniedException(file.toString()));
        }
    }

    private void open(@Nullable Path file, boolean chart) {
        if (file != null) {
            try {
                reports.put(file, chart ? new GanttPage(file) : new ScheduleCsv(file));
            } catch (IOException e) {
                throw StopException.cannotWrite(file, e);
            }
        }
    }

    /** Whether a report will need the request at this position of the batch. */
    public boolean needsRequest(int position) {
        return charted && position < GanttPage.CHARTS;
    }

    public void expect(int requests) {
        expected = requests;
    }

    public void add(@Nullable ScheduleRequest request, ScheduleEvent event) {
        if (count++ == 0) {
            open(outputs.csv, false);
            open(outputs.gantt, true);
        }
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
    public void fail(String message) {
        progress.clear();
        Terminal.warn(message);
        status = Exit.FAILURE;
    }

    public int status() {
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
