package org.netzplan.schemas.internal.api;

/** Use the class of this name in {@code terms}. */
public final class MalformedMessageException extends org.netzplan.schemas.internal.api.terms.MalformedMessageException {
    private static final long serialVersionUID = 1L;

    public MalformedMessageException(String message) {
        super(message);
    }

    @Override
    public MalformedMessageException within(String parent) {
        super.within(parent);
        return this;
    }

    @Override
    public MalformedMessageException about(String id) {
        super.about(id);
        return this;
    }
}
