package org.netzplan.planner.internal.api.terms;

import java.util.List;
import org.netzplan.schemas.RequestError;

/** A request is malformed or past a limit. */
public final class InvalidRequestException extends Exception {
    private static final long serialVersionUID = 1;

    private final RequestError[] errors;

    /** There is at least one error. */
    public InvalidRequestException(List<RequestError> errors) {
        super(errors.get(0).getPath() + ": " + errors.get(0).getMessage(), null, false, false);
        this.errors = errors.toArray(new RequestError[0]);
    }

    public List<RequestError> errors() {
        return List.of(errors);
    }
}
