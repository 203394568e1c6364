package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.move.Room;
import org.netzplan.engine.internal.move.Roster;
import org.netzplan.engine.internal.plant.Mode;

/** The moves of the search. Each forces one activity somewhere, and lets the others make way and then settle. */
final class Nudges {
    private static final int FEWEST_STEPS = 8;

    /** A chain may be up to this many doublings longer than the shortest. */
    private static final int DOUBLINGS = 7;

    private final Workbench bench;
    private final Board board;
    private final Anchors anchors;
    private final SplittableRandom random;

    /** The mean duration, and at least 1. */
    private final long scale;

    Nudges(Workbench bench, long scale, SplittableRandom random) {
        this.bench = bench;
        this.scale = scale;
        this.random = random;
        board = bench.board;
        anchors = bench.revision.anchors;
    }

    /** Tries a move for the sake of an activity that is not home. If it returns true, the board is feasible. */
    boolean tryFor(int activity) {
        boolean feasible =
                switch (random.nextInt(8)) {
                    case 0, 1 -> pull(activity, home(activity));
                    case 2 -> pull(activity, between(home(activity), board.starts[activity]));
                    case 3 -> overtake(activity);
                    case 4, 5 -> evict(activity);
                    case 6 -> evict(neighbour(activity, -1));
                    default -> shake(random.nextBoolean() ? activity : random.nextInt(board.plant.size));
                };
        if (feasible) {
            bench.settling.afterRevision(FEWEST_STEPS << DOUBLINGS);
        }
        return feasible;
    }

    private long home(int activity) {
        return anchors.startOr(activity, bench.spots.earliest(activity, board.modes[activity], board.placed));
    }

    private long between(long one, long other) {
        return random.nextLong(Math.min(one, other), Math.max(one, other) + 1);
    }

    /** Half of the time only as far as its lags allow. */
    private boolean pull(int activity, long time) {
        Mode mode = random.nextBoolean() ? anchors.home[activity] : someMode(activity);
        long least = random.nextBoolean() ? bench.spots.earliest(activity, mode, board.placed) : -NEVER;
        return board.plant.isWithinCapacity(mode) && force(activity, mode, Math.max(least, time));
    }

    /** Takes the place of the one before it, or of the one after it. */
    private boolean overtake(int activity) {
        int other = neighbour(activity, home(activity) <= board.starts[activity] ? -1 : 1);
        return force(activity, board.modes[activity], board.starts[other]);
    }

    /** Sends it to a gap elsewhere, so that those behind it can close up. */
    private boolean evict(int activity) {
        if (!bench.ripple.canMove(activity)) {
            return false;
        }
        Mode mode = bench.variety.near(activity, board.modes[activity]);
        long least = bench.spots.earliest(activity, mode, board.placed);
        long from = random.nextInt(4) == 0 ? home(activity) - random.nextLong(8 * scale) : home(activity);
        if (mode.isSameAs(board.modes[activity]) && from >= home(activity)) {
            from = board.finishes[activity];
        }
        long gap = board.room.first(activity, mode, Math.max(least, from), board.plant.lastStart(activity, mode.pace));
        return gap != Room.NOWHERE && force(activity, mode, gap);
    }

    private boolean shake(int activity) {
        long reach = 1 + random.nextLong(3 * scale);
        long start = board.starts[activity];
        return force(activity, someMode(activity), between(start - reach, start + reach));
    }

    private Mode someMode(int activity) {
        return random.nextBoolean() ? board.modes[activity] : bench.variety.near(activity, board.modes[activity]);
    }

    /** The one before or after it on one of its resources, or else itself. */
    private int neighbour(int activity, int side) {
        int[] resources = board.modes[activity].resources;
        if (resources.length == 0) {
            return activity;
        }
        Roster roster = board.holders[resources[random.nextInt(resources.length)]];
        long start = board.starts[activity];
        int other = roster.at(side < 0 ? roster.placeAt(start) - 1 : roster.placeAt(start + 1));
        return other == Board.NONE ? activity : other;
    }

    private boolean force(int activity, Mode mode, long time) {
        long detour = random.nextInt(3) == 0 ? 0 : random.nextLong(1 + (scale << random.nextInt(DOUBLINGS)));
        return bench.ripple.canMove(activity)
                && bench.ripple.force(activity, mode, time, detour, FEWEST_STEPS << random.nextInt(DOUBLINGS));
    }
}
