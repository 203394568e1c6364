package org.netzplan.engine.internal.temporal;

import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * The longest path between any two of some activities: {@code S[j] - S[i] >= row(i)[j]} in every schedule. Where there
 * is no path, the entry is near {@link Graph#NO_BOUND}. Indices are places in the list of members.
 */
public final class Distances {
    /** Above this many members a matrix takes more time and memory than it saves. */
    public static final int MAX_MEMBERS = 1200;

    public final int[] members;
    private final long[][] rows;
    private final int[] improvedColumns;
    private final Budget budget;

    /**
     * Raises each row to the rows of its successors until nothing changes, late activities first.
     *
     * @param place each member's index in {@code members}; anything for other activities
     * @param earliest starts that keep all lags
     */
    Distances(Graph graph, int[] members, int[] place, long[] earliest, Budget budget) {
        this.members = members;
        this.budget = budget;
        int size = members.length;
        rows = new long[size][];
        improvedColumns = new int[size];
        for (int i = 0; i < size; i++) {
            rows[i] = Indices.filled(size, Graph.NO_BOUND);
            rows[i][i] = 0;
            budget.spend(size);
        }
        int[] order = Indices.upTo(size);
        Indices.sort(order, Indices.pick(earliest, members));
        long[] changedAt = Indices.filled(size, 1);
        long[] scannedAt = new long[size];
        InnerArcs arcs = new InnerArcs(graph, members, place);
        long clock = 1;
        for (boolean again = true, lateFirst = true; again; lateFirst = !lateFirst) {
            again = false;
            for (int step = 0; step < size; step++) {
                int i = order[lateFirst ? size - 1 - step : step];
                boolean changed = absorbSuccessors(arcs, i, changedAt, scannedAt[i]);
                budget.spend(10 + 3L * graph.out.degree(members[i]));
                scannedAt[i] = ++clock;
                if (changed) {
                    changedAt[i] = clock;
                    again = true;
                }
            }
        }
    }

    private Distances(Distances original, int[] members) {
        this.members = members;
        this.rows = original.rows;
        this.improvedColumns = original.improvedColumns;
        this.budget = original.budget;
    }

    /** The same matrix, for a network that has other numbers for the members. */
    Distances renumbered(int[] numbers) {
        return new Distances(this, numbers);
    }

    private boolean absorbSuccessors(InnerArcs arcs, int i, long[] changedAt, long since) {
        boolean changed = false;
        for (int entry = arcs.begin[i]; entry < arcs.begin[i + 1]; entry++) {
            int j = arcs.head[entry];
            // One branch for two tests: the other row has news, and no longer path outdoes the arc.
            if (((changedAt[j] - since - 1) | (arcs.weight[entry] - rows[i][j])) >= 0) {
                changed |= raise(rows[i], rows[j], arcs.weight[entry]);
                budget.spend(10 + members.length / 2);
            }
        }
        return changed;
    }

    /** Sets {@code row = max(row, other + shift)} without a branch, so that the compiler uses vector instructions. */
    private static boolean raise(long[] row, long[] other, long shift) {
        long changes = 0;
        for (int k = 0; k < row.length; k++) {
            long excess = row[k] - other[k] - shift;
            long lack = excess & (excess >> 63);
            row[k] -= lack;
            changes |= lack;
        }
        return changes != 0;
    }

    public long[] row(int i) {
        return rows[i];
    }

    /** Among all activities, with the paths through the project start. The windows must already keep all lags. */
    public static Distances ofAll(Graph graph, long[] earliest, long[] latest, Budget budget) {
        int[] all = Indices.upTo(graph.size);
        Distances distances = new Distances(graph, all, all, earliest, budget);
        for (int i = 0; i < graph.size; i++) {
            raise(distances.rows[i], earliest, -latest[i]);
            budget.spend(graph.size);
        }
        return distances;
    }

    /** Adds an arc, unless it would close a positive cycle. */
    boolean addArc(int tail, int head, long weight) {
        long[] fromHead = rows[head];
        long[] fromTail = rows[tail];
        if (weight + fromHead[tail] > 0) {
            return false;
        }
        int columns = 0;
        for (int k = 0; k < rows.length; k++) {
            improvedColumns[columns] = k;
            columns += weight + fromHead[k] > fromTail[k] ? 1 : 0;
        }
        long work = 3L * rows.length;
        for (long[] row : rows) {
            long toHead = row[tail] + weight;
            if (toHead > row[head]) {
                for (int c = 0; c < columns; c++) {
                    int k = improvedColumns[c];
                    row[k] = Math.max(row[k], toHead + fromHead[k]);
                }
                work += 2L * columns;
            }
        }
        budget.spend(work);
        return true;
    }
}
