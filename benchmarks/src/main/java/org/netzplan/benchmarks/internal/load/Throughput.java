package org.netzplan.benchmarks.internal.load;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.function.LongSupplier;
import org.netzplan.sandbox.internal.drill.Child;

/**
 * Requests a second over one stretch of a stream. The warm-up shapes the compiled code for all kinds of request, which
 * slows a stream of one kind, so the planner alone is timed with and without it.
 *
 * @param worker with its default warm-up, through Kafka
 * @param warmedAlike in process, after the same warm-up
 * @param unwarmed in process, having seen nothing but this stream
 */
record Throughput(double worker, double warmedAlike, double unwarmed) {
    /** The compiler shares the core, and takes minutes to reach what Kafka's clients do once for each batch. */
    private static final int STRETCHES = 5;

    /** One for each stretch but the first. */
    static List<Throughput> measure(List<byte[]> requests, int stretch, int turns, Path folder)
            throws IOException, ExecutionException, InterruptedException {
        // None may run dry in its last turn.
        int count = STRETCHES * stretch + 10_000;
        try (Cluster site = new Cluster(folder)) {
            site.fill(requests, count);
            try (Child first = InProcess.start(requests, count, true, folder)) {
                Relay.Runner warmedAlike = after(stretch, first, () -> InProcess.done(first));
                try (Child second = InProcess.start(requests, count, false, folder)) {
                    Relay.Runner unwarmed = after(stretch, second, () -> InProcess.done(second));
                    Relay.Runner worker = after(stretch, site.worker(0), site::committed);
                    List<Throughput> stretches = new ArrayList<>();
                    for (int from = stretch; from < STRETCHES * stretch; from += stretch) {
                        Relay.time(List.of(warmedAlike, unwarmed, worker), from, from + stretch, turns);
                        stretches.add(new Throughput(worker.rate(), warmedAlike.rate(), unwarmed.rate()));
                    }
                    return stretches;
                }
            }
        }
    }

    private static Relay.Runner after(int requests, Child process, LongSupplier done)
            throws IOException, InterruptedException {
        Relay.Runner runner = new Relay.Runner(process, done);
        runner.runTo(requests);
        return runner;
    }
}
