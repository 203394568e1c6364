package org.netzplan.schemas.internal.api;

/** Use the class of this name in {@code terms}. */
public final class RegistryException extends org.netzplan.schemas.internal.api.terms.RegistryException {
    private static final long serialVersionUID = 1L;

    public RegistryException(String message, boolean refusal) {
        super(message, refusal);
    }
}
