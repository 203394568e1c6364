package org.netzplan.engine.internal.plant;

/** Works on the best schedule or its bound, and picks up where it left off. */
public interface Improver {
    /** Goes on for about that much work. It stops sooner if the schedule is optimal or it has nothing to try. */
    void run(long work);
}
