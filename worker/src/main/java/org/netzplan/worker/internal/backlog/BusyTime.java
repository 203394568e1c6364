package org.netzplan.worker.internal.backlog;

/** The time that solver threads have worked, solves under way included. Thread-safe. */
public final class BusyTime {
    private int threads;
    private long since = System.nanoTime();
    private double seconds;

    synchronized void change(int by) {
        long now = System.nanoTime();
        seconds += threads * ((now - since) / 1e9);
        since = now;
        threads += by;
    }

    public synchronized int threads() {
        return threads;
    }

    public synchronized double seconds() {
        change(0);
        return seconds;
    }
}
