package org.netzplan.planner.internal.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.netzplan.engine.internal.api.terms.Reasons;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.solve.Hindsight;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.schemas.CauseKind;
import org.netzplan.schemas.Delay;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/** Adds to a schedule what holds each activity, its float, and where each late order lost its time. */
final class ReasonReport {
    private static final Comparator<Delay> LARGEST_FIRST = Comparator.comparingLong((Delay delay) -> -delay.getAmount())
            .thenComparing(Delay::getKind)
            .thenComparing(delay -> Objects.requireNonNullElse(delay.getId(), ""));

    private final Remainder remainder;
    private final Problem whole;
    private final Hindsight hindsight;
    private final Reasons reasons;
    private final CauseNames names;

    private ReasonReport(Remainder remainder, Hindsight hindsight, Reasons reasons) {
        this.remainder = remainder;
        this.hindsight = hindsight;
        this.reasons = reasons;
        whole = remainder.whole();
        names = new CauseNames(remainder);
    }

    static void addTo(Schedule schedule, Remainder remainder, Hindsight hindsight, Cancellation cancellation) {
        ReasonReport report =
                new ReasonReport(remainder, hindsight, hindsight.reasons(schedule.getMakespan(), cancellation));
        report.activities(schedule.getActivities());
        report.orders(schedule.getOrders(), cancellation);
    }

    /** Nothing holds work that has started, and it cannot start later. */
    private void activities(List<ScheduledActivity> entries) {
        for (int i = 0; i < entries.size(); i++) {
            ScheduledActivity entry = entries.get(i);
            int open = remainder.open().activities().position(i);
            entry.setFloat(open < 0 ? 0 : reasons.floatOf(open));
            entry.setHeldBy(open < 0 ? null : names.hold(reasons.heldBy(open), open, entry.getStart()));
        }
    }

    private void orders(List<ScheduledOrder> entries, Cancellation cancellation) {
        Map<Integer, Goal> openByPlace = new HashMap<>();
        remainder.open().orders().forEach(order -> openByPlace.put(order.place(), order));
        for (int i = 0; i < entries.size(); i++) {
            ScheduledOrder entry = entries.get(i);
            Goal order = whole.orders().get(i);
            if (entry.getCompletion() > order.due()) {
                Goal open = openByPlace.get(order.place());
                List<Delay> delays = open == null || remainder.settledCompletion(order) == entry.getCompletion()
                        ? settledDelays(order, entry.getCompletion())
                        : openDelays(open, order.due());
                delays.removeIf(delay -> delay.getAmount() <= 0);
                delays.sort(LARGEST_FIRST);
                entry.setDelays(delays);
                cancellation.spend(4L * order.members().size());
            }
        }
    }

    private List<Delay> openDelays(Goal open, long due) {
        List<Integer> members = open.members();
        int anchored = members.stream().filter(names::isAnchored).findFirst().orElse(-1);
        List<Delay> delays = new ArrayList<>();
        reasons.delays(hindsight.dueDate(open, due), activity -> Collections.binarySearch(members, activity) >= 0)
                .forEach((cause, amount) ->
                        delays.add(new Delay(names.kind(cause), names.subject(cause, anchored), amount)));
        return delays;
    }

    /** For an order whose completion no plan can change: the time that has gone, the work that runs, and its rest. */
    private List<Delay> settledDelays(Goal order, long completion) {
        long now = whole.site().now();
        Fact last = order.members().stream()
                .filter(whole.facts()::settles)
                .map(member -> Objects.requireNonNull(whole.facts().of(member)))
                .max(Comparator.comparingLong(remainder::finish))
                .orElseThrow();
        String id = whole.activities().id(last.activity());
        long finish = Math.max(now, remainder.finish(last));
        return new ArrayList<>(List.of(
                new Delay(CauseKind.NOW, null, Math.min(now, completion) - order.due()),
                new Delay(CauseKind.WORK, id, finish - now),
                new Delay(CauseKind.LAG, id, completion - finish)));
    }
}
