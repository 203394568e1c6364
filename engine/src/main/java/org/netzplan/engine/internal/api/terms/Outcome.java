package org.netzplan.engine.internal.api.terms;

/** The engine's answer. */
public sealed interface Outcome {
    Statistics statistics();

    /**
     * A schedule.
     *
     * @param makespan the last finish, and at least 0
     * @param tardiness the weighted tardiness, 0 without due dates
     * @param lowerBound on the weighted tardiness if the project has due dates, otherwise on the makespan
     * @param optimal proved: no schedule has a smaller value of that objective
     */
    record Scheduled(
            Timetable timetable,
            Choices choices,
            long makespan,
            long tardiness,
            long lowerBound,
            boolean optimal,
            Statistics statistics)
            implements Outcome {}

    /** A proof that no schedule exists. */
    record Infeasible(Conflict conflict, Statistics statistics) implements Outcome {}

    /**
     * Neither a schedule nor a proof.
     *
     * @param activity where it stuck, or -1
     */
    record Unresolved(Reason reason, int activity, Statistics statistics) implements Outcome {}

    enum Reason {
        /** Backward scheduling reached its step limit. */
        STEP_LIMIT,
        /** Backward scheduling would have had to move a pin, a deadline or the horizon. */
        FIXED_TIME_TO_BLAME,
        /** The effort or the time ran out. */
        BUDGET
    }
}
