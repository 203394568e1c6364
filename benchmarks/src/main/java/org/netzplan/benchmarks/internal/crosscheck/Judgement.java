package org.netzplan.benchmarks.internal.crosscheck;

/** The verdict on one event, from the best to the worst. */
public enum Judgement {
    CONFIRMED("Answers that CP-SAT confirms"),
    PEER_UNDECIDED("Claims that CP-SAT could not decide"),
    PEER_WRONG("CP-SAT refuted by a checked schedule"),
    NEEDLESS_ALTERNATIVE("Alternatives that gain nothing over the own way"),
    ABOVE_OPTIMUM("Schedules above the optimum, and not called optimal"),
    UNRESOLVED("UNRESOLVED"),
    REJECTED("Valid requests rejected"),
    FAILED("Exceptions"),
    BROKEN_SCHEDULE("Schedules that break the request"),
    FALSE_INFEASIBLE("False INFEASIBLE"),
    FALSE_OPTIMAL("False `optimal`"),
    FALSE_BOUND("False `lowerBound`"),
    FALSE_FLOAT("False `float`"),
    FEASIBLE_CONFLICT("Conflicts that have a schedule on their own");

    private final String label;

    Judgement(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** Whether the event says something false. */
    public boolean wrong() {
        return compareTo(REJECTED) >= 0;
    }

    /** Whether the event is wrong, or could have been better. */
    public boolean fallsShort() {
        return compareTo(NEEDLESS_ALTERNATIVE) >= 0;
    }
}
