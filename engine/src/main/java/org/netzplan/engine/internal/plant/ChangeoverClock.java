package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Changeovers;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.support.LongList;

/** The time in which one machine can be changed over: open, unreserved, and from now on. */
public final class ChangeoverClock {
    public final Changeovers changeovers;
    /** Open and unreserved time, also before now; null if that is all time. */
    public final @Nullable WorkCalendar hours;

    private final long now;

    ChangeoverClock(Resource machine, Changeovers changeovers, long now) {
        this.changeovers = changeovers;
        this.now = now;
        WorkCalendar open = machine.calendar();
        WorkCalendar unreserved = unreserved(machine.reservations());
        hours = open == null ? unreserved : unreserved == null ? open : open.and(unreserved);
    }

    private static @Nullable WorkCalendar unreserved(List<Resource.Reservation> reservations) {
        LongList opens = new LongList();
        LongList closes = new LongList();
        long free = -NEVER / 4;
        for (Resource.Reservation reservation : reservations.stream()
                .filter(taken -> taken.amount() > 0 && taken.from() < taken.to())
                .sorted(Comparator.comparingLong(Resource.Reservation::from))
                .toList()) {
            if (reservation.from() > free) {
                opens.add(free);
                closes.add(reservation.from());
            }
            free = Math.max(free, reservation.to());
        }
        opens.add(free);
        closes.add(NEVER / 4);
        return opens.size() == 1 ? null : new WorkCalendar(opens.toArray(), closes.toArray());
    }

    /** When the machine is ready, if it is free from that time and needs so long. */
    public long ready(long free, long duration) {
        if (duration == 0) {
            return free;
        }
        long begin = Math.max(free, now);
        return hours == null ? begin + duration : hours.firstTimeWith(hours.workBefore(begin) + duration);
    }

    /** The last time at which a changeover that takes time can begin, for the machine to be ready by then. */
    public long lastBegin(long ready, long duration) {
        return hours == null ? ready - duration : hours.lastTimeWith(hours.workBefore(ready) - duration);
    }

    /** As a lag, which holds together with the bound {@code ready(-NEVER, duration)} on the second activity. */
    public Lag asLag(int first, Moment finish, int second, long duration) {
        return new Lag(first, finish, second, Moment.START, duration, duration == 0 ? null : hours);
    }
}
