package org.netzplan.benchmarks.internal.report;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;

/** One CSV row for each solve, flushed at once so that a run that is stopped keeps what it has measured. */
public final class RunLog implements AutoCloseable {
    private final CSVPrinter printer;

    public RunLog(@Nullable Path file) throws IOException {
        printer = new CSVPrinter(file == null ? Writer.nullWriter() : Files.newBufferedWriter(file), CSVFormat.RFC4180);
        printer.printRecord(
                "project", "solver", "status", "objective", "lowerBound", "optimal", "millis", "backwardSteps");
    }

    public void add(String project, String solver, Answer answer) {
        try {
            printer.printRecord(
                    project,
                    solver,
                    answer.status(),
                    answer.scheduled() ? answer.objective() : "",
                    answer.scheduled() ? answer.lowerBound() : "",
                    answer.optimal(),
                    answer.millis(),
                    answer.backwardSteps());
            printer.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() throws IOException {
        printer.close();
    }
}
