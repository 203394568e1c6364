package org.netzplan.benchmarks.internal.sets;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.netzplan.cli.internal.api.Documents;
import org.netzplan.schemas.ScheduleRequest;

/** Reads a request as the command line does. */
public final class RequestFile {
    private RequestFile() {}

    /** The first request of the file. */
    public static ScheduleRequest read(Path file) {
        try {
            return Documents.requests(file).get(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
