package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Lag;

/** Checks the lags that hold for the chosen ways. One into work that is running or finished binds nothing. */
final class LagCheck {
    private final Problem problem;
    private final Lags lags;
    private final Placement placement;
    private final List<String> violations;
    private final long[] excess;

    private LagCheck(Problem problem, Placement placement, List<String> violations) {
        this.problem = problem;
        this.lags = problem.lags();
        this.placement = placement;
        this.violations = violations;
        excess = new long[lags.count];
    }

    /** Returns by how much each lag is broken. */
    static long[] run(Problem problem, Placement placement, List<String> violations, Cancellation cancellation) {
        LagCheck check = new LagCheck(problem, placement, violations);
        Lags lags = problem.lags();
        for (int i = 0; i < lags.count; i++) {
            if (placement.placed[lags.from[i]]
                    && placement.placed[lags.to[i]]
                    && !problem.facts().settles(lags.to[i])) {
                check.check(i);
            }
            cancellation.spend(1);
        }
        return check.excess;
    }

    private void check(int i) {
        Lag lag = lags.get(i);
        int from = lags.from[i];
        int to = lags.to[i];
        int[] ways = placement.entries.way;
        // Stopped work may go on in another way, but reached its earlier points in the one that was in use.
        Fact fact = problem.facts().of(from);
        long past = fact == null ? Clock.NONE : pastPoint(fact, lags.countedIn(i, fact), lag);
        int fromWay = fact != null && past != Clock.NONE ? fact.way() : ways[from];
        if (!lags.holdsFor(i, fromWay, ways[to])) {
            return;
        }
        long begin = past != Clock.NONE ? past : comingPoint(from, lag);
        long end = Lags.toFinish(lag) ? placement.finish[to] : placement.start[to];
        boolean passed = !Lags.toFinish(lag);
        if (lag.getToProgress() != null) {
            long point = lag.getToProgress();
            end = placement.resumingAfter(to, inPlan(to, point));
            passed = point < placement.entries.recipe(to).duration() && (point == 0 || point < done(to));
        }
        long length = placement.openingTimes.of(lags.calendar[i]).between(begin, end);
        if (lag.getMin() != null && length < lag.getMin()) {
            excess[i] = lag.getMin() - length;
            violations.add(describe(lag) + " is " + length + ", below its min " + lag.getMin());
        }
        if (lag.getMax() != null
                && length > lag.getMax()
                && !(passed && problem.facts().of(to) != null)) {
            excess[i] = length - lag.getMax();
            violations.add(describe(lag) + " is " + length + ", above its max " + lag.getMax());
        }
    }

    /** The time of the lag's first end if that is the start or a progress that has been made, or {@link Clock#NONE}. */
    private long pastPoint(Fact fact, int way, Lag lag) {
        Long point = lag.getFromProgress();
        long duration = problem.activities().ways(fact.activity()).get(way).duration();
        if (point == null ? Lags.fromFinish(lag) : point >= duration) {
            return Clock.NONE;
        }
        if (point == null || point == 0) {
            return fact.start();
        }
        // A lag of another way binds only if that is chosen, and then the plan holds what is left in it.
        long done = duration - (way == fact.way() ? placement.leftInUse(fact) : placement.work[fact.activity()]);
        if (point > done) {
            return Clock.NONE;
        }
        WorkingTime hours = placement.openingTimes.of(fact.calendar());
        long worked = hours.between(fact.start(), Math.min(problem.site().now(), fact.finish()));
        return hours.after(fact.start(), Fact.share(worked, point, done));
    }

    private long comingPoint(int from, Lag lag) {
        if (lag.getFromProgress() != null) {
            return placement.completing(from, inPlan(from, lag.getFromProgress()));
        }
        return Lags.fromFinish(lag) ? placement.finish[from] : placement.start[from];
    }

    /** A progress, counted in the work that lies in this plan. */
    private long inPlan(int activity, long point) {
        if (point >= placement.entries.recipe(activity).duration()) {
            return placement.work[activity];
        }
        return point == 0 ? 0 : Math.max(0, point - done(activity));
    }

    private long done(int activity) {
        return placement.entries.recipe(activity).duration() - placement.work[activity];
    }

    private static String describe(Lag lag) {
        return "the " + lag.getType() + " lag from " + quote(lag.getFrom()) + progress(lag.getFromProgress()) + " to "
                + quote(lag.getTo()) + progress(lag.getToProgress())
                + (lag.getCalendar() == null ? "" : " in calendar " + quote(lag.getCalendar()));
    }

    private static String progress(@Nullable Long work) {
        return work == null ? "" : " at progress " + work;
    }
}
