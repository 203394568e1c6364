package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;

/** A problem in the engine's terms. Activities and resources keep their positions, and each bound of a lag is an arc. */
final class Translation {
    final Project project;
    /** For each arc twice the position of its lag, plus 1 if it stands for the maximum. */
    final int[] bounds;

    private final Problem problem;
    private final WorkCalendar[] calendars;

    /** With calendars, {@code hours} holds their combinations up to the horizon. */
    Translation(Problem problem, Stretches[] hours, long horizon, Cancellation cancellation) {
        this.problem = problem;
        calendars = new WorkCalendar[hours.length];
        for (int i = 0; i < hours.length; i++) {
            long[] opens = new long[hours[i].count()];
            long[] closes = new long[opens.length];
            Arrays.setAll(opens, hours[i]::open);
            Arrays.setAll(closes, hours[i]::close);
            calendars[i] = new WorkCalendar(opens, closes);
            cancellation.spend(opens.length);
        }
        bounds = problem.lags().bounds();
        project = new Project(resources(), activities(cancellation), arcs(cancellation), dueDates(), horizon);
    }

    @Nullable
    WorkCalendar calendar(int combination) {
        return combination == Calendars.ALWAYS ? null : calendars[combination];
    }

    private List<Resource> resources() {
        List<Resource> resources = new ArrayList<>(problem.resources().count);
        for (int capacity : problem.resources().capacity) {
            resources.add(new Resource(capacity, new ArrayList<>()));
        }
        for (Resources.Booking booking : problem.resources().bookings) {
            resources
                    .get(booking.resource())
                    .reservations()
                    .add(new Resource.Reservation(booking.from(), booking.to(), booking.amount()));
        }
        return resources;
    }

    private List<Activity> activities(Cancellation cancellation) {
        Activities table = problem.activities();
        List<Activity> activities = new ArrayList<>(table.count);
        for (int i = 0; i < table.count; i++) {
            List<Demand> demands = new ArrayList<>(table.firstDemand[i + 1] - table.firstDemand[i]);
            for (int entry = table.firstDemand[i]; entry < table.firstDemand[i + 1]; entry++) {
                demands.add(new Demand(table.demandResource[entry], table.demandAmount[entry]));
            }
            activities.add(new Activity(
                    table.duration[i],
                    demands,
                    table.release[i],
                    bound(table.pin[i]),
                    bound(table.deadline[i]),
                    calendar(table.calendar[i]),
                    table.get(i).getPausable()));
            cancellation.spend(1 + demands.size());
        }
        return activities;
    }

    private static long bound(long time) {
        return time == Clock.NONE ? Activity.UNBOUNDED : time;
    }

    private List<Lag> arcs(Cancellation cancellation) {
        Lags lags = problem.lags();
        List<Lag> arcs = new ArrayList<>(bounds.length);
        for (int bound : bounds) {
            int i = bound / 2;
            var lag = lags.get(i);
            Moment begin = Lags.fromFinish(lag) ? Moment.FINISH : Moment.START;
            if (lag.getFromProgress() != null) {
                begin = Moment.completing(lag.getFromProgress());
            }
            Moment end = Lags.toFinish(lag) ? Moment.FINISH : Moment.START;
            if (lag.getToProgress() != null) {
                end = Moment.resumingAfter(lag.getToProgress());
            }
            WorkCalendar clock = calendar(lags.calendar[i]);
            arcs.add(
                    bound % 2 == 0
                            ? new Lag(lags.from[i], begin, lags.to[i], end, lag.getMin(), clock)
                            : new Lag(lags.to[i], end, lags.from[i], begin, -lag.getMax(), clock));
            cancellation.spend(1);
        }
        return arcs;
    }

    private List<DueDate> dueDates() {
        List<DueDate> dueDates = new ArrayList<>();
        if (problem.minimisesTardiness()) {
            for (Goal goal : problem.dueDates()) {
                dueDates.add(DueDate.of(goal.finals(), goal.due(), goal.weight()));
            }
        }
        return dueDates;
    }
}
