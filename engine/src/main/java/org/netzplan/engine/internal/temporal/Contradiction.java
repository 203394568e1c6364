package org.netzplan.engine.internal.temporal;

import org.netzplan.engine.internal.api.terms.Conflict;

/** Thrown when an analysis proves that a network has no schedule, with the part of it that the proof needs. */
public final class Contradiction extends Exception {
    private static final long serialVersionUID = 1;

    public final Conflict.Kind kind;
    public final int[] activities;
    /** The arcs in the order of a cycle or path; empty if any arc among the activities may take part. */
    public final int[] arcs;
    /** The activity whose pin or deadline a path runs into, or -1. */
    public final int bounded;

    public final long overshoot;

    Contradiction(Conflict.Kind kind, int[] activities, int[] arcs, int bounded, long overshoot) {
        super(null, null, false, false);
        this.kind = kind;
        this.activities = activities;
        this.arcs = arcs;
        this.bounded = bounded;
        this.overshoot = overshoot;
    }

    public Contradiction(Conflict.Kind kind, int[] activities) {
        this(kind, activities, new int[0], -1, 0);
    }
}
