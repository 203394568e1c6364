package org.netzplan.planner.internal.request;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;

/**
 * What an actual says of an activity.
 *
 * @param place where the request lists it
 * @param finish {@link Clock#NONE} unless it has finished
 * @param way the one in use
 * @param held the resources that are known to be in use. For running work these include a member of each pool
 * @param calendar the hours in which it works: a combination of {@link Calendars}, or {@link Calendars#ALWAYS}
 * @param remaining the working time that is left of that way, or {@link #NOT_GIVEN}
 * @param remainingOfEach the same for every way where a quantity tells it, otherwise empty
 */
public record Fact(
        int place,
        int activity,
        long start,
        long finish,
        boolean stopped,
        int way,
        Needs held,
        int calendar,
        long remaining,
        List<Long> remainingOfEach) {

    public static final long NOT_GIVEN = -1;

    public boolean finished() {
        return finish != Clock.NONE;
    }

    public boolean running() {
        return !finished() && !stopped;
    }

    public String path() {
        return "actuals[" + place + "]";
    }

    /** What is left in another way, if so much is left in the one in use: without a quantity, the same share. */
    public long leftIn(int other, List<Recipe> ways, long left) {
        if (!remainingOfEach.isEmpty()) {
            return remainingOfEach.get(other);
        }
        long whole = ways.get(way).duration();
        return other == way || whole == 0
                ? left
                : Math.min(Limits.TIME, share(ways.get(other).duration(), left, whole));
    }

    /** {@code amount * part / whole}, rounded up. */
    public static long share(long amount, long part, long whole) {
        return BigDecimal.valueOf(amount)
                .multiply(BigDecimal.valueOf(part))
                .divide(BigDecimal.valueOf(whole), 0, RoundingMode.CEILING)
                .min(BigDecimal.valueOf(Long.MAX_VALUE))
                .longValueExact();
    }
}
