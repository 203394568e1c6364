package org.netzplan.planner.internal.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.ChangeoverTable;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.ActivityState;
import org.netzplan.schemas.Schedule;
import org.netzplan.schemas.ScheduledActivity;
import org.netzplan.schemas.ScheduledChangeover;
import org.netzplan.schemas.ScheduledOrder;

/** Writes a schedule in the sender's ids and order, with the facts put back in. */
public final class ScheduleReport {
    private final Remainder remainder;
    private final Problem whole;
    private final Problem open;
    private final Result.Found found;
    private final Clock clock;
    private final boolean full;

    private ScheduleReport(Remainder remainder, Result.Found found, boolean full) {
        this.remainder = remainder;
        this.whole = remainder.whole();
        this.open = remainder.open();
        this.found = found;
        this.clock = whole.clock();
        this.full = full;
    }

    /** All that the verifier checks. Unless it is to be {@code full}, it lacks what version 1 cannot hold and no rule needs. */
    public static Schedule draft(Remainder remainder, Result.Found found, boolean full, Cancellation cancellation) {
        ScheduleReport report = new ScheduleReport(remainder, found, full);
        Schedule schedule = new Schedule();
        schedule.setActivities(report.activities(cancellation));
        schedule.setOrders(report.orders(cancellation));
        if (full || report.whole.resources().anyChangesOver()) {
            schedule.setChangeovers(report.changeovers(cancellation));
        }
        report.addFigures(schedule);
        if (full) {
            Movement.addTo(schedule, report.whole);
            ReasonReport.addTo(schedule, remainder, found.hindsight(), cancellation);
        }
        return schedule;
    }

    private void addFigures(Schedule schedule) {
        long makespan = Math.max(found.makespan(), remainder.settledMakespan());
        schedule.setMakespan(makespan);
        schedule.setFinishAt(clock.dateTime(makespan));
        schedule.setObjective(whole.request().getOptions().getObjective());
        if (whole.minimisesTardiness() || !whole.dueDates().isEmpty()) {
            long tardiness = 0;
            for (Goal goal : whole.dueDates()) {
                tardiness += goal.weight() * Math.max(0, completion(goal) - goal.due());
            }
            schedule.setWeightedTardiness(tardiness);
        }
        if (whole.minimisesTardiness()) {
            schedule.setLowerBound(found.lowerBound() + remainder.sunkTardiness());
            schedule.setOptimal(found.optimal());
        } else {
            schedule.setLowerBound(Math.max(found.lowerBound(), remainder.settledMakespan()));
            schedule.setOptimal(found.optimal() || schedule.getLowerBound() == makespan);
        }
    }

    private List<ScheduledActivity> activities(Cancellation cancellation) {
        List<ScheduledActivity> entries = new ArrayList<>(whole.activities().count);
        for (int i = 0; i < whole.activities().count; i++) {
            Activity activity = whole.activities().get(i);
            ScheduledActivity entry = new ScheduledActivity();
            entry.setId(activity.getId());
            entry.setOrder(activity.getOrder());
            entry.setProduct(activity.getProduct());
            Fact fact = whole.facts().of(i);
            if (fact == null || fact.stopped()) {
                planned(entry, open.activities().position(i));
            } else {
                settled(entry, fact);
            }
            entry.setSlack(entry.getLatestStart() - entry.getEarliestStart());
            if (full && !whole.activities().family(i).equals(ChangeoverTable.NO_FAMILY)) {
                entry.setFamily(whole.activities().family(i));
            }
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

    private void planned(ScheduledActivity entry, int i) {
        Timetable timetable = found.timetable();
        entry.setStart(timetable.start(i));
        entry.setFinish(timetable.finish(i));
        entry.setEarliestStart(timetable.earliestStart(i));
        entry.setLatestStart(timetable.latestStart(i));
        Recipe way = open.activities().ways(i).get(found.choices().way(i));
        entry.setAlternative(way.id());
        entry.setDemands(whole.pools().count == 0 ? way.needs().demands : realDemands(i, way.needs()));
        if (full) {
            entry.setState(ActivityState.PLANNED);
            entry.setConsumes(whole.materials().byId(way.consumes()));
        }
    }

    private Map<String, Integer> realDemands(int activity, Needs needs) {
        Map<String, Integer> demands = new LinkedHashMap<>();
        for (int i = 0; i < needs.resources.length; i++) {
            demands.put(whole.resources().id(needs.resources[i]), needs.amounts[i]);
        }
        for (int i = 0; i < needs.pools.length; i++) {
            demands.merge(
                    whole.resources().id(found.choices().member(activity, i)), needs.poolAmounts[i], Integer::sum);
        }
        return demands;
    }

    private void settled(ScheduledActivity entry, Fact fact) {
        entry.setStart(fact.start());
        entry.setFinish(remainder.finish(fact));
        entry.setEarliestStart(fact.start());
        entry.setLatestStart(fact.start());
        entry.setAlternative(
                whole.activities().ways(fact.activity()).get(fact.way()).id());
        entry.setDemands(fact.held().demands);
        entry.setState(fact.finished() ? ActivityState.FINISHED : ActivityState.RUNNING);
    }

    private List<ScheduledChangeover> changeovers(Cancellation cancellation) {
        List<ScheduledChangeover> entries = new ArrayList<>();
        for (Choices.Changeover changeover : found.choices().changeovers()) {
            entries.add(new ScheduledChangeover(
                    whole.resources().id(changeover.resource()),
                    open.activities().id(changeover.activity()),
                    changeover.start(),
                    changeover.finish(),
                    clock.dateTime(changeover.start()),
                    clock.dateTime(changeover.finish())));
            cancellation.spend(2);
        }
        return entries;
    }

    private List<ScheduledOrder> orders(Cancellation cancellation) {
        List<ScheduledOrder> entries = new ArrayList<>();
        for (Goal order : whole.orders()) {
            ScheduledOrder entry = new ScheduledOrder();
            entry.setId(order.id());
            entry.setCompletion(completion(order));
            entry.setCompletionAt(clock.dateTime(entry.getCompletion()));
            if (order.due() != Clock.NONE) {
                entry.setDue(order.due());
                entry.setDueAt(clock.dateTime(order.due()));
                entry.setLateness(entry.getCompletion() - order.due());
            }
            entries.add(entry);
            cancellation.spend(2);
        }
        return entries;
    }

    private long completion(Goal goal) {
        long completion = remainder.settledCompletion(goal);
        for (Goal.End end : goal.ends()) {
            int i = open.activities().position(end.activity());
            completion = i < 0
                    ? completion
                    : Math.max(
                            completion,
                            remainder.completion(end, found.timetable().finish(i)));
        }
        return completion;
    }
}
