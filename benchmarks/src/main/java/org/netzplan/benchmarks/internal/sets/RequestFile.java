package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.netzplan.cli.internal.format.RejectedException;
import org.netzplan.cli.internal.format.RequestFiles;
import org.netzplan.schemas.ScheduleRequest;

/** Reads a request as the command line does. */
public final class RequestFile {
    private RequestFile() {}

    /** The first request of the file. */
    public static ScheduleRequest read(Path file) {
        try {
            return RequestFiles.read(file).get(0);
        } catch (RejectedException e) {
            throw new UncheckedIOException(
                    new IOException("cannot read " + file + ": " + e.event().getErrors(), e));
        }
    }
}
