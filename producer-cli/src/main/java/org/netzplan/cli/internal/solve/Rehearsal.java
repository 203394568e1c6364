package org.netzplan.cli.internal.solve;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.LongSupplier;
import org.netzplan.schemas.Method;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.ScheduleEvent;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Status;

/**
 * Warms the JVM up for short time limits, which would else go to loading classes and to the interpreter. The first
 * requests are solved in short rounds whose answers are dropped, so just the code that they need gets compiled.
 */
public final class Rehearsal {
    /** Beside a longer limit, a cold start hardly counts. */
    private static final long LONGEST_LIMIT_MS = 1000;

    private static final long ROUND_MS = 100;
    private static final int MOST_ROUNDS = 20;
    /** A very large request takes longer to read than a round lasts. */
    private static final long LONGEST_ROUND_MS = 1000;

    private final BiFunction<ScheduleRequest, BooleanSupplier, ScheduleEvent> planner;
    private final LongSupplier nanoTime;
    private final int expected;
    private int seen;
    private long spentNanos;

    /** Each request of the batch earns the time of one round, and that of the expected ones is spent in advance. */
    public Rehearsal(
            BiFunction<ScheduleRequest, BooleanSupplier, ScheduleEvent> planner, LongSupplier nanoTime, int expected) {
        this.planner = planner;
        this.nanoTime = nanoTime;
        this.expected = expected;
    }

    /** Other threads wait here meanwhile, which leaves their cores to the compiler. */
    public synchronized void before(ScheduleRequest request) {
        Options options = request.getOptions();
        Long limit = options.getTimeLimitMs();
        if (limit == null || limit > LONGEST_LIMIT_MS || options.getMethod() != Method.AUTO) {
            return;
        }
        long allowed = MILLISECONDS.toNanos(ROUND_MS) * Math.min(MOST_ROUNDS, Math.max(expected, ++seen));
        Options brief = Options.newBuilder(options)
                .setTimeLimitMs(Math.min(limit, ROUND_MS))
                .build();
        request.setOptions(brief);
        try {
            for (boolean open = true; open && spentNanos < allowed; ) {
                brief.setSeed(brief.getSeed() + 1);
                open = round(request);
            }
        } finally {
            request.setOptions(options);
        }
    }

    /** Returns whether there was more to search. A request that is settled at once would warm little else. */
    private boolean round(ScheduleRequest request) {
        long began = nanoTime.getAsLong();
        try {
            ScheduleEvent event =
                    planner.apply(request, () -> nanoTime.getAsLong() - began > MILLISECONDS.toNanos(LONGEST_ROUND_MS));
            return event.getStatus() == Status.UNRESOLVED
                    || (event.getSchedule() != null && !event.getSchedule().getOptimal());
        } catch (CancellationException tooLong) {
            return false;
        } finally {
            spentNanos += nanoTime.getAsLong() - began;
        }
    }
}
