package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.support.Budget;

/** The free capacity of all resources over time. A lane costs nothing until it is first used. */
public final class Profile {
    private final Lanes lanes;
    private final @Nullable Profile base;
    private final @Nullable Skyline[] skylines;

    /** Everything is free. */
    public Profile(Lanes lanes) {
        this(lanes, null);
    }

    private Profile(Lanes lanes, @Nullable Profile base) {
        this.lanes = lanes;
        this.base = base;
        this.skylines = new Skyline[lanes.count];
    }

    /** A profile that begins as this one, which must not change while the fork is in use. */
    public Profile fork() {
        return new Profile(lanes, this);
    }

    public Skyline lane(int lane) {
        Skyline skyline = skylines[lane];
        if (skyline == null) {
            skyline = new Skyline(lanes.guards[lane], lanes.idle[lane]);
            if (base != null) {
                skyline.copyFrom(base.lane(lane));
            }
            skylines[lane] = skyline;
        }
        return skyline;
    }

    /** Makes a fork equal to its base again. */
    public void reset() {
        for (int lane = 0; lane < skylines.length; lane++) {
            Skyline skyline = skylines[lane];
            if (skyline != null) {
                skyline.copyFrom(Objects.requireNonNull(base).lane(lane));
            }
        }
    }

    /** The time from which everything is free, or {@code -NEVER} if it always is. */
    public long end() {
        long end = base == null ? -NEVER : base.end();
        for (Skyline skyline : skylines) {
            if (skyline != null) {
                end = Math.max(end, skyline.from(skyline.segments() - 1));
            }
        }
        return end;
    }

    /** The same profile with time running backwards. */
    Profile mirrored() {
        Profile mirror = new Profile(lanes);
        for (int lane = 0; lane < lanes.count; lane++) {
            Skyline skyline = lane(lane);
            for (int segment = skyline.segments() - 2; segment > 0; segment--) {
                long taken = skyline.free(segment) - lanes.idle[lane];
                mirror.lane(lane).add(-skyline.from(segment + 1), -skyline.from(segment), taken);
            }
        }
        return mirror;
    }

    public void place(Network network, int activity, long start) {
        add(network, activity, start, -1);
    }

    public void remove(Network network, int activity, long start) {
        add(network, activity, start, 1);
    }

    private void add(Network network, int activity, long start, int sign) {
        Usage usage = network.usage;
        for (int piece = usage.begin[activity]; piece < usage.begin[activity + 1]; piece++) {
            long from = start + usage.offset[piece];
            long to = network.timing.plain ? from + usage.length[piece] : network.timing.finish(activity, start);
            lane(usage.lane[piece]).add(from, to, sign * usage.need[piece]);
        }
    }

    /** The first start from {@code time} on that calendars and free capacity allow, or a time past the horizon. */
    public long earliestFit(Network network, int activity, long time, Budget budget) {
        if (network.graph.plain) {
            return fitPieces(network.usage, activity, time, budget);
        }
        long start = network.timing.nextStart(activity, time);
        while (start <= network.horizon && start < NEVER) {
            // No start can fit with its pauses where it does not fit without them.
            long next = fitPieces(network.usage, activity, start, budget);
            if (next == start) {
                next = endOfLastObstacle(network.usage, activity, start, network.timing.finish(activity, start));
            }
            next = Math.max(next, network.graph.keepingOwnLags(activity, start));
            budget.spend(60);
            if (next == start) {
                break;
            }
            start = network.timing.nextStart(activity, next);
        }
        return start;
    }

    /** Whether two activities that each fit where they are put have room for each other when the later one begins. */
    public boolean hasRoomForBoth(Usage usage, int first, long firstStart, int second, long secondStart) {
        long time = Math.max(firstStart, secondStart);
        for (int mine = usage.begin[first]; mine < usage.begin[first + 1]; mine++) {
            if (!usage.covers(mine, time - firstStart)) {
                continue;
            }
            int lane = usage.lane[mine];
            for (int theirs = usage.begin[second]; theirs < usage.begin[second + 1]; theirs++) {
                if (usage.lane[theirs] == lane && usage.covers(theirs, time - secondStart)) {
                    long free = lane(lane).free(lane(lane).segmentAt(time));
                    if (!lanes.fitTogether(lane, free, usage.need[mine], usage.need[theirs])) {
                        return false;
                    }
                }
            }
        }
        return true;
    }

    /** Goes round the pieces until all agree on one start. */
    private long fitPieces(Usage usage, int activity, long time, Budget budget) {
        int first = usage.begin[activity];
        int pieces = usage.begin[activity + 1] - first;
        long start = time;
        for (int agreeing = 0, index = 0; agreeing < pieces; index = index + 1 == pieces ? 0 : index + 1) {
            int piece = first + index;
            long offset = usage.offset[piece];
            long fit =
                    lane(usage.lane[piece]).earliestFit(start + offset, usage.length[piece], usage.need[piece], budget);
            agreeing = fit - offset == start ? agreeing + 1 : 1;
            start = fit - offset;
        }
        return start;
    }

    private long endOfLastObstacle(Usage usage, int activity, long from, long to) {
        long end = from;
        for (int piece = usage.begin[activity]; piece < usage.begin[activity + 1]; piece++) {
            end = Math.max(end, lane(usage.lane[piece]).endOfLastObstacle(from, to, usage.need[piece]));
        }
        return end;
    }
}
