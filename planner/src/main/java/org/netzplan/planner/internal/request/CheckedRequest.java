package org.netzplan.planner.internal.request;

import org.netzplan.planner.internal.api.terms.InvalidRequestException;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.schemas.ScheduleRequest;

/**
 * A request that is small enough to expand, with its options and its site checked.
 *
 * @param errors those so far. Expanding adds the errors in the work, so that a sender learns of all at once
 */
public record CheckedRequest(ScheduleRequest request, Site site, Errors errors) {
    /** Throws only for a request past a size limit, which is not read further. */
    public static CheckedRequest of(ScheduleRequest request, Cancellation cancellation) throws InvalidRequestException {
        Errors errors = new Errors();
        RequestChecks.sizes(request, errors);
        errors.throwIfAny();
        RequestChecks.idAndOptions(request, errors);
        return new CheckedRequest(request, Site.read(request, errors, cancellation), errors);
    }
}
