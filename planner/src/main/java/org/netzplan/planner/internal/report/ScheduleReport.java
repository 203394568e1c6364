package org.netzplan.planner.internal.report;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.planner.internal.Cancellation;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Goal;
import org.netzplan.planner.internal.request.Model;
import org.netzplan.planner.internal.request.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.verify.Verifier;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.ResourceUse;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledOrder;

/** Writes a schedule in the sender's ids, and has it verified as it will be sent. */
final class ScheduleReport {
    private static final int VIOLATIONS_SHOWN = 5;

    private ScheduleReport() {}

    static Schedule verified(Model model, Result.Found found, Cancellation cancellation) {
        Schedule schedule = new Schedule();
        schedule.setMakespan(found.makespan());
        schedule.setFinishAt(model.clock().dateTime(found.makespan()));
        schedule.setLowerBound(found.lowerBound());
        schedule.setOptimal(found.optimal());
        schedule.setObjective(model.request().getOptions().getObjective());
        schedule.setActivities(activities(model, found.timetable(), cancellation));
        schedule.setOrders(orders(model, found.timetable(), cancellation));
        if (model.minimisesTardiness() || !model.dueDates().isEmpty()) {
            long tardiness = 0;
            for (Goal goal : model.dueDates()) {
                tardiness += goal.weight() * Math.max(0, completion(goal, found.timetable()) - goal.due());
            }
            schedule.setWeightedTardiness(tardiness);
        }
        Verifier verifier = Verifier.check(model, schedule, cancellation);
        List<String> violations = verifier.violations();
        if (!violations.isEmpty()) {
            throw new IllegalStateException("the schedule failed the verifier: "
                    + String.join("; ", violations.subList(0, Math.min(VIOLATIONS_SHOWN, violations.size()))));
        }
        schedule.setResources(resources(model, found, verifier));
        return schedule;
    }

    private static List<ScheduledActivity> activities(Model model, Timetable timetable, Cancellation cancellation) {
        Clock clock = model.clock();
        List<ScheduledActivity> entries = new ArrayList<>(model.activities().count);
        for (int i = 0; i < model.activities().count; i++) {
            Activity activity = model.activities().get(i);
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

    private static List<ScheduledOrder> orders(Model model, Timetable timetable, Cancellation cancellation) {
        List<ScheduledOrder> entries = new ArrayList<>();
        for (Goal order : model.orders()) {
            ScheduledOrder entry = new ScheduledOrder();
            entry.setId(order.id());
            entry.setCompletion(completion(order, timetable));
            entry.setCompletionAt(model.clock().dateTime(entry.getCompletion()));
            if (order.due() != Activities.NONE) {
                entry.setDue(order.due());
                entry.setDueAt(model.clock().dateTime(order.due()));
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

    private static List<ResourceUse> resources(Model model, Result.Found found, Verifier verifier) {
        Activities activities = model.activities();
        Resources resources = model.resources();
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
            entries.add(new ResourceUse(resources.id(i), resources.capacity[i], (int) verifier.peak(i), utilisation));
        }
        return entries;
    }
}
