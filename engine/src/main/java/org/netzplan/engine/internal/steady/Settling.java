package org.netzplan.engine.internal.steady;

import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.move.Roster;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.steady.Spots.Spot;

/** Lets activities go nearer home without moving another. Each that goes gives its neighbours a turn. */
final class Settling {
    private final Revision revision;
    private final Board board;
    private final Spots spots;
    private final Variety variety;
    private final PriorityQueue<Integer> waiting;
    private final boolean[] isWaiting;

    Settling(Revision revision, Spots spots, Variety variety) {
        this.revision = revision;
        this.spots = spots;
        this.variety = variety;
        board = revision.board;
        isWaiting = new boolean[board.plant.size];
        waiting = new PriorityQueue<>(Comparator.<Integer>comparingLong(activity -> board.starts[activity])
                .thenComparingInt(activity -> activity));
    }

    /** Gives every activity a turn, in several modes. */
    void all() {
        for (int activity = 0; activity < board.plant.size; activity++) {
            call(activity);
        }
        run(true, Integer.MAX_VALUE);
    }

    /** Gives a turn to the neighbours of what the revision has moved. */
    void afterRevision(int steps) {
        for (Revision.Former former : revision.touched) {
            if (revision.differs(former)) {
                callNeighbours(former.activity(), former.mode(), former.start());
            }
        }
        run(false, steps);
    }

    private void run(boolean otherModes, int steps) {
        // Activities that a maximal lag ties together could creep home in tiny steps.
        long left = Math.min(steps, 8L * board.plant.size);
        while (!waiting.isEmpty()) {
            int activity = waiting.remove();
            isWaiting[activity] = false;
            if (left-- > 0) {
                settle(activity, otherModes);
            }
        }
    }

    private void settle(int activity, boolean otherModes) {
        Mode mode = board.modes[activity];
        long start = board.starts[activity];
        Mode home = revision.anchors.home[activity];
        List<Mode> modes = otherModes
                ? variety.some(activity, mode)
                : mode.isSameAs(home) || !board.plant.isWithinCapacity(home) ? List.of(mode) : List.of(home, mode);
        if (modes.size() == 1 && isHeldByLags(activity, mode, start)) {
            return;
        }
        Spot present = spots.at(activity, mode, start);
        revision.lift(activity);
        Spot best = spots.best(activity, modes, board.room, board.placed, board.placed, present);
        if (best != null && !best.equals(present)) {
            revision.put(activity, best.mode(), best.start());
            if (board.stranded(mode, start) == Board.NONE) {
                callNeighbours(activity, mode, start);
                return;
            }
            revision.lift(activity);
        }
        revision.put(activity, mode, start);
    }

    private boolean isHeldByLags(int activity, Mode mode, long start) {
        return revision.anchors.startOr(activity, start) <= start
                ? mode.pace.nextStart(spots.earliest(activity, mode, board.placed)) >= start
                : spots.latest(activity, mode, board.placed) <= start;
    }

    private void callNeighbours(int activity, Mode left, long start) {
        for (Lag lag : board.plant.lagsFrom[activity]) {
            callIf(lag.to(), 1);
        }
        for (Lag lag : board.plant.lagsInto[activity]) {
            callIf(lag.from(), -1);
        }
        for (int resource : left.resources) {
            Roster roster = board.holders[resource];
            int place = roster.placeAt(start);
            callIf(roster.at(place - 1), -1);
            callIf(roster.at(place), 1);
            callIf(roster.at(place + 1), 1);
        }
    }

    /** Calls an activity unless its home is on the far side from the room that has opened. */
    private void callIf(int activity, int side) {
        if (activity != Board.NONE
                && side * (board.starts[activity] - revision.anchors.startOr(activity, board.starts[activity])) >= 0) {
            call(activity);
        }
    }

    private void call(int activity) {
        if (!isWaiting[activity] && board.placed[activity] && !revision.isHome(activity)) {
            isWaiting[activity] = true;
            waiting.add(activity);
        }
    }
}
