package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Skyline;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;

/**
 * Explains a push of {@link Timetabling}: other activities fill one resource throughout a stretch that the pushed one
 * would touch. Its own literal comes first. The stretch is as short as the needed bound allows, and often a single point.
 */
final class Overload implements Reason {
    private final Network network;
    private final Timing timing;
    private final Usage usage;
    private final Trail trail;
    private final CompulsoryParts parts;
    private final Groups piecesByLane;
    private final int[] activityOf;
    private final Budget budget;
    /** The activities in the way, by the event since which they are: earliest first. */
    private final int[] blockers;

    private final int[] since;
    private final long[] amounts;

    Overload(
            Network network, Trail trail, CompulsoryParts parts, Groups piecesByLane, int[] activityOf, Budget budget) {
        this.network = network;
        this.timing = network.timing;
        this.usage = network.usage;
        this.trail = trail;
        this.parts = parts;
        this.piecesByLane = piecesByLane;
        this.activityOf = activityOf;
        this.budget = budget;
        blockers = new int[network.size];
        since = new int[network.size];
        amounts = new long[network.size];
    }

    @Override
    public long impliedAnyway(int event) {
        long met = trail.detail[event];
        int side = trail.side[event];
        return (side & 1) == 0 ? met + 1 : -timing.lastStartToFinishBy(side / 2, met);
    }

    @Override
    public void explain(int event, long needed, Literals into) {
        int side = trail.side[event];
        int activity = side / 2;
        long first = trail.detail[event];
        long last = first;
        if ((side & 1) == 0) {
            last = Math.max(last, needed - 1);
            into.add(side, firstStartRunningAt(activity, first));
        } else {
            first = Math.min(first, timing.finish(activity, 1 - needed) - 1);
            into.add(side, -last);
        }
        int piece = trail.reference[event] / Long.SIZE;
        int lane = usage.lane[piece];
        long guard = 1L << trail.reference[event] % Long.SIZE;
        Skyline available = network.available.lane(lane);
        long room = usage.lanes.amount(lane, guard, available.free(available.segmentAt(first)))
                - usage.lanes.amount(lane, guard, usage.need[piece]);
        int count = findBlockers(event, piece, guard, first, last);
        long spare = -room - 1;
        for (int i = 0; i < count; i++) {
            spare += amounts[i];
        }
        // Leaving out the latest ones lets the search jump back further.
        for (int i = count - 1; i >= 0; i--) {
            if (amounts[i] <= spare) {
                spare -= amounts[i];
            } else {
                into.add(Trail.upperSide(blockers[i]), -first);
                into.add(Trail.lowerSide(blockers[i]), firstStartRunningAt(blockers[i], last));
            }
        }
    }

    /** As a bound of the pushed side: from where on other capacity is reserved than the explanation counts on. */
    long nextChangeOfReservations(int event) {
        int side = trail.side[event];
        Skyline available = network.available.lane(usage.lane[trail.reference[event] / Long.SIZE]);
        int segment = available.segmentAt(trail.detail[event]);
        return (side & 1) == 0
                ? Math.min(NEVER, available.from(segment + 1))
                : timing.duration[side / 2] - Math.max(-NEVER, available.from(segment));
    }

    private long firstStartRunningAt(int activity, long time) {
        return timing.lastStartToFinishBy(activity, time) + 1;
    }

    private int findBlockers(int event, int pushed, long guard, long first, long last) {
        int lane = usage.lane[pushed];
        int count = 0;
        for (int at = piecesByLane.begin[lane]; at < piecesByLane.begin[lane + 1]; at++) {
            int piece = piecesByLane.items[at];
            if (parts.from[piece] > first || parts.to[piece] <= last || piece == pushed) {
                continue;
            }
            int activity = activityOf[piece];
            long amount = usage.lanes.amount(lane, guard, usage.need[piece]);
            int inTheWaySince = Math.max(
                    trail.eventOf(Trail.upperSide(activity), -first),
                    trail.eventOf(Trail.lowerSide(activity), firstStartRunningAt(activity, last)));
            if (amount > 0 && inTheWaySince < event) {
                int place = count++;
                for (; place > 0 && since[place - 1] > inTheWaySince; place--) {
                    blockers[place] = blockers[place - 1];
                    since[place] = since[place - 1];
                    amounts[place] = amounts[place - 1];
                }
                blockers[place] = activity;
                since[place] = inTheWaySince;
                amounts[place] = amount;
            }
        }
        budget.spend(60 + 2L * (piecesByLane.begin[lane + 1] - piecesByLane.begin[lane]) + 30L * count);
        return count;
    }
}
