package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.Hold;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/**
 * Checks that reasons name what can be a reason. It leaves their times alone, so that a schedule in which someone has
 * used a float still passes.
 */
final class ReasonCheck {
    private final Problem problem;
    private final Entries entries;
    private final List<String> violations;

    private ReasonCheck(Problem problem, Entries entries, List<String> violations) {
        this.problem = problem;
        this.entries = entries;
        this.violations = violations;
    }

    static void run(Problem problem, Schedule schedule, Entries entries, List<String> violations) {
        ReasonCheck check = new ReasonCheck(problem, entries, violations);
        int position = 0;
        for (ScheduledActivity entry : schedule.getActivities()) {
            if (entry.getFloat() != null && entry.getFloat() < 0) {
                violations.add(quote(entry.getId()) + " has the float " + entry.getFloat() + ", which is below 0");
            }
            if (entry.getHeldBy() != null) {
                check.hold(entry, entry.getHeldBy(), position);
            }
            position++;
        }
        schedule.getOrders().forEach(check::delays);
    }

    private void hold(ScheduledActivity entry, Hold hold, int position) {
        boolean inPlace = position < problem.activities().count
                && problem.activities().id(position).equals(entry.getId());
        int activity = inPlace ? position : problem.activities().find(entry.getId());
        if (activity < 0 || !entries.placed[activity]) {
            return;
        }
        boolean onResource = hold.getKind() == CauseKind.RESOURCE || hold.getKind() == CauseKind.CHANGEOVER;
        int resource = onResource && hold.getId() != null ? problem.resources().find(hold.getId()) : -1;
        int behind = hold.getBehind() == null ? -1 : problem.activities().find(hold.getBehind());
        if (onResource ? !holds(activity, resource) : !names(hold.getKind(), hold.getId())) {
            entries.violate(activity, "has the hold " + cause(hold.getKind(), hold.getId()) + ", which cannot hold it");
        } else if (hold.getBehind() != null && (behind < 0 || (onResource && !holds(behind, resource)))) {
            entries.violate(activity, "has the hold behind " + quote(hold.getBehind()) + ", which is not in its way");
        }
    }

    /** What is wrong with an activity that is not placed has been said. */
    private boolean holds(int activity, int resource) {
        boolean found = !entries.placed[activity];
        for (int i = 0; !found && i < entries.resources[activity].length; i++) {
            found = entries.resources[activity][i] == resource;
        }
        return found;
    }

    private void delays(ScheduledOrder order) {
        long most = Long.MAX_VALUE;
        for (Delay delay : Absent.asEmpty(order.getDelays())) {
            if (delay.getAmount() <= 0 || delay.getAmount() > most || !names(delay.getKind(), delay.getId())) {
                violations.add("order " + quote(order.getId()) + " has the delay "
                        + cause(delay.getKind(), delay.getId()) + " of " + delay.getAmount()
                        + ", but delays name a cause, are above 0 and come largest first");
            }
            most = delay.getAmount();
        }
    }

    /** Whether the id is one of those that the kind has. */
    private boolean names(CauseKind kind, @Nullable String id) {
        return switch (kind) {
            case LAG, WORK -> id != null && problem.activities().find(id) >= 0;
            case RESOURCE, CHANGEOVER -> id != null && problem.resources().find(id) >= 0;
            case CALENDAR -> id == null || problem.resources().find(id) >= 0;
            case MATERIAL -> id != null && problem.materials().find(id) >= 0;
            case NOW, RELEASE, PIN, CHOICE, UNKNOWN -> true;
        };
    }

    private static String cause(CauseKind kind, @Nullable String id) {
        return kind + (id == null ? "" : " " + quote(id));
    }
}
