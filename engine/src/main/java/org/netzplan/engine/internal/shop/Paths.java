package org.netzplan.engine.internal.shop;

/** The longest paths between each operation and one end of the plan: its heads, or its tails. */
final class Paths {
    final Precedences lags;
    /** The next operation on the same machine towards that end, and the changeover in between. */
    final int[] neighbour;

    final long[] changeover;
    /** Includes the operation's own duration, so a head is a finish. */
    final long[] length;
    /** 1 if the paths grow with time, and otherwise -1. */
    final int step;

    private final long[] duration;

    Paths(Precedences lags, long[] duration, int step) {
        this.lags = lags;
        this.duration = duration;
        this.step = step;
        neighbour = new int[duration.length];
        changeover = new long[duration.length];
        length = new long[duration.length];
    }

    /** The longest path up to the operation that reaches it by a lag. */
    long byLags(int operation) {
        return lags.longest(operation, length);
    }

    long byMachine(int operation) {
        return length[neighbour[operation]] + changeover[operation];
    }

    /** Measures the operations from this place of a topological order on, and returns their number. */
    int measure(int[] order, int from) {
        if (step > 0) {
            for (int at = from; at < order.length; at++) {
                measure(order[at]);
            }
            return order.length - from;
        }
        for (int at = from; at >= 0; at--) {
            measure(order[at]);
        }
        return from + 1;
    }

    private void measure(int operation) {
        long byLags = byLags(operation);
        long lead = byMachine(operation) - byLags;
        // Arithmetic instead of a branch that is wrong half of the time.
        length[operation] = byLags + (lead & ~(lead >> 63)) + duration[operation];
    }

    /** False only if no path leads from the operation over one of its lags to the target, towards this end. */
    boolean mayReach(int operation, int target, Paths opposite) {
        int entry = operation;
        do {
            int via = lags.other[entry];
            if (via == target
                    || (length[target] <= length[via] - duration[via]
                            && opposite.length[via] <= opposite.length[target] - duration[target]
                            && via < length.length - 1)) {
                return true;
            }
            entry = lags.next[entry];
        } while (entry != Precedences.LAST);
        return false;
    }
}
