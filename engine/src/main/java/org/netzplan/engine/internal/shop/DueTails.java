package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;

/**
 * The longest path from each operation to each due date, less the time that is due. Added to the operation's start, it
 * gives the lateness that the operation causes. The rows are of ints, which the processor takes several at a time.
 */
final class DueTails {
    /** No time is beyond this, so sums of a few fit an int, and one with {@link #NO_PATH} stays negative. */
    private static final int LONGEST = 1 << 27;

    private static final int NO_PATH = -8 * LONGEST;

    /** By operation and due date, from its start. */
    final int[][] row;

    /** The same from its finish and over its lags alone, once {@link #lagGap} is added. */
    final int[][] lagRow;

    final int[] lagGap;

    private final Sequences sequences;
    private final Precedences lags;
    private final Budget budget;

    /** For an operation with several successors or a due date, what its due dates ask. Otherwise empty. */
    private final int[][] own;

    DueTails(Sequences sequences, Objective objective, Budget budget) {
        this.sequences = sequences;
        this.budget = budget;
        lags = sequences.shop.after;
        int size = sequences.shop.size;
        int[] nowhere = new int[objective.due.length];
        Arrays.fill(nowhere, NO_PATH);
        row = new int[size + 1][];
        Arrays.setAll(row, operation -> nowhere.clone());
        own = new int[size][];
        Arrays.setAll(own, operation -> lags.next[operation] == Precedences.LAST ? new int[0] : nowhere.clone());
        for (int date = 0; date < nowhere.length; date++) {
            for (DueDate.End end : objective.ends[date]) {
                int last = end.activity();
                own[last] = own[last].length == 0 ? nowhere.clone() : own[last];
                own[last][date] = Math.max(own[last][date], (int) (end.rest() - objective.due[date]));
            }
        }
        lagRow = new int[size][];
        lagGap = new int[size];
        for (int operation = 0; operation < size; operation++) {
            boolean plain = own[operation].length == 0;
            lagRow[operation] = plain ? row[lags.other[operation]] : nowhere.clone();
            lagGap[operation] = plain ? (int) lags.gap[operation] : 0;
        }
        budget.spend((50L + nowhere.length) * size);
    }

    /** Whether every time that any order of the operations can lead to is small enough, and due dates are plain. */
    static boolean canMeasure(MachineShop shop, Objective objective) {
        return shop.longestPlan() < LONGEST
                && Arrays.stream(objective.due).allMatch(due -> Math.abs(due) < LONGEST)
                && Stream.of(objective.ends)
                        .flatMap(Stream::of)
                        .allMatch(end -> end.calendar() == null && Math.abs(end.rest()) < LONGEST);
    }

    /** Catches up with the moves since the last call. */
    void measure() {
        int last = sequences.takeStaleTails();
        for (int at = last; at >= 0; at--) {
            int operation = sequences.order[at];
            if (own[operation].length > 0) {
                gather(operation);
            }
            int duration = (int) sequences.duration[operation];
            longer(
                    row[operation],
                    lagRow[operation],
                    duration + lagGap[operation],
                    row[sequences.tails.neighbour[operation]],
                    duration + (int) sequences.tails.changeover[operation]);
        }
        budget.spend((last + 1L) * (8 + row[0].length / 2));
    }

    private void gather(int operation) {
        int[] gathered = lagRow[operation];
        int[] sofar = own[operation];
        int entry = operation;
        do {
            longer(gathered, sofar, 0, row[lags.other[entry]], (int) lags.gap[entry]);
            sofar = gathered;
            entry = lags.next[entry];
        } while (entry != Precedences.LAST);
    }

    static void longer(int[] into, int[] one, int beforeOne, int[] other, int beforeOther) {
        for (int date = 0; date < into.length; date++) {
            into[date] = Math.max(one[date] + beforeOne, other[date] + beforeOther);
        }
    }
}
