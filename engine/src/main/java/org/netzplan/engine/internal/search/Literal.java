package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

/** The claim that one side of a variable has reached a value. A flag is a variable that is 0 or 1. */
public record Literal(int side, long value) {
    /** Every model has a variable 0, and none lies that low. */
    public static final Literal TRUE = atLeast(0, -NEVER);

    public static final Literal FALSE = TRUE.not();

    public static Literal atLeast(int variable, long value) {
        return new Literal(Trail.lowerSide(variable), value);
    }

    public static Literal atMost(int variable, long value) {
        return new Literal(Trail.upperSide(variable), -value);
    }

    public Literal not() {
        return new Literal(side ^ 1, 1 - value);
    }

    public int variable() {
        return side / 2;
    }

    /** Whether it is true of these values, which are by variable. */
    public boolean holdsIn(long[] values) {
        return ((side & 1) == 0 ? values[variable()] : -values[variable()]) >= value;
    }
}
