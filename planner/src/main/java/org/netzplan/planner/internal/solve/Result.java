package org.netzplan.planner.internal.solve;

import java.util.List;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.planner.internal.request.Lags;

/** What solving a problem came to. */
public sealed interface Result {
    Statistics statistics();

    /**
     * A schedule, not yet verified.
     *
     * @param lowerBound on the request's objective, beyond the horizon too
     */
    record Found(
            Timetable timetable,
            Choices choices,
            long makespan,
            long lowerBound,
            boolean optimal,
            Hindsight hindsight,
            Statistics statistics)
            implements Result {
        public Stint.Known asKnown() {
            return new Stint.Known(timetable, choices, makespan);
        }
    }

    /** A proof, whose lags are given as in {@link Lags#bounds}. */
    record Refuted(Conflict conflict, Statistics statistics) implements Result {}

    /** The calendars of these resources are never open together for long enough, at most for {@code longest}. */
    record NeverOpen(int activity, List<Integer> resources, long longest, Statistics statistics) implements Result {}

    /** A method gave up, at an activity or -1. */
    record GaveUp(Outcome.Reason reason, int activity, Statistics statistics) implements Result {}

    /** These activities do not fit before the horizon, but might after it. */
    record BeyondHorizon(List<Integer> activities, long horizon, Statistics statistics) implements Result {}
}
