package org.netzplan.schemas.internal.api.terms;

import java.io.IOException;

/** The schema registry did not do what was asked. This says nothing about the message at hand. */
public final class RegistryException extends IOException {
    private static final long serialVersionUID = 1L;

    private final boolean refusal;

    public RegistryException(String message, boolean refusal) {
        super(message);
        this.refusal = refusal;
    }

    @Override
    public String getMessage() {
        return String.valueOf(super.getMessage());
    }

    /** Whether the registry is up and said no, so that waiting alone will not help. */
    public boolean isRefusal() {
        return refusal;
    }
}
