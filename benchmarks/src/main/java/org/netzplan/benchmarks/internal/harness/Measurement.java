package org.netzplan.benchmarks.internal.harness;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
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
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What all benchmarks share: a warm planner, and a log of every solve. */
public abstract class Measurement implements Callable<Integer> {
    /** Lower seeds are for tuning. */
    protected static final int FIRST_SEED = 1_001;

    @Option(names = "--csv", paramLabel = "FILE", description = "Writes a row for each solve to this file.")
    @Nullable
    Path csv;

    @Option(
            names = "--warm-up",
            paramLabel = "SECONDS",
            description = "Solves for this long before measuring (default: ${DEFAULT-VALUE}).")
    protected int warmUpSeconds = 10;

    @Spec
    @Nullable
    CommandSpec spec;

    protected final Planner planner = new Planner();
    private @Nullable RunLog log;

    /** Prints the tables, and returns the number of wrong answers. A missed target is no wrong answer. */
    protected abstract int measure() throws IOException, InterruptedException, InvalidRequestException;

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
    protected final void warmUp(List<ScheduleRequest> requests, List<Options> options) {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(warmUpSeconds);
        for (int i = 0; System.nanoTime() < end; i++) {
            int round = i / requests.size();
            practise(with(
                    requests.get(i % requests.size()), options.get((i % requests.size() + round) % options.size())));
        }
    }

    /** One step of the warm-up. */
    protected void practise(ScheduleRequest request) {
        planner.plan(request);
    }

    protected final ScheduleEvent plan(ScheduleRequest request, Options options) {
        return planner.plan(with(request, options));
    }

    /** Gives the request these options, but leaves it its objective. */
    protected static ScheduleRequest with(ScheduleRequest request, Options options) {
        request.setOptions(Options.newBuilder(options)
                .setObjective(request.getOptions().getObjective())
                .build());
        return request;
    }

    /** Runs the same command line again with one more flag, in a heap of this size. */
    protected final void again(String flag, int megabytes) throws IOException, InterruptedException {
        CommandSpec root = Objects.requireNonNull(spec).root();
        List<String> arguments =
                new ArrayList<>(root.commandLine().getParseResult().originalArgs());
        arguments.add(flag);
        SmallHeap.run(megabytes, root.userObject().getClass(), arguments);
    }

    protected final Score logged(String project, String solver, Score answer) {
        Objects.requireNonNull(log).add(project, solver, answer);
        return answer;
    }

    protected static Options within(long millis) {
        return Options.newBuilder().setTimeLimitMs(millis).build();
    }

    protected static Options atEffort(long effort) {
        return Options.newBuilder().setEffort(effort).build();
    }

    protected static Options defaults() {
        return Options.newBuilder().build();
    }
}
