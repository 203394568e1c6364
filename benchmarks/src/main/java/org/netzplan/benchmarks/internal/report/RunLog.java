package org.netzplan.benchmarks.internal.report;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Status;

/** Adds a CSV row for each solve to a file, flushed at once so that a run that is stopped keeps what it has measured. */
public final class RunLog implements AutoCloseable {
    private final CSVPrinter printer;

    public RunLog(@Nullable Path file) throws IOException {
        Writer writer = file == null
                ? Writer.nullWriter()
                : Files.newBufferedWriter(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        printer = new CSVPrinter(writer, CSVFormat.RFC4180);
        if (file != null && Files.size(file) == 0) {
            printer.printRecord(
                    "project", "solver", "status", "objective", "lowerBound", "optimal", "millis", "backwardSteps");
        }
    }

    /** The first score that the file has for this project and solver. */
    public static Optional<Score> find(Path file, String project, String solver) throws IOException {
        if (!Files.exists(file)) {
            return Optional.empty();
        }
        try (Reader reader = Files.newBufferedReader(file)) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(reader).stream()
                    .filter(row -> row.get("project").equals(project)
                            && row.get("solver").equals(solver))
                    .findFirst()
                    .map(row -> new Score(
                            Status.valueOf(row.get("status")),
                            Long.parseLong(row.get("objective")),
                            Long.parseLong(row.get("lowerBound")),
                            Boolean.parseBoolean(row.get("optimal")),
                            Double.parseDouble(row.get("millis")),
                            Long.parseLong(row.get("backwardSteps"))));
        }
    }

    public void add(String project, String solver, Score score) {
        try {
            printer.printRecord(
                    project,
                    solver,
                    score.status(),
                    score.objective(),
                    score.lowerBound(),
                    score.optimal(),
                    score.millis(),
                    score.backwardSteps());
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
