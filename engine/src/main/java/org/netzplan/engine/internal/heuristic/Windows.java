package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;

/** Where each activity stands during a pass. The generation scheme and its cycle structures share these arrays. */
final class Windows {
    final boolean[] placed;
    final long[] start;
    /** The earliest start whatever members of the same structure are placed. Backward scheduling raises it. */
    final long[] floor;

    final long[] earliest;
    final long[] latest;
    /** The unplaced members of the same structure that precede an activity in the strict order. */
    final int[] waitingFor;

    /** Activities that the decision set has yet to look at. */
    final IntList mayBeEligible = new IntList();

    Windows(Analysis analysis) {
        int size = analysis.network.size;
        placed = new boolean[size];
        start = new long[size];
        floor = analysis.earliest.clone();
        earliest = analysis.earliest.clone();
        latest = analysis.latest.clone();
        waitingFor = new int[size];
    }

    void stopWaiting(int activity) {
        if (--waitingFor[activity] == 0) {
            mayBeEligible.add(activity);
        }
    }

    boolean eligible(int activity) {
        return !placed[activity] && waitingFor[activity] == 0;
    }
}
