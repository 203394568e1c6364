package org.netzplan.cli.internal.format;

import java.util.List;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.schemas.RequestError;
import org.netzplan.schemas.ScheduleEvent;

/** A file holds no valid request or event. */
public final class RejectedException extends Exception {
    private static final long serialVersionUID = 1;

    private final ScheduleEvent event;

    /** There is at least one error. */
    public RejectedException(String requestId, List<RequestError> errors) {
        super(SafeText.clean(errors.get(0).getMessage()), null, false, false);
        event = Events.rejected(requestId, errors);
    }

    /** The REJECTED event that lists the errors. */
    public ScheduleEvent event() {
        return event;
    }
}
