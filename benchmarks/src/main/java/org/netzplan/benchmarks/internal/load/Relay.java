package org.netzplan.benchmarks.internal.load;

import java.io.IOException;
import java.util.List;
import java.util.function.LongSupplier;
import org.netzplan.sandbox.internal.drill.Child;
import org.netzplan.sandbox.internal.rig.Await;

/**
 * Times processes that take short turns on one core, each frozen while another runs. A shared machine changes its speed
 * within seconds, by more than the difference that is sought.
 */
final class Relay {
    private Relay() {}

    /** A process that works through requests. */
    static final class Runner {
        private final Child process;
        private final LongSupplier done;
        private long doneBefore;
        private long nanos;

        /** @param done how many requests it has finished */
        Runner(Child process, LongSupplier done) {
            this.process = process;
            this.done = done;
        }

        /** Waits, for as long as it makes progress, until it has finished so many requests. Then it is frozen. */
        void runTo(long requests) throws IOException, InterruptedException {
            for (long reached = done.getAsLong(); reached < requests; reached = done.getAsLong()) {
                long before = reached;
                Await.until("request " + (before + 1), () -> done.getAsLong() > before);
            }
            process.signal("STOP");
        }

        /** Requests a second, in the turns that were timed last. */
        double rate() {
            return (done.getAsLong() - doneBefore) / (nanos / 1e9);
        }

        private void takeTurn(long requests) throws IOException, InterruptedException {
            process.signal("CONT");
            long began = System.nanoTime();
            runTo(requests);
            nanos += System.nanoTime() - began;
        }
    }

    /** Brings frozen runners from one count of requests to another. */
    static void time(List<Runner> runners, long from, long to, int turns) throws IOException, InterruptedException {
        for (Runner runner : runners) {
            runner.doneBefore = runner.done.getAsLong();
            runner.nanos = 0;
        }
        for (int turn = 1; turn <= turns; turn++) {
            for (Runner runner : runners) {
                runner.takeTurn(from + (to - from) * turn / turns);
            }
        }
    }
}
