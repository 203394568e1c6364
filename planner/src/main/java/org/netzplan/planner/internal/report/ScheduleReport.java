package org.netzplan.planner.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.verify.VerifiedSchedule;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/** Writes a schedule in the sender's ids. */
public final class ScheduleReport {
    private ScheduleReport() {}

    /** All that the verifier checks. */
    public static Schedule draft(Problem problem, Result.Found found, Cancellation cancellation) {
        Schedule schedule = new Schedule();
        schedule.setMakespan(found.makespan());
        schedule.setFinishAt(problem.clock().dateTime(found.makespan()));
        schedule.setLowerBound(found.lowerBound());
        schedule.setOptimal(found.optimal());
        schedule.setObjective(problem.request().getOptions().getObjective());
        schedule.setActivities(activities(problem, found.timetable(), cancellation));
        schedule.setOrders(orders(problem, found.timetable(), cancellation));
        if (problem.minimisesTardiness() || !problem.dueDates().isEmpty()) {
            long tardiness = 0;
            for (Goal goal : problem.dueDates()) {
                tardiness += goal.weight() * Math.max(0, completion(goal, found.timetable()) - goal.due());
            }
            schedule.setWeightedTardiness(tardiness);
        }
        return schedule;
    }

    private static List<ScheduledActivity> activities(Problem problem, Timetable timetable, Cancellation cancellation) {
        Clock clock = problem.clock();
        List<ScheduledActivity> entries = new ArrayList<>(problem.activities().count);
        for (int i = 0; i < problem.activities().count; i++) {
            Activity activity = problem.activities().get(i);
            ScheduledActivity entry = new ScheduledActivity();
            entry.setId(activity.getId());
            entry.setStart(timetable.start(i));
            entry.setFinish(timetable.finish(i));
            entry.setEarliestStart(timetable.earliestStart(i));
            entry.setLatestStart(timetable.latestStart(i));
            entry.setSlack(timetable.latestStart(i) - timetable.earliestStart(i));
            entry.setOrder(activity.getOrder());
            entry.setProduct(activity.getProduct());
            entry.setDemands(activity.getDemands());
            if (clock.real()) {
                entry.setStartAt(clock.dateTime(entry.getStart()));
                entry.setFinishAt(clock.dateTime(entry.getFinish()));
                entry.setEarliestStartAt(clock.dateTime(entry.getEarliestStart()));
                entry.setLatestStartAt(clock.dateTime(entry.getLatestStart()));
            }
            entries.add(entry);
            cancellation.spend(4);
        }
        return entries;
    }

    private static List<ScheduledOrder> orders(Problem problem, Timetable timetable, Cancellation cancellation) {
        List<ScheduledOrder> entries = new ArrayList<>();
        for (Goal order : problem.orders()) {
            ScheduledOrder entry = new ScheduledOrder();
            entry.setId(order.id());
            entry.setCompletion(completion(order, timetable));
            entry.setCompletionAt(problem.clock().dateTime(entry.getCompletion()));
            if (order.due() != Clock.NONE) {
                entry.setDue(order.due());
                entry.setDueAt(problem.clock().dateTime(order.due()));
                entry.setLateness(entry.getCompletion() - order.due());
            }
            entries.add(entry);
            cancellation.spend(2);
        }
        return entries;
    }

    private static long completion(Goal goal, Timetable timetable) {
        long completion = Long.MIN_VALUE;
        for (int activity : goal.finals()) {
            completion = Math.max(completion, timetable.finish(activity));
        }
        return completion;
    }

    static List<ResourceUse> resources(Problem problem, Result.Found found, VerifiedSchedule verified) {
        Activities activities = problem.activities();
        Resources resources = problem.resources();
        double[] work = new double[resources.count];
        for (int i = 0; i < activities.count; i++) {
            for (int entry = activities.firstDemand[i]; entry < activities.firstDemand[i + 1]; entry++) {
                work[activities.demandResource[entry]] +=
                        (double) activities.duration[i] * activities.demandAmount[entry];
            }
        }
        List<ResourceUse> entries = new ArrayList<>(resources.count);
        for (int i = 0; i < resources.count; i++) {
            double offered = found.openTime().get(i).doubleValue() * resources.capacity[i];
            double utilisation = offered > 0 ? Math.rint(work[i] / offered * 1e4) / 1e4 : 0;
            entries.add(new ResourceUse(
                    resources.id(i),
                    resources.capacity[i],
                    (int) verified.peak().applyAsLong(i),
                    utilisation));
        }
        return entries;
    }
}
