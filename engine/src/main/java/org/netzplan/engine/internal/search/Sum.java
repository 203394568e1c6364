package org.netzplan.engine.internal.search;

import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/** A cost that a search can limit: each term is its weight times how far its side lies beyond its first bound. */
public final class Sum {
    final IntList sides = new IntList();
    final LongList weights = new LongList();

    /** Costs for each unit by which the variable is above its lower bound. The weight is positive. */
    public void addRise(int variable, long weight) {
        sides.add(Trail.lowerSide(variable));
        weights.add(weight);
    }

    /** Costs for each unit by which the variable is below its upper bound. The weight is positive. */
    public void addFall(int variable, long weight) {
        sides.add(Trail.upperSide(variable));
        weights.add(weight);
    }
}
