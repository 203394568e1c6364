package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.shop.MachineShop.Option;

/** What a tabu search on {@link Sequences} lowers, and the moves that may do so. None of them closes a cycle. */
interface Neighbourhood {
    /** Chooses among the moves. A place is the operation's on the target's machine after the move. */
    interface Judge {
        /**
         * Hears of one move.
         *
         * @param extraWork by how much the sum of all durations and changeovers grows
         */
        void consider(int operation, Option target, int place, long estimate, long extraWork);

        /** No move with a greater estimate and no less work can still be chosen. */
        long bar();

        boolean forbids(int operation, Option target, int place, long estimate);
    }

    /** Of the sequences as they are. */
    long cost();

    long partOf(Objective.Cost cost);

    void list(Judge judge);
}
