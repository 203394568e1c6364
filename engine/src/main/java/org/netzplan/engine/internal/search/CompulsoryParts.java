package org.netzplan.engine.internal.search;

import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/**
 * The profile of what must run for certain: each activity from its latest start to its earliest finish. It grows as
 * bounds tighten and is undone in reverse, so that the same activities run throughout each of its segments.
 */
final class CompulsoryParts {
    final Profile profile;
    /** By piece of {@link Usage}; empty while {@code from == to}. */
    final long[] from;

    final long[] to;

    private final Usage usage;
    /** For each growth: depth, piece, whether it split a segment at its beginning and at its end. */
    private final IntList grown = new IntList();
    /** For each growth: the stretch that was added. */
    private final LongList stretches = new LongList();

    CompulsoryParts(Network network) {
        usage = network.usage;
        profile = network.available.fork();
        from = new long[usage.lane.length];
        to = new long[usage.lane.length];
    }

    boolean covers(int piece, long time) {
        return from[piece] <= time && time < to[piece];
    }

    /** Adds a stretch that has room and touches the part, and that begins in {@code segment}. */
    void grow(int piece, int segment, long begin, long end, int depth) {
        Skyline skyline = profile.lane(usage.lane[piece]);
        int before = skyline.segments();
        int first = skyline.split(segment, begin);
        int between = skyline.segments();
        skyline.addUpTo(first, end, -usage.need[piece]);
        grown.add(piece << 2 | (between - before) << 1 | (skyline.segments() - between));
        grown.add(depth);
        stretches.add(begin);
        stretches.add(end);
        boolean empty = from[piece] == to[piece];
        from[piece] = empty ? begin : Math.min(from[piece], begin);
        to[piece] = empty ? end : Math.max(to[piece], end);
    }

    void undoTo(int depth) {
        while (!grown.isEmpty() && grown.get(grown.size() - 1) > depth) {
            grown.removeLast();
            int entry = grown.removeLast();
            int piece = entry >> 2;
            long end = stretches.removeLast();
            long begin = stretches.removeLast();
            Skyline skyline = profile.lane(usage.lane[piece]);
            int first = skyline.segmentAt(begin);
            int last = skyline.addUpTo(first, end, usage.need[piece]);
            if ((entry & 1) != 0) {
                skyline.join(last);
            }
            if ((entry & 2) != 0) {
                skyline.join(first);
            }
            if (from[piece] == begin) {
                from[piece] = end;
            } else {
                to[piece] = begin;
            }
        }
    }
}
