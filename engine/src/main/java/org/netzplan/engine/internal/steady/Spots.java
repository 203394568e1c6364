package org.netzplan.engine.internal.steady;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.move.Board;
import org.netzplan.engine.internal.move.Room;
import org.netzplan.engine.internal.plant.Mode;

/** Finds the place for a lifted activity that is nearest to home; for a fresh one, where it finishes first. */
final class Spots {
    /** @param distance the displacement, or the finish of a fresh activity */
    record Spot(Mode mode, long start, long distance, int changes) {
        boolean isBetterThan(@Nullable Spot other) {
            return other == null || (distance != other.distance ? distance < other.distance : changes < other.changes);
        }
    }

    /** By activity, a finish that is not to be passed. Null for none. */
    long @Nullable [] lastFinish;

    private final Board board;
    private final Anchors anchors;
    private final long[] floor;

    /** @param floor by activity, a start that no plan undercuts */
    Spots(Board board, Anchors anchors, long[] floor) {
        this.board = board;
        this.anchors = anchors;
        this.floor = floor;
    }

    Spot at(int activity, Mode mode, long start) {
        return anchors.isFresh(activity)
                ? new Spot(mode, start, mode.pace.finish(start), mode.way)
                : new Spot(mode, start, anchors.displacement(activity, start), anchors.changes(activity, mode));
    }

    long earliest(int activity, Mode mode, boolean[] tails) {
        return Math.max(floor[activity], board.earliest(activity, mode, tails));
    }

    long latest(int activity, Mode mode, boolean[] heads) {
        long latest = board.latest(activity, mode, heads);
        return lastFinish == null || lastFinish[activity] >= NEVER
                ? latest
                : Math.min(latest, mode.pace.lastStartToFinishBy(lastFinish[activity]));
    }

    /** The best in one of the modes that keeps the lags from those tails and to those heads, or else the rival. */
    @Nullable
    Spot best(int activity, List<Mode> modes, Room room, boolean[] tails, boolean[] heads, @Nullable Spot rival) {
        boolean fresh = anchors.isFresh(activity);
        Spot best = rival;
        for (Mode mode : modes) {
            if (best != null && !fresh && best.distance() == 0 && best.changes() == 0) {
                break;
            }
            long from = earliest(activity, mode, tails);
            long to = latest(activity, mode, heads);
            long target = anchors.startOr(activity, from);
            if (best != null) {
                from = fresh ? from : Math.max(from, target - best.distance());
                to = Math.min(to, fresh ? best.distance() - mode.pace.duration() : target + best.distance());
            }
            long start = from > to ? Room.NOWHERE : room.nearest(activity, mode, target, from, to);
            if (start != Room.NOWHERE) {
                Spot spot = at(activity, mode, start);
                best = spot.isBetterThan(best) ? spot : best;
            }
        }
        return best;
    }
}
