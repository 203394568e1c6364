package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Distances;

/** A cycle structure with a distance matrix: placing a member costs one row and one column. */
final class MatrixStructure implements Structure {
    private final Analysis analysis;
    private final Distances distances;
    private final int[] members;
    private final int[] rank;
    private final Windows windows;
    private final Budget budget;

    MatrixStructure(Analysis analysis, Distances distances, Windows windows, Budget budget) {
        this.analysis = analysis;
        this.distances = distances;
        this.members = distances.members;
        this.rank = analysis.components.rank;
        this.windows = windows;
        this.budget = budget;
    }

    @Override
    public void closeFloors() {
        for (int member : members) {
            if (windows.floor[member] > analysis.earliest[member]) {
                raiseFloors(member, windows.floor[member]);
            }
        }
    }

    private void raiseFloors(int member, long time) {
        long[] row = distances.row(rank[member]);
        for (int k = 0; k < members.length; k++) {
            windows.floor[members[k]] = Math.max(windows.floor[members[k]], time + row[k]);
        }
        budget.spend(2L * members.length);
    }

    @Override
    public void narrow(int placed) {
        int column = rank[placed];
        long[] row = distances.row(column);
        long time = windows.start[placed];
        for (int k = 0; k < members.length; k++) {
            int other = members[k];
            if (!windows.placed[other]) {
                windows.earliest[other] = Math.max(windows.earliest[other], time + row[k]);
                windows.latest[other] =
                        Math.min(windows.latest[other], time - distances.row(k)[column]);
            }
        }
        budget.spend(3L * members.length);
    }

    @Override
    public void blame(int late, long time) {
        long[] row = distances.row(rank[late]);
        for (int k = 0; k < members.length; k++) {
            int other = members[k];
            if (windows.placed[other] && time + row[k] > Math.max(windows.start[other], windows.floor[other])) {
                raiseFloors(other, time + row[k]);
            }
        }
    }

    @Override
    public void widen() {
        for (int member : members) {
            windows.earliest[member] = windows.floor[member];
            windows.latest[member] = analysis.latest[member];
        }
        for (int member : members) {
            if (windows.placed[member]) {
                narrow(member);
            }
        }
    }

    @Override
    public void tellSuccessors(int member, int change) {
        long[] row = distances.row(rank[member]);
        for (int k = 0; k < members.length; k++) {
            windows.waitingFor[members[k]] += change & (int) (-row[k] >> 63);
        }
        budget.spend(members.length);
    }
}
