package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/**
 * Keeps each activity out of the stretches where the compulsory parts of others leave it no room (timetable
 * propagation). Only activities whose bounds changed, or whose ends lie where the profile changed, are looked at.
 */
final class Timetabling {
    private final Trail trail;
    private final Timing timing;
    private final Usage usage;
    private final Budget budget;
    private final CompulsoryParts parts;
    private final Groups piecesByLane;
    private final int[] activityOf;
    private final IntList changed = new IntList();
    /** By side. */
    private final boolean[] isChanged;

    private final IntList grownLanes = new IntList();
    private final long[] grownFrom;
    private final long[] grownTo;

    final Overload reason;

    Timetabling(Network network, Trail trail, Budget budget) {
        this.trail = trail;
        this.timing = network.timing;
        this.usage = network.usage;
        this.budget = budget;
        parts = new CompulsoryParts(network);
        piecesByLane = new Groups(usage.lanes.count, usage.lane, usage.lane.length);
        activityOf = usage.activityOfEachPiece();
        isChanged = new boolean[2 * network.size];
        grownFrom = Indices.filled(usage.lanes.count, NEVER);
        grownTo = Indices.filled(usage.lanes.count, -NEVER);
        reason = new Overload(network, trail, parts, piecesByLane, activityOf, budget);
    }

    void notice(int side) {
        if (side < isChanged.length && !isChanged[side]) {
            isChanged[side] = true;
            changed.add(side);
        }
    }

    void undoTo(int depth) {
        parts.undoTo(depth);
    }

    /** Call after a conflict too: what was noticed until then is undone. */
    void forgetChanges() {
        while (!changed.isEmpty()) {
            isChanged[changed.removeLast()] = false;
        }
        while (!grownLanes.isEmpty()) {
            int lane = grownLanes.removeLast();
            grownFrom[lane] = NEVER;
            grownTo[lane] = -NEVER;
        }
    }

    boolean propagate() {

        boolean consistent = growParts() && sweep();
        forgetChanges();

        return consistent;
    }

    private boolean growParts() {
        for (int i = 0; i < changed.size(); i++) {
            int activity = changed.get(i) / 2;
            long begin = trail.upper(activity);
            long end = timing.finish(activity, trail.lower(activity));
            for (int piece = usage.begin[activity]; begin < end && piece < usage.begin[activity + 1]; piece++) {
                boolean fits = parts.from[piece] == parts.to[piece]
                        ? grow(piece, begin, end)
                        : grow(piece, begin, parts.from[piece]) && grow(piece, parts.to[piece], end);
                if (!fits) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean grow(int piece, long begin, long end) {
        if (begin == end) {
            return true;
        }
        int lane = usage.lane[piece];
        Skyline skyline = parts.profile.lane(lane);
        int first = skyline.segmentAt(begin);
        for (int segment = first; skyline.from(segment) < end; segment++) {
            long shortage = skyline.shortage(segment, usage.need[piece]);
            if (shortage != 0) {
                long from = Math.max(begin, skyline.from(segment));
                long middle = from + (Math.min(end, skyline.from(segment + 1)) - from) / 2;
                return push(Trail.lowerSide(activityOf[piece]), middle + 1, piece, shortage, middle);
            }
        }
        parts.grow(piece, first, begin, end, trail.depth);
        if (grownFrom[lane] == NEVER) {
            grownLanes.add(lane);
        }
        grownFrom[lane] = Math.min(grownFrom[lane], begin);
        grownTo[lane] = Math.max(grownTo[lane], end);
        budget.spend(130);
        return true;
    }

    private boolean sweep() {
        for (int i = 0; i < grownLanes.size(); i++) {
            if (!sweepLane(grownLanes.get(i))) {
                return false;
            }
        }
        for (int i = 0; i < changed.size(); i++) {
            int activity = changed.get(i) / 2;
            boolean lower = changed.get(i) == Trail.lowerSide(activity);
            for (int piece = usage.begin[activity]; piece < usage.begin[activity + 1]; piece++) {
                if (!trail.isFixed(activity) && !(lower ? pushLater(piece) : pushEarlier(piece))) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean sweepLane(int lane) {
        long from = grownFrom[lane];
        long to = grownTo[lane];
        for (int at = piecesByLane.begin[lane]; at < piecesByLane.begin[lane + 1]; at++) {
            int piece = piecesByLane.items[at];
            int activity = activityOf[piece];
            long earliest = trail.lower(activity);
            long latest = trail.upper(activity);
            if (earliest >= to || earliest == latest) {
                continue;
            }
            if (timing.finish(activity, earliest) > from
                    && !isChanged[Trail.lowerSide(activity)]
                    && !pushLater(piece)) {
                return false;
            }
            if (latest < to
                    && timing.finish(activity, latest) > from
                    && !isChanged[Trail.upperSide(activity)]
                    && !pushEarlier(piece)) {
                return false;
            }
        }
        budget.spend((timing.plain ? 4L : 25L) * (piecesByLane.begin[lane + 1] - piecesByLane.begin[lane]));
        return true;
    }

    private boolean pushLater(int piece) {
        int activity = activityOf[piece];
        Skyline skyline = parts.profile.lane(usage.lane[piece]);
        long finish = timing.finish(activity, trail.lower(activity));
        budget.spend(30);
        for (int segment = skyline.segmentAt(trail.lower(activity));
                skyline.from(segment) < finish && !trail.isFull();
                segment++) {
            long shortage = skyline.shortage(segment, usage.need[piece]);
            if (shortage != 0 && !parts.covers(piece, skyline.from(segment))) {
                long start = skyline.from(segment + 1);
                if (!push(Trail.lowerSide(activity), start, piece, shortage, Math.min(finish, start) - 1)) {
                    return false;
                }
                finish = timing.finish(activity, start);
            }
        }
        return true;
    }

    private boolean pushEarlier(int piece) {
        int activity = activityOf[piece];
        Skyline skyline = parts.profile.lane(usage.lane[piece]);
        long start = trail.upper(activity);
        budget.spend(30);
        int last = skyline.segmentAt(timing.finish(activity, start) - 1);
        for (int segment = last; skyline.from(segment + 1) > start && !trail.isFull(); segment--) {
            long shortage = skyline.shortage(segment, usage.need[piece]);
            if (shortage != 0 && !parts.covers(piece, skyline.from(segment))) {
                long met = Math.max(start, skyline.from(segment));
                start = timing.lastStartToFinishBy(activity, skyline.from(segment));
                if (!push(Trail.upperSide(activity), -start, piece, shortage, met)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** @param met a time in the obstacle at which the activity would run */
    private boolean push(int side, long value, int piece, long shortage, long met) {
        budget.spend(10);
        return trail.raise(side, value, Trail.TIMETABLE, piece * Long.SIZE + Long.numberOfTrailingZeros(shortage), met);
    }
}
