package org.netzplan.engine.internal.steady;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.support.Budget;

/** A board with the tools that work on it. None of it is of any use once the budget has ended. */
final class Workbench {
    final Board board;
    final Revision revision;
    final Spots spots;
    final Variety variety;
    final Ripple ripple;
    final Settling settling;

    Workbench(Board board, Anchors anchors, long[] floor, SplittableRandom random, Budget budget) {
        this.board = board;
        revision = new Revision(board, anchors, budget);
        spots = new Spots(board, anchors, floor);
        variety = new Variety(board.plant, anchors, random, budget);
        ripple = new Ripple(revision, spots, variety, random, budget);
        settling = new Settling(revision, spots, variety);
    }
}
