package org.netzplan.benchmarks.internal.rules;

/** How and when a schedule does a task. */
public record Slot(RestatedTask task, RestatedMode mode, long start) {
    public long finish() {
        return mode.finish(start);
    }
}
