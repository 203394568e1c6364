package org.netzplan.planner.internal.verify;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Objective;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledOrder;

/** Checks what a schedule says of itself: makespan, orders, tardiness and bound. */
final class FigureCheck {
    private final Problem problem;
    private final Placement placement;
    private final List<String> violations;

    private FigureCheck(Problem problem, Placement placement, List<String> violations) {
        this.problem = problem;
        this.placement = placement;
        this.violations = violations;
    }

    /** Figures are only compared where all the activities that they rest on are placed. */
    static void run(Problem problem, Schedule schedule, Placement placement, List<String> violations) {
        FigureCheck check = new FigureCheck(problem, placement, violations);
        check.orders(problem.orders(), schedule.getOrders());
        Long last = check.lastFinish(problem.activities().count, i -> i);
        if (last != null) {
            check.objectives(schedule, Math.max(0, last));
        }
    }

    private void objectives(Schedule schedule, long makespan) {
        compare("the makespan", schedule.getMakespan(), makespan);
        BigInteger tardiness = BigInteger.ZERO;
        for (Goal goal : problem.dueDates()) {
            long late = Objects.requireNonNull(completion(goal)) - goal.due();
            tardiness =
                    tardiness.add(BigInteger.valueOf(Math.max(0, late)).multiply(BigInteger.valueOf(goal.weight())));
        }
        if (schedule.getWeightedTardiness() != null) {
            compare("the weighted tardiness", BigInteger.valueOf(schedule.getWeightedTardiness()), tardiness);
        }
        BigInteger value =
                schedule.getObjective() == Objective.WEIGHTED_TARDINESS ? tardiness : BigInteger.valueOf(makespan);
        if (value.compareTo(BigInteger.valueOf(schedule.getLowerBound())) < 0) {
            violations.add("the lower bound " + schedule.getLowerBound() + " is above the schedule's own " + value);
        }
    }

    private void orders(List<Goal> orders, List<ScheduledOrder> listed) {
        Map<String, ScheduledOrder> byId = new LinkedHashMap<>();
        for (ScheduledOrder entry : listed) {
            if (byId.putIfAbsent(entry.getId(), entry) != null) {
                violations.add("order " + quote(entry.getId()) + " is in the schedule more than once");
            }
        }
        for (Goal order : orders) {
            ScheduledOrder entry = byId.remove(order.id());
            Long completion = completion(order);
            if (entry == null) {
                violations.add("order " + quote(order.id()) + " is missing from the schedule");
            } else if (completion != null) {
                checkDeadline(order);
                String of = " of order " + quote(order.id());
                compare("the completion" + of, entry.getCompletion(), completion);
                compare(
                        "the lateness" + of,
                        entry.getLateness(),
                        order.due() == Clock.NONE ? null : completion - order.due());
            }
        }
        for (String id : byId.keySet()) {
            violations.add("order " + quote(id) + " is in the schedule but not in the request");
        }
    }

    /** Where the parts rest after the last operation, its finish by the deadline is not enough. */
    private void checkDeadline(Goal order) {
        for (Goal.End end : order.ends()) {
            long deadline = problem.activities().deadline[end.activity()];
            if (end.rest() > 0 && !problem.facts().settles(end.activity()) && rested(end) > deadline) {
                violations.add("order " + quote(order.id()) + " is complete at "
                        + problem.clock().show(rested(end)) + ", after its deadline "
                        + problem.clock().show(deadline));
            }
        }
    }

    private @Nullable Long completion(Goal goal) {
        Long last = lastFinish(goal.members().size(), goal.members()::get);
        for (Goal.End end : goal.ends()) {
            last = last == null ? null : Long.valueOf(Math.max(last, rested(end)));
        }
        return last;
    }

    /** Past the time for which calendars are followed, all time counts. */
    private long rested(Goal.End end) {
        long finish = placement.finish[end.activity()];
        WorkingTime hours = placement.openingTimes.of(end.calendar());
        long rested = hours.after(finish, end.rest());
        long limit = placement.openingTimes.limit;
        return rested != WorkingTime.UNKNOWN ? rested : limit + end.rest() - hours.between(finish, limit);
    }

    private @Nullable Long lastFinish(int count, IntUnaryOperator activity) {
        long last = Long.MIN_VALUE;
        for (int place = 0; place < count; place++) {
            int i = activity.applyAsInt(place);
            if (!placement.placed[i]) {
                return null;
            }
            last = Math.max(last, placement.finish[i]);
        }
        return last;
    }

    private <T> void compare(String figure, @Nullable T stated, @Nullable T actual) {
        if (!Objects.equals(stated, actual)) {
            violations.add(figure + " is given as " + stated + ", but is " + actual);
        }
    }
}
