package org.netzplan.engine.internal.temporal;

import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** If i and j cannot overlap on some resource and the lags forbid j before i, then i precedes j. */
public final class PairRule {
    private PairRule() {}

    /** {@link #apply} on a whole network with its project start, given its earliest starts. */
    public static boolean applyToAll(Network network, long[] earliest, Arcs derived, Budget budget) {
        long[] latest = LatestStarts.of(network, new Components(network.graph), network.horizon, budget);
        return apply(network, Distances.ofAll(network.graph, earliest, latest, budget), derived, budget);
    }

    /**
     * Applies the rule to a fixed point, adding each new precedence to {@code distances} and to {@code derived}.
     *
     * @return false if the last derived arc closes a positive cycle
     */
    public static boolean apply(Network network, Distances distances, Arcs derived, Budget budget) {
        int[] members = distances.members;
        long[] duration = Indices.pick(network.timing.duration, members);
        for (boolean again = true; again; ) {
            again = false;
            for (int i = 0; i < members.length; i++) {
                long[] row = distances.row(i);
                for (int j = 0; j < members.length; j++) {
                    // One branch, rarely taken, for -duration[j] < row[j] < duration[i].
                    if (((row[j] - duration[i]) & (-duration[j] - row[j])) < 0
                            && i != j
                            && network.usage.exclusive(members[i], members[j])) {
                        derived.addPrecedence(members[i], members[j], network.timing);
                        if (!distances.addArc(i, j, duration[i])) {
                            return false;
                        }
                        again = true;
                    }
                }
                budget.spend((1L + network.usage.pieces(members[i])) * members.length);
            }
        }
        return true;
    }
}
