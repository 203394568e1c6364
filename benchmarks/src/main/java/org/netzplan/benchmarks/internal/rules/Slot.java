package org.netzplan.benchmarks.internal.rules;

/** How and when a schedule does a task. */
public record Slot(Task task, Mode mode, long start) {
    public long finish() {
        return mode.finish(start);
    }
}
