package org.netzplan.engine.internal.api.terms;

/**
 * The times of a schedule, and how far lags, windows and calendars alone let each start move within its makespan, with
 * the choices that it made.
 */
public final class Timetable {
    private final long[] starts;
    private final long[] finishes;
    private final long[] earliestStarts;
    private final long[] latestStarts;

    /** Keeps the arrays, which the caller must not change. */
    public Timetable(long[] starts, long[] finishes, long[] earliestStarts, long[] latestStarts) {
        this.starts = starts;
        this.finishes = finishes;
        this.earliestStarts = earliestStarts;
        this.latestStarts = latestStarts;
    }

    public long start(int activity) {
        return starts[activity];
    }

    public long finish(int activity) {
        return finishes[activity];
    }

    public long earliestStart(int activity) {
        return earliestStarts[activity];
    }

    public long latestStart(int activity) {
        return latestStarts[activity];
    }
}
