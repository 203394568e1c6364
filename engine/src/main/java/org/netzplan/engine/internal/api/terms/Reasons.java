package org.netzplan.engine.internal.api.terms;

import java.util.Map;
import java.util.function.IntPredicate;

/** Why a schedule is as it is. Every answer takes the other activities, and all choices, as they stand. */
public interface Reasons {
    /** What rules out the last start before its own that the activity's calendar has. */
    Cause heldBy(int activity);

    /**
     * How far the activity can slide, over breaks but not past other work, before it breaks a rule or makes the
     * tardiness or the makespan worse.
     */
    long floatOf(int activity);

    /**
     * The waits along the critical chain to a due date. Where the chain would be late even without them, also the
     * time that it needs itself. No cause has a {@code behind}, and no amount is 0.
     *
     * @param own the activities that the chain may lead through
     */
    Map<Cause, Long> delays(DueDate date, IntPredicate own);
}
