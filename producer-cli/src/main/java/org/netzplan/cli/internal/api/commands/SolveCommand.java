package org.netzplan.cli.internal.api.commands;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.netzplan.cli.internal.format.Entry;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.input.Inputs;
import org.netzplan.cli.internal.output.Outputs;
import org.netzplan.cli.internal.output.Results;
import org.netzplan.cli.internal.solve.Rehearsal;
import org.netzplan.cli.internal.terminal.Exit;
import org.netzplan.cli.internal.terminal.StopException;
import org.netzplan.planner.Planner;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code netzplan solve}. */
@Command(
        name = "solve",
        header = "Schedules requests here, without Kafka.",
        description = "%nPrints their events in the order of the files. The solver flags override a file's options.",
        footer = {
            Exit.HELP,
            "%nExamples:",
            "  netzplan solve plan.csv --gantt plan.html",
            "  netzplan solve --previous monday-event.json --fallback tuesday.json",
            "  netzplan solve --json --time-limit-ms 1000 projects/"
        })
public final class SolveCommand extends BaseCommand {
    private static final int MOST_THREADS = 1024;
    /** Requests read ahead for each thread, so that one slow solve does not idle the others. */
    private static final int AHEAD = 4;

    private record Answer(@Nullable ScheduleRequest request, ScheduleEvent event, boolean failed) {}

    @Mixin
    Outputs outputs = new Outputs();

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "How many requests are solved at once. Default: one for each core.")
    int threads = Runtime.getRuntime().availableProcessors();

    @Mixin
    Inputs inputs = new Inputs();

    private final Planner planner = new Planner();
    private volatile boolean stopped;

    @Override
    int run() throws RejectedException {
        if (threads < 1 || threads > MOST_THREADS) {
            throw StopException.usage("--threads is " + threads + ": use 1 to " + MOST_THREADS);
        }
        stopped = false;
        inputs.resolve();
        Rehearsal rehearsal = new Rehearsal(planner::plan, System::nanoTime, inputs.count());
        try (Results results = new Results(outputs, inputs)) {
            if (threads == 1) {
                // Reading ahead would take time from a solve that runs by the clock.
                inputs.forEach(entry -> deliver(solve(entry, rehearsal), results));
            } else {
                solveInParallel(rehearsal, results);
            }
            return results.status();
        }
    }

    private void solveInParallel(Rehearsal rehearsal, Results results) {
        ExecutorService pool = Executors.newFixedThreadPool(threads);
        Deque<CompletableFuture<Answer>> pending = new ArrayDeque<>();
        try {
            inputs.forEach(entry -> {
                pending.add(CompletableFuture.supplyAsync(() -> solve(entry, rehearsal), pool));
                while (!pending.isEmpty()
                        && (pending.size() >= AHEAD * threads
                                || pending.element().isDone())) {
                    deliver(pending.remove().join(), results);
                }
            });
            while (!pending.isEmpty()) {
                deliver(pending.remove().join(), results);
            }
        } finally {
            stopped = true;
            pool.shutdownNow();
        }
    }

    private Answer solve(Entry entry, Rehearsal rehearsal) {
        try {
            ScheduleRequest readable = entry.readable();
            ScheduleRequest request = readable != null ? readable : entry.valid();
            rehearsal.before(request);
            ScheduleEvent event = planner.plan(request, () -> stopped);
            if (event.getStatus() == Status.REJECTED) {
                event.setErrors(
                        Events.rejected("", entry.located(event.getErrors())).getErrors());
            }
            return new Answer(request, event, false);
        } catch (RejectedException e) {
            return new Answer(null, e.event(), false);
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
            return new Answer(
                    null, Events.unresolved(entry.requestId(), "Netzplan failed on this request: " + e), true);
        }
    }

    private static void deliver(Answer answer, Results results) {
        results.add(answer.request(), answer.event());
        if (answer.failed()) {
            results.fail(answer.event().getRequestId() + ": " + answer.event().getMessage());
        }
    }
}
