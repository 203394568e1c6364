package org.netzplan.worker.internal.answer;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.schemas.Options;
import org.netzplan.schemas.RequestError;

/** The operator's cap on what one request may cost. */
record BudgetCap(long effort, long timeLimitMs) {

    /** Lists the budgets that are past the cap. A request that names no effort gets the default or the cap, if lower. */
    List<RequestError> apply(Options options) {
        if (options.getEffort() == null && effort < Limits.DEFAULT_EFFORT) {
            options.setEffort(effort);
        }
        List<RequestError> errors = new ArrayList<>(0);
        check("effort", options.getEffort(), effort, "--max-effort", errors);
        check("timeLimitMs", options.getTimeLimitMs(), timeLimitMs, "--max-time-limit-ms", errors);
        return errors;
    }

    private static void check(String field, @Nullable Long asked, long cap, String flag, List<RequestError> errors) {
        if (asked != null && asked > cap) {
            errors.add(new RequestError(
                    "options." + field,
                    asked + " is above this worker's cap of " + cap + "; ask for less, or have the operator raise "
                            + flag));
        }
    }
}
