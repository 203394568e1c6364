package org.netzplan.planner.internal.verify;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;

/** Checks a schedule against every rule of its request. It trusts nothing in the schedule, and lists all that is wrong. */
public final class Verifier {
    private static final int VIOLATIONS_SHOWN = 5;

    private final List<String> violations = new ArrayList<>();
    private final List<ResourceUse> uses;

    private Verifier(Problem problem, Schedule schedule, Cancellation cancellation) {
        Placement placement = new Placement(problem, schedule, violations, cancellation);
        LagCheck.run(problem, placement, violations, cancellation);
        long[] peaks = LoadCheck.run(problem, placement, violations, cancellation);
        ChangeoverCheck.run(problem, schedule, placement, violations, cancellation);
        MaterialCheck.run(problem, placement, violations, cancellation);
        uses = Utilisation.of(problem, placement, peaks);
        FigureCheck.run(problem, schedule, placement, violations);
        MovementCheck.run(problem, schedule, placement.entries, violations);
        ReasonCheck.run(problem, schedule, placement.entries, violations);
    }

    /** All that is wrong with a schedule from anywhere. */
    public static List<String> violations(Problem problem, Schedule schedule) {
        return new Verifier(problem, schedule, Cancellation.never()).violations;
    }

    /** By how much a schedule breaks each lag, with 0 for those that it keeps. */
    public static long[] excessOfLags(Problem problem, Schedule schedule, Cancellation cancellation) {
        List<String> unread = new ArrayList<>();
        return LagCheck.run(problem, new Placement(problem, schedule, unread, cancellation), unread, cancellation);
    }

    /** Passes on a schedule of our own. A violation is a fault in Netzplan, and an {@link IllegalStateException}. */
    public static VerifiedSchedule accept(Problem problem, Schedule schedule, Cancellation cancellation) {
        Verifier verifier = new Verifier(problem, schedule, cancellation);
        List<String> violations = verifier.violations;
        if (!violations.isEmpty()) {
            throw new IllegalStateException("the schedule failed the verifier: "
                    + String.join("; ", violations.subList(0, Math.min(VIOLATIONS_SHOWN, violations.size()))));
        }
        return new VerifiedSchedule(schedule, verifier.uses);
    }
}
