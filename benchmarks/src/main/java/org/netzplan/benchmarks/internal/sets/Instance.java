package org.netzplan.benchmarks.internal.sets;

import java.nio.file.Path;
import org.netzplan.schemas.ScheduleRequest;

/**
 * A file of a public set, with what {@code bounds.csv} knows about it.
 *
 * @param lower a bound on the objective, or 0
 * @param upper the value of a schedule that exists, or 0 if none is known
 */
public record Instance(String set, Path file, long lower, long upper) {
    public String name() {
        return set + "/" + file.getFileName();
    }

    public boolean knownFeasible() {
        return upper > 0;
    }

    /** Reads the file anew, so the caller may change the request. */
    public ScheduleRequest read() {
        return RequestFile.read(file);
    }
}
