package org.netzplan.planner.internal.verify;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Pools;
import org.netzplan.planner.internal.support.Cancellation;

/** Whether some amounts of resources are exactly the direct demands of a way, plus one member for each of its pools. */
final class DemandMatch {
    private final Needs needs;
    private final Pools pools;
    private final int[] resources;
    private final int[] unexplained;
    private final Cancellation cancellation;
    /** The amounts from which the pools that were still to match could not be. */
    private final Set<String> deadEnds = new HashSet<>();

    /** The resources are in ascending order. */
    DemandMatch(Needs needs, Pools pools, int[] resources, int[] amounts, Cancellation cancellation) {
        this.needs = needs;
        this.pools = pools;
        this.resources = resources;
        this.unexplained = amounts.clone();
        this.cancellation = cancellation;
    }

    boolean holds() {
        for (int i = 0; i < needs.resources.length; i++) {
            int at = Arrays.binarySearch(resources, needs.resources[i]);
            if (at < 0) {
                return false;
            }
            unexplained[at] -= needs.amounts[i];
        }
        return matchFrom(0);
    }

    /** Pools may share members, so the first member that fits one may be needed for another. */
    private boolean matchFrom(int demand) {
        long open = Arrays.stream(unexplained).filter(amount -> amount != 0).count();
        if (demand == needs.pools.length || open > needs.pools.length - demand) {
            return open == 0;
        }
        if (!deadEnds.isEmpty() && deadEnds.contains(Arrays.toString(unexplained))) {
            return false;
        }
        int amount = needs.poolAmounts[demand];
        for (int at = 0; at < resources.length; at++) {
            if (unexplained[at] >= amount && pools.has(needs.pools[demand], resources[at])) {
                unexplained[at] -= amount;
                if (matchFrom(demand + 1)) {
                    return true;
                }
                unexplained[at] += amount;
            }
        }
        cancellation.spend(resources.length);
        deadEnds.add(Arrays.toString(unexplained));
        return false;
    }
}
