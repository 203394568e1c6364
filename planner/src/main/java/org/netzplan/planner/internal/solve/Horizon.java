package org.netzplan.planner.internal.solve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;

/**
 * How far calendars must be followed. The engine only looks at schedules that end by its horizon, so what it proves
 * holds outright only if no schedule needs more time.
 *
 * <p>Let an activity's extent be its own span in its slowest way, plus the longest lag that counts from it, plus the
 * longest changeover that can follow it. In any schedule, extents that overlap form clusters, and a lag or a changeover
 * between two clusters is kept as long as they keep their order. After the last release, reservation, receipt, holiday,
 * overtime and downtime, each cluster can move back to the first place behind the one before it where the calendars run
 * the same. That delays nothing, and leaves a schedule of all extents plus one gap for each cluster.
 */
final class Horizon {
    /** A cluster this short holds at most one clock change, which comes again within a year. */
    private static final int WEEKS_WITH_ONE_CHANGE = 15;
    /** A cluster shorter than a year meets the same clock changes again within 40 years. */
    private static final int WEEKS_UNTIL_YEAR_REPEATS = 41 * 53;

    private static final int WEEKS_PER_YEAR = 52;
    /** Holidays and reservations further ahead only lengthen the horizon if the project does not fit otherwise. */
    private static final int WEEKS_AHEAD = 10 * WEEKS_PER_YEAR;

    /** A horizon that makes every proof hold is taken from the outset if it is no longer than this. */
    private static final int AFFORDABLE_WEEKS = 60 * WEEKS_PER_YEAR;
    /** The stretches that are followed at first, unless the load calls for more. */
    private static final int FIRST_STRETCHES = 300_000;
    /** Those that the engine may have to work out for members of pools. */
    private static final int MOST_STRETCHES = 4 * Limits.STRETCHES;
    /** How much longer a schedule may well be than the work of its busiest resource. */
    private static final int ROOM_FOR_WAITS = 3;

    final long first;
    final long last;
    final Rhythms rhythms;

    private final Problem problem;
    /** After which the hours repeat, clock changes aside. Without shifts that is at once. */
    private final long week;

    private final long settled;
    /** By resource, the span of its longest changeover. */
    private final double[] changeovers;

    private final long modest;

    Horizon(Problem problem, Cancellation cancellation) {
        this.problem = problem;
        week = problem.calendars().hasShifts() ? problem.clock().week() : 1;
        first = problem.firstTime();
        settled = Math.max(
                first,
                Math.max(problem.calendars().settled(), problem.materials().lastDelivery()));
        rhythms = new Rhythms(problem, first, cancellation);
        changeovers = new double[problem.resources().count];
        Arrays.setAll(changeovers, this::changeoverSpan);
        long followed = problem.calendars().lastTime(first);
        modest = (long) Math.min((double) followed, byLoad());
        last = (long) Math.min((double) followed, (double) modest + lasting(MOST_STRETCHES, rhythms.combinedShifts()));
    }

    private double changeoverSpan(int resource) {
        ChangeoverTable table = problem.resources().changeovers(resource);
        int calendar = problem.resources().calendar[resource];
        boolean closesForGood =
                calendar != Calendars.ALWAYS && rhythms.of(calendar).longest() == 0;
        return table == null || closesForGood ? 0 : rhythms.span(table.longest(), calendar);
    }

    /** For how long so many stretches last, which without any shifts is for ever. */
    private double lasting(int stretches, double shiftsPerWeek) {
        return (double) week * stretches / shiftsPerWeek;
    }

    /** Ample room for the work of the busiest resource, or more if that costs little. */
    private double byLoad() {
        double shifts = rhythms.combinedShifts() + (double) problem.calendars().shiftsPerWeek();
        double busiest = Workload.busiest(problem, rhythms);
        double needed = (double) (lastWanted() + Calendars.WEEKS_OF_ALL_PATTERNS * week) + ROOM_FOR_WAITS * busiest;
        return Math.max(needed, (double) first + lasting(FIRST_STRETCHES, shifts));
    }

    /** The horizon to try first. It is short where many hours differ, as each pair of members of two pools can. */
    long initial() {
        return Math.min(modest, generous());
    }

    /** Whether it costs little to follow the calendars so far. */
    boolean affords(long time) {
        return time <= modest && (!problem.calendars().hasShifts() || time <= first + AFFORDABLE_WEEKS * week);
    }

    /** Room to do everything in a row, with a week's wait for each activity, and a year more. */
    long generous() {
        int[] all = everyActivity();
        long begin = lastWanted();
        long far = problem.calendars().hasShifts() ? begin + WEEKS_AHEAD * week : last;
        begin = Math.max(begin, Math.min(settled, far));
        for (Resources.Booking booking : problem.resources().bookings) {
            begin = Math.max(begin, Math.min(booking.to(), far));
        }
        double waits = (double) (all.length + Calendars.WEEKS_OF_ALL_PATTERNS) * (double) week;
        return (long) Math.min(
                (double) last,
                (double) begin
                        + firstChangeover()
                        + sum(all, extents(problem.lags().bounds(), false))
                        + waits);
    }

    private double firstChangeover() {
        return Arrays.stream(changeovers).max().orElse(0);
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
        return (long) Math.ceil(Math.min(movingAll, movingFree) + firstChangeover() + sum(activities, extents));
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
        double[] ofPool = new double[problem.pools().count];
        Arrays.setAll(ofPool, pool -> Arrays.stream(problem.pools().members(pool))
                .mapToDouble(member -> changeovers[member])
                .max()
                .orElse(0));
        for (int bound : bounds) {
            long least = lags.least(bound);
            if (least > 0 || leeway) {
                int owner = least > 0 ? lags.tail(bound) : lags.head(bound);
                extents[owner] = Math.max(extents[owner], rhythms.span(Math.abs(least) + 1, lags.calendar[bound / 2]));
            }
        }
        for (int i = 0; i < activities.count; i++) {
            double longest = 0;
            for (Recipe way : activities.ways(i)) {
                double own = activities.get(i).getPausable()
                        ? rhythms.span(way.duration(), way.needs())
                        : (double) way.duration();
                longest = Math.max(longest, own + changeoverAfter(way.needs(), ofPool));
            }
            extents[i] += 1 + longest;
        }
        return extents;
    }

    private double changeoverAfter(Needs needs, double[] ofPool) {
        double longest = 0;
        for (int resource : needs.resources) {
            longest = Math.max(longest, changeovers[resource]);
        }
        for (int pool : needs.pools) {
            longest = Math.max(longest, ofPool[pool]);
        }
        return longest;
    }

    /** The last release, or the last time that work leans to as far as that is worth following. */
    private long lastWanted() {
        long release = lastRelease(everyActivity());
        long far = problem.calendars().hasShifts() ? release + WEEKS_AHEAD * week : Long.MAX_VALUE;
        return Math.max(release, Math.min(far, Leanings.reach(problem)));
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
