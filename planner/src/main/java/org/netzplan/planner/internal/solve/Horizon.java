package org.netzplan.planner.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Stretches;

/**
 * How far calendars must be followed. The engine only looks at schedules that end by its horizon, so what it proves
 * holds outright only if no schedule needs more time.
 *
 * <p>Let an activity's extent be its own span plus the longest lag that counts from it. In any schedule, extents that
 * overlap form clusters, and a lag between two clusters is kept as long as they keep their order. After the last
 * release, reservation and holiday, each cluster can move back to the first place behind the one before it where the
 * calendars run the same. That delays nothing, and leaves a schedule of all extents plus one gap for each cluster.
 */
final class Horizon {
    /** A cluster this short holds at most one clock change, which comes again within a year. */
    private static final int WEEKS_WITH_ONE_CHANGE = 15;
    /** A cluster shorter than a year meets the same clock changes again within 40 years. */
    private static final int WEEKS_UNTIL_YEAR_REPEATS = 41 * 53;

    private static final int WEEKS_PER_YEAR = 52;
    /** Holidays and reservations further ahead only lengthen the horizon if the project does not fit otherwise. */
    private static final int WEEKS_AHEAD = 10 * WEEKS_PER_YEAR;

    final long first;
    final long last;

    private final Problem problem;
    private final long week;
    private final long settled;
    private final long sampleEnd;
    private final Rhythm[] rhythms;

    Horizon(Problem problem, Cancellation cancellation) {
        this.problem = problem;
        week = problem.clock().week();
        first = problem.firstTime();
        last = problem.calendars().lastTime(first);
        settled = Math.max(first, problem.calendars().settled());
        sampleEnd = settled + Calendars.WEEKS_OF_ALL_PATTERNS * week;
        Stretches[] sample = sample(cancellation);
        rhythms = new Rhythm[sample.length];
        Arrays.setAll(rhythms, i -> Rhythm.of(sample[i], settled, sampleEnd, week));
    }

    /** The hours of each combination without holidays, over long enough to show every clock change. */
    Stretches[] sample(Cancellation cancellation) {
        return problem.calendars().expand(settled, sampleEnd, cancellation);
    }

    Rhythm rhythm(int combination) {
        return rhythms[combination];
    }

    /** Room to do everything in a row, with a week's wait for each activity, and a year more. */
    long generous() {
        int[] all = everyActivity();
        long begin = lastRelease(all);
        long far = begin + WEEKS_AHEAD * week;
        begin = Math.max(begin, Math.min(settled, far));
        for (Resources.Booking booking : problem.resources().bookings) {
            begin = Math.max(begin, Math.min(booking.to(), far));
        }
        double waits = (double) (all.length + Calendars.WEEKS_OF_ALL_PATTERNS) * (double) week;
        return (long) Math.min(
                (double) last, (double) begin + sum(all, extents(problem.lags().bounds(), false)) + waits);
    }

    /** If the whole project has a schedule, it has one that delays nothing and ends by this time. */
    long enoughForAll() {
        return enough(everyActivity(), problem.lags().bounds(), resource -> true);
    }

    /** The same for a part, with its lags given as in {@link Lags#bounds}. */
    long enough(int[] activities, int[] bounds, IntPredicate hasResource) {
        long begin = Math.max(settled, lastRelease(activities));
        for (Resources.Booking booking : problem.resources().bookings) {
            if (hasResource.test(booking.resource())) {
                begin = Math.max(begin, booking.to());
            }
        }
        double[] extents = extents(bounds, true);
        int[] limited = Arrays.stream(activities).filter(i -> limit(i) <= last).toArray();
        long lastLimit =
                Arrays.stream(limited).mapToLong(i -> limit(i) + 1).max().orElse(begin);
        BitSet held = Ties.heldBackBy(problem, limited, bounds);
        int[] free = Arrays.stream(activities).filter(i -> !held.get(i)).toArray();
        // What a pin or a deadline holds back lies in clusters that begin before it, and these need not move.
        double movingAll = (double) begin + gaps(activities, extents, bounds);
        double movingFree = (double) Math.max(begin, lastLimit) + gaps(free, extents, bounds);
        return (long) Math.ceil(Math.min(movingAll, movingFree) + sum(activities, extents));
    }

    private long limit(int activity) {
        return Math.min(problem.activities().pin[activity], problem.activities().deadline[activity]);
    }

    private double gaps(int[] moving, double[] extents, int[] bounds) {
        return gap(sum(moving, extents))
                * (Ties.holdTogether(problem, moving, bounds) ? Math.min(1, moving.length) : moving.length);
    }

    private static double sum(int[] members, double[] extents) {
        double sum = 0;
        for (int i : members) {
            sum += extents[i];
        }
        return sum;
    }

    private double gap(double clusterLength) {
        double weeks = clusterLength / (double) week;
        if (!problem.calendars().clocksChangeForEver()) {
            return (double) week;
        }
        if (weeks > WEEKS_PER_YEAR - 1) {
            return Double.POSITIVE_INFINITY;
        }
        return (double)
                (week * (weeks <= WEEKS_WITH_ONE_CHANGE ? Calendars.WEEKS_OF_ALL_PATTERNS : WEEKS_UNTIL_YEAR_REPEATS));
    }

    /** With {@code leeway}, the time that a lag allows between two activities counts too, not only what it demands. */
    private double[] extents(int[] bounds, boolean leeway) {
        Activities activities = problem.activities();
        Lags lags = problem.lags();
        double[] extents = new double[activities.count];
        for (int bound : bounds) {
            long least = lags.least(bound);
            if (least > 0 || leeway) {
                int owner = least > 0 ? lags.tail(bound) : lags.head(bound);
                extents[owner] = Math.max(extents[owner], span(Math.abs(least) + 1, lags.calendar[bound / 2]));
            }
        }
        for (int i = 0; i < activities.count; i++) {
            int calendar = activities.get(i).getPausable() ? activities.calendar[i] : Calendars.ALWAYS;
            extents[i] += 1 + span(activities.duration[i], calendar);
        }
        return extents;
    }

    private double span(long work, int calendar) {
        return calendar == Calendars.ALWAYS ? (double) work : rhythms[calendar].span(work);
    }

    private long lastRelease(int[] members) {
        long latest = first;
        for (int i : members) {
            latest = Math.max(latest, problem.activities().release[i]);
        }
        return latest + 1;
    }

    private int[] everyActivity() {
        return IntStream.range(0, problem.activities().count).toArray();
    }
}
