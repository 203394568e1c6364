package org.netzplan.engine.internal.steady;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.move.Room;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.steady.Spots.Spot;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;

/**
 * An ejection chain. An activity that is put down lifts those in its way, on its resources and along its lags. Each of
 * them goes to the nearest gap or, if that is too far, pushes on in its turn. What the chain has put down is firm, so
 * the chain spreads outwards and ends. Where it fails, the revision must be undone.
 */
final class Ripple {
    private final Plant plant;
    private final Board board;
    private final Revision revision;
    private final Spots spots;
    private final Variety variety;
    private final Obstacles obstacles;
    private final PriorityQueue<Integer> lifted;

    /** Pinned activities, as far as they are placed. */
    private final boolean[] fixed;

    /** Those, and what this chain has put down. */
    private final boolean[] firm;

    /** What the firm ones leave. */
    private final Room firmRoom;

    private final IntList putDown = new IntList();

    /** The places that were left, and whose neighbours are still to be checked. */
    private final List<Revision.Former> vacated = new ArrayList<>();

    Ripple(Revision revision, Spots spots, Variety variety, SplittableRandom random, Budget budget) {
        this.revision = revision;
        this.spots = spots;
        this.variety = variety;
        board = revision.board;
        plant = board.plant;
        fixed = new boolean[plant.size];
        firm = new boolean[plant.size];
        firmRoom = new Room(plant, budget);
        obstacles = new Obstacles(board, firm, random);
        lifted = new PriorityQueue<>(Comparator.<Integer>comparingLong(activity -> board.starts[activity])
                .thenComparingInt(activity -> activity));
        for (int activity = 0; activity < plant.size; activity++) {
            if (board.placed[activity] && isFixed(activity)) {
                fixed[activity] = true;
                harden(activity);
            }
        }
    }

    /** Pinned, and with one mode only. */
    private boolean isFixed(int activity) {
        return plant.activities[activity].release() >= plant.activities[activity].latestStart()
                && plant.activities[activity].ways() == 1
                && board.modes[activity].members.length == 0;
    }

    boolean canMove(int activity) {
        return !fixed[activity];
    }

    /**
     * Puts an activity as near to a time as pins and its own window allow, whatever else is there.
     *
     * @param detour how much further an activity goes to find a gap before it rather pushes others
     * @param steps how many activities may be put down
     */
    boolean force(int activity, Mode mode, long time, long detour, int steps) {
        if (board.placed[activity]) {
            vacate(activity);
        }
        long from = spots.earliest(activity, mode, fixed);
        long to = spots.latest(activity, mode, fixed);
        long start = from <= time && time <= to && board.room.fits(activity, mode, time)
                ? time
                : firmRoom.nearest(activity, mode, time, from, to);
        return end(start != Room.NOWHERE && put(activity, mode, start) && spread(detour, steps));
    }

    /** Finds a place for an activity that is not on the board. */
    boolean insert(int activity, long detour, int steps) {
        lifted.add(activity);
        return end(spread(detour, steps));
    }

    private boolean spread(long detour, int steps) {
        for (int step = 0; !lifted.isEmpty() || liftStranded(); step++) {
            int activity = lifted.remove();
            Spot spot = step < steps && !fixed[activity] ? spotFor(activity, detour) : null;
            if (spot == null || !put(activity, spot.mode(), spot.start())) {
                return false;
            }
        }
        return true;
    }

    /** It gives up, one after the other: the lags to loose heads, those from loose tails, those to firm heads. */
    private @Nullable Spot spotFor(int activity, long detour) {
        List<Mode> modes = variety.some(activity, board.modes[activity]);
        Spot spot = spotFor(activity, modes, detour, board.placed, firm);
        spot = spot != null ? spot : spotFor(activity, modes, detour, firm, firm);
        spot = spot != null ? spot : spotFor(activity, modes, detour, board.placed, fixed);
        return spot != null ? spot : spotFor(activity, modes, detour, fixed, fixed);
    }

    private @Nullable Spot spotFor(int activity, List<Mode> modes, long detour, boolean[] tails, boolean[] heads) {
        Spot gap = spots.best(activity, modes, board.room, tails, heads, null);
        if (gap != null && gap.distance() <= detour) {
            return gap;
        }
        Spot push = spots.best(activity, modes.subList(0, Math.min(2, modes.size())), firmRoom, tails, heads, null);
        return gap == null || (push != null && gap.distance() - push.distance() > detour) ? push : gap;
    }

    private boolean put(int activity, Mode mode, long start) {
        for (Lag lag : plant.lagsInto[activity]) {
            if (board.placed[lag.from()] && board.earliestBy(lag, mode) > start) {
                lift(lag.from());
            }
        }
        for (Lag lag : plant.lagsFrom[activity]) {
            if (board.placed[lag.to()] && board.latestBy(lag, mode) < start) {
                lift(lag.to());
            }
        }
        while (!board.room.fits(activity, mode, start)) {
            int obstacle = obstacles.of(activity, mode, start);
            if (obstacle == Board.NONE) {
                return false;
            }
            lift(obstacle);
        }
        revision.put(activity, mode, start);
        harden(activity);
        putDown.add(activity);
        return true;
    }

    /** A fixed one stays on the board, and fails the chain when its turn comes. */
    private void lift(int activity) {
        if (!fixed[activity]) {
            vacate(activity);
        }
        lifted.add(activity);
    }

    private void vacate(int activity) {
        soften(activity);
        revision.lift(activity);
        vacated.add(new Revision.Former(activity, true, board.modes[activity], board.starts[activity]));
    }

    /** Lifts one that has lost the activity through which it changed over, if there is one. */
    private boolean liftStranded() {
        while (!vacated.isEmpty()) {
            Revision.Former place = vacated.get(vacated.size() - 1);
            int stranded = board.stranded(place.mode(), place.start());
            if (stranded != Board.NONE) {
                lift(stranded);
                return true;
            }
            vacated.remove(vacated.size() - 1);
        }
        return false;
    }

    private void harden(int activity) {
        firm[activity] = true;
        firmRoom.taken.take(activity, board.modes[activity], board.starts[activity]);
    }

    private void soften(int activity) {
        if (firm[activity]) {
            firm[activity] = false;
            firmRoom.taken.giveBack(activity, board.modes[activity], board.starts[activity]);
        }
    }

    private boolean end(boolean success) {
        while (!putDown.isEmpty()) {
            soften(putDown.removeLast());
        }
        lifted.clear();
        vacated.clear();
        return success;
    }
}
