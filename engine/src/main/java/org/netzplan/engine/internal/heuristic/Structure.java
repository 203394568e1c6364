package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Distances;

/** Keeps the {@link Windows} of one cycle structure's members up to date while they are placed and taken back. */
interface Structure {
    /** Makes the floors keep the lags among the members, after the floors were set from outside. */
    void closeFloors();

    /** Narrows the windows of the unplaced members to a member that was just placed. */
    void narrow(int placed);

    /** Raises the floors of the placed members as far as they must move for {@code late} to start at {@code time}. */
    void blame(int late, long time);

    /** Computes the windows of the unplaced members anew. */
    void widen();

    /** Adds {@code change} to what each successor in the strict order waits for. */
    void tellSuccessors(int member, int change);

    static Structure of(Analysis analysis, int component, Windows windows, Budget budget) {
        Distances distances = analysis.distances(component);
        return distances == null
                ? new ArcStructure(analysis, component, windows, budget)
                : new MatrixStructure(analysis, distances, windows, budget);
    }
}
