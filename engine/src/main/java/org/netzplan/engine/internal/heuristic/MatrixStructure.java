package org.netzplan.engine.internal.heuristic;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.Unbranched;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Distances;

/** A cycle structure with a distance matrix: its windows are exact, and placing a member costs a row and a column. */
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
    public void open() {
        for (int member : members) {
            if (windows.floor[member] > analysis.earliest[member]) {
                raiseFloors(member, windows.floor[member]);
            }
        }
        widen(members);
    }

    private void raiseFloors(int member, long time) {
        long[] row = distances.row(rank[member]);
        for (int k = 0; k < members.length; k++) {
            windows.floor[members[k]] = Unbranched.max(windows.floor[members[k]], time + row[k]);
        }
        budget.spend(2L * members.length);
    }

    @Override
    public void narrow(int placed) {
        narrowWindows(placed);
        long[] row = distances.row(rank[placed]);
        for (int k = 0; k < members.length; k++) {
            if (row[k] > 0) {
                windows.stopWaiting(members[k]);
            }
        }
    }

    private void narrowWindows(int placed) {
        int column = rank[placed];
        long[] row = distances.row(column);
        long time = windows.start[placed];
        // Also those of placed members, which nothing reads: a branch would cost more than it saves.
        for (int k = 0; k < members.length; k++) {
            int other = members[k];
            windows.earliest[other] = Unbranched.max(windows.earliest[other], time + row[k]);
            windows.latest[other] =
                    Unbranched.min(windows.latest[other], time - distances.row(k)[column]);
        }
        budget.spend(4L * members.length);
    }

    @Override
    public int[] blame(int late, long time) {
        long[] row = distances.row(rank[late]);
        long firstToBlame = NEVER;
        for (int k = 0; k < members.length; k++) {
            int other = members[k];
            if (windows.placed[other] && time + row[k] > windows.start[other]) {
                firstToBlame = Math.min(firstToBlame, windows.start[other]);
                if (time + row[k] > windows.floor[other]) {
                    raiseFloors(other, time + row[k]);
                }
            }
        }
        IntList later = new IntList();
        for (int member : members) {
            if (windows.placed[member] && windows.start[member] >= firstToBlame) {
                later.add(member);
            }
        }
        return later.toArray();
    }

    @Override
    public void widen(int[] takenBack) {
        for (int member : takenBack) {
            long[] row = distances.row(rank[member]);
            for (int k = 0; k < members.length; k++) {
                windows.waitingFor[members[k]] += (int) (-row[k] >>> 63);
            }
            windows.mayBeEligible.add(member);
            budget.spend(members.length);
        }
        for (int member : members) {
            windows.earliest[member] = windows.floor[member];
            windows.latest[member] = analysis.latest[member];
        }
        for (int member : members) {
            if (windows.placed[member]) {
                narrowWindows(member);
            }
        }
    }
}
