package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Distances;

/** Keeps the {@link Windows} of one cycle structure's members up to date while they are placed and taken back. */
interface Structure {
    /** Sets the windows, once the floors hold what other components allow. */
    void open();

    /** Narrows the windows of the unplaced members to a member that was just placed. */
    void narrow(int placed);

    /**
     * Raises the floors of the placed members as far as they must move for {@code late} to start at {@code time}.
     *
     * @return the members to take back: those to blame, and those after them
     */
    int[] blame(int late, long time);

    /** Widens the windows to what the members that are still placed allow. */
    void widen(int[] takenBack);

    static Structure of(Analysis analysis, int component, Windows windows, Budget budget) {
        Distances distances = analysis.distances(component);
        return distances == null
                ? new ArcStructure(analysis, component, windows, budget)
                : new MatrixStructure(analysis, distances, windows, budget);
    }
}
