package org.netzplan.cli.internal.terminal;

import java.io.IOException;
import java.nio.file.Path;
import org.netzplan.cli.internal.format.Sources;

/** Ends a command with an exit status and one line on standard error, or with an empty message in silence. */
public final class StopException extends RuntimeException {
    private static final long serialVersionUID = 1;

    public final int status;

    private StopException(int status, String message) {
        super(message, null, false, false);
        this.status = status;
    }

    public static StopException failure(String message) {
        return new StopException(Exit.FAILURE, message);
    }

    public static StopException usage(String message) {
        return new StopException(Exit.REJECTED, message);
    }

    public static StopException cannotWrite(Path file, IOException cause) {
        return failure("cannot write " + file + ": " + Sources.reason(cause));
    }
}
