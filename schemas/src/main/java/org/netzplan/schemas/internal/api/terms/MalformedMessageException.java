package org.netzplan.schemas.internal.api.terms;

import java.io.IOException;

/** The bytes are no message of the expected type, or it {@link #exceedsHeap exceeds the heap} that it was given. */
public final class MalformedMessageException extends IOException {
    private static final long serialVersionUID = 1L;

    private String path = "";
    private String requestId = "";
    private boolean exceedsHeap;

    public MalformedMessageException(String message) {
        super(message);
    }

    public static MalformedMessageException exceedingHeap() {
        MalformedMessageException fault = new MalformedMessageException("the message does not fit in the heap");
        fault.exceedsHeap = true;
        return fault;
    }

    /** Whether a reader with more heap might get through it. */
    public boolean exceedsHeap() {
        return exceedsHeap;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** The field at which reading stopped, such as {@code lags[2].type}; empty for the message as a whole. */
    public String path() {
        return path;
    }

    /** The request's id if it was read before the fault, or else empty. */
    public String requestId() {
        return requestId;
    }

    public MalformedMessageException within(String parent) {
        path = parent + (path.isEmpty() || path.startsWith("[") ? "" : ".") + path;
        return this;
    }

    public MalformedMessageException about(String id) {
        requestId = id;
        return this;
    }
}
