package org.netzplan.benchmarks.internal.commands;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.netzplan.benchmarks.internal.report.RunLog;
import org.netzplan.benchmarks.internal.report.Score;
import org.netzplan.planner.Planner;
import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import picocli.CommandLine.Option;

/** What all benchmarks share: a warm planner, and a log of every solve. */
abstract class Measurement implements Callable<Integer> {
    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row for each solve to this file.")
    @Nullable
    Path csv;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Solves for this long before measuring (default: ${DEFAULT-VALUE}).")
    int warmUpSeconds = 10;

    final Planner planner = new Planner();
    private @Nullable RunLog log;

    /** Prints the tables, and returns the number of wrong answers. A missed target is no wrong answer. */
    abstract int measure() throws IOException, InterruptedException, InvalidRequestException;

    @Override
    public final Integer call() throws InterruptedException, InvalidRequestException {
        long begin = System.nanoTime();
        try (RunLog opened = new RunLog(csv)) {
            log = opened;
            int wrong = measure();
            System.err.println(
                    "Took " + Duration.ofNanos(System.nanoTime() - begin).toSeconds() + " s. Cores: "
                            + Runtime.getRuntime().availableProcessors() + ". Java " + Runtime.version() + ".");
            return wrong == 0 ? 0 : 1;
        } catch (IOException | UncheckedIOException e) {
            System.err.println(e.getMessage());
            return 1;
        }
    }

    /** Plans the requests in turn, each time with the next of the options, until the warm-up is over. */
    final void warmUp(List<ScheduleRequest> requests, List<Options> options) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(warmUpSeconds);
        for (int i = 0; System.nanoTime() < end; i++) {
            int round = i / requests.size();
            plan(requests.get(i % requests.size()), options.get((i % requests.size() + round) % options.size()));
        }
    }

    final ScheduleEvent plan(ScheduleRequest request, Options options) {
        request.setOptions(options);
        return planner.plan(request);
    }

    final Score logged(String project, String solver, Score answer) {
        Objects.requireNonNull(log).add(project, solver, answer);
        return answer;
    }

    static Options within(long millis) {
        return Options.newBuilder().setTimeLimitMs(millis).build();
    }

    static Options defaults() {
        return Options.newBuilder().build();
    }
}
