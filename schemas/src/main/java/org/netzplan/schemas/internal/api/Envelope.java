package org.netzplan.schemas.internal.api;

import org.jspecify.annotations.Nullable;
import org.netzplan.schemas.Warning;
import org.netzplan.schemas.internal.api.terms.MalformedMessageException;

/** The value of a record once its schema is found, so that nothing is left to wait for. Thread-safe. */
public final class Envelope<T> {
    interface Body<T> {
        T read(long heapBytes) throws MalformedMessageException;
    }

    private final Body<T> body;
    private final int version;
    private final boolean newer;

    Envelope(Body<T> body, int version, boolean newer) {
        this.body = body;
        this.version = version;
        this.newer = newer;
    }

    static <T> Envelope<T> unreadable(String reason) {
        return new Envelope<>(
                heapBytes -> {
                    throw new MalformedMessageException(reason);
                },
                1,
                false);
    }

    /** Decodes the message, anew at each call. */
    public T read() throws MalformedMessageException {
        return read(Long.MAX_VALUE);
    }

    /** The same, but it gives up once the message has taken so much heap. */
    public T read(long heapBytes) throws MalformedMessageException {
        return body.read(heapBytes);
    }

    /** The version that the sender knows. For a schema of its own, that is the latest which it has a field of. */
    public int version() {
        return version;
    }

    /** What to tell a sender whose schema is newer than ours, though its message could be read. */
    public @Nullable Warning notice() {
        return newer
                ? new Warning(
                        "",
                        "the sender's schema is newer than version " + MessageType.LATEST
                                + ": the workers need an upgrade before a request can use its new fields")
                : null;
    }
}
