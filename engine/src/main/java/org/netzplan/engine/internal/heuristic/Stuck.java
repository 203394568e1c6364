package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.api.terms.Outcome;

/** Thrown when a heuristic gives up, which proves nothing. */
public final class Stuck extends Exception {
    private static final long serialVersionUID = 1;

    public final Outcome.Reason reason;
    public final int activity;

    public Stuck(Outcome.Reason reason, int activity) {
        super(null, null, false, false);
        this.reason = reason;
        this.activity = activity;
    }
}
