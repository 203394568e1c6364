package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.Schedule;

/** Checks a schedule against every rule of its request. It trusts nothing in the schedule, and lists all that is wrong. */
public final class Verifier {
    private static final int VIOLATIONS_SHOWN = 5;

    private final List<String> violations = new ArrayList<>();
    private final long[] peaks;

    private Verifier(Problem problem, Schedule schedule, Cancellation cancellation) {
        Placement placement = new Placement(problem, schedule, violations, cancellation);
        Lags lags = problem.lags();
        for (int i = 0; i < lags.count; i++) {
            if (placement.placed[lags.from[i]] && placement.placed[lags.to[i]]) {
                checkLag(lags, i, placement);
            }
            cancellation.spend(1);
        }
        peaks = LoadCheck.run(problem, placement, violations, cancellation);
        FigureCheck.run(problem, schedule, placement, violations);
    }

    /** All that is wrong with a schedule from anywhere. */
    public static List<String> violations(Problem problem, Schedule schedule) {
        return new Verifier(problem, schedule, Cancellation.never()).violations;
    }

    /** Passes on a schedule of our own. A violation is a fault in Netzplan, and an {@link IllegalStateException}. */
    public static VerifiedSchedule accept(Problem problem, Schedule schedule, Cancellation cancellation) {
        Verifier verifier = new Verifier(problem, schedule, cancellation);
        List<String> violations = verifier.violations;
        if (!violations.isEmpty()) {
            throw new IllegalStateException("the schedule failed the verifier: "
                    + String.join("; ", violations.subList(0, Math.min(VIOLATIONS_SHOWN, violations.size()))));
        }
        return new VerifiedSchedule(schedule, resource -> verifier.peaks[resource]);
    }

    private void checkLag(Lags lags, int i, Placement placement) {
        Lag lag = lags.get(i);
        int from = lags.from[i];
        int to = lags.to[i];
        long begin = Lags.fromFinish(lag) ? placement.finish[from] : placement.start[from];
        if (lag.getFromProgress() != null) {
            begin = placement.completing(from, lag.getFromProgress());
        }
        long end = Lags.toFinish(lag) ? placement.finish[to] : placement.start[to];
        if (lag.getToProgress() != null) {
            end = placement.resumingAfter(to, lag.getToProgress());
        }
        long length = placement.between(begin, end, lags.calendar[i]);
        if (lag.getMin() != null && length < lag.getMin()) {
            violations.add(describe(lag) + " is " + length + ", below its min " + lag.getMin());
        }
        if (lag.getMax() != null && length > lag.getMax()) {
            violations.add(describe(lag) + " is " + length + ", above its max " + lag.getMax());
        }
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
