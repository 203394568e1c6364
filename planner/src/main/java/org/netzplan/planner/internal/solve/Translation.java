package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demands;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Material;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.api.terms.Pool;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Resource;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Timesheet;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.MaterialUnits;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.planner.internal.time.Stretches;

/**
 * A problem without facts in the engine's terms. Activities, ways, resources, pools and materials keep their positions,
 * and each bound of a lag is an arc. Pools and materials that nothing asks for leave the project a classic one.
 */
final class Translation {
    final Project project;
    /** For each arc twice the position of its lag, plus 1 if it stands for the maximum. */
    final int[] bounds;
    /** Whether each activity has one way, without a pool. */
    final boolean leavesNoChoice;

    private final Problem problem;
    private final long horizon;
    private final WorkCalendar[] calendars;
    private final Timesheet timesheet;
    private final Families families;
    private boolean anyAlternative;
    private boolean anyPool;
    private boolean anyMaterial;

    /** With calendars, {@code hours} holds their combinations up to the horizon. */
    Translation(Problem problem, Stretches[] hours, long horizon, Cancellation cancellation) {
        this.problem = problem;
        this.horizon = horizon;
        timesheet = new Timesheet(problem, cancellation);
        families = new Families(problem);
        calendars = new WorkCalendar[hours.length];
        for (int i = 0; i < hours.length; i++) {
            calendars[i] = Timesheet.inEngineTerms(hours[i]);
            cancellation.spend(hours[i].count());
        }
        bounds = problem.lags().bounds();
        List<Activity> activities = activities(cancellation);
        leavesNoChoice = !anyAlternative && !anyPool;
        project = new Project(
                resources(cancellation),
                anyPool ? pools() : List.of(),
                anyMaterial ? materials() : List.of(),
                activities,
                arcs(cancellation),
                problem.minimisesTardiness()
                        ? problem.dueDates().stream().map(this::dueDate).toList()
                        : List.of(),
                problem.site().now(),
                horizon);
    }

    private @Nullable WorkCalendar calendar(int combination) {
        return combination == Calendars.ALWAYS ? null : calendars[combination];
    }

    private List<Resource> resources(Cancellation cancellation) {
        Resources table = problem.resources();
        List<Resource> resources = new ArrayList<>(table.count);
        for (int i = 0; i < table.count; i++) {
            resources.add(new Resource(
                    table.capacity[i],
                    new ArrayList<>(),
                    calendar(table.calendar[i]),
                    families.translate(table.changeovers(i), cancellation)));
        }
        for (Resources.Booking booking : table.bookings) {
            resources
                    .get(booking.resource())
                    .reservations()
                    .add(new Resource.Reservation(booking.from(), booking.to(), booking.amount()));
        }
        return resources;
    }

    private List<Pool> pools() {
        return IntStream.range(0, problem.pools().count)
                .mapToObj(pool -> new Pool(
                        Arrays.stream(problem.pools().members(pool)).boxed().toList()))
                .toList();
    }

    private List<Material> materials() {
        MaterialUnits units = problem.units();
        List<Material> materials = new ArrayList<>();
        for (int i = 0; i < problem.materials().count; i++) {
            Materials.Store store = problem.materials().get(i);
            List<Material.Receipt> receipts = new ArrayList<>();
            for (Materials.Delivery delivery : store.deliveries()) {
                receipts.add(new Material.Receipt(delivery.at(), units.supplied(i, delivery.amount())));
            }
            materials.add(new Material(units.supplied(i, store.stock()), receipts));
        }
        return materials;
    }

    private List<Activity> activities(Cancellation cancellation) {
        Activities table = problem.activities();
        List<Activity> activities = new ArrayList<>(table.count);
        for (int i = 0; i < table.count; i++) {
            List<Recipe> ways = table.ways(i);
            anyAlternative |= ways.size() > 1;
            activities.add(new Activity(
                    way(ways.get(0)),
                    ways.size() == 1
                            ? List.of()
                            : ways.stream().skip(1).map(this::way).toList(),
                    families.of(i),
                    table.release[i],
                    bound(table.pin[i]),
                    bound(table.deadline[i]),
                    table.get(i).getPausable()));
            cancellation.spend(ways.size() + ways.get(0).needs().resources.length);
        }
        return activities;
    }

    private Way way(Recipe recipe) {
        Needs needs = recipe.needs();
        Demands demands = new Demands(needs.resources, needs.amounts);
        if (needs.pools.length == 0 && recipe.consumes().isEmpty()) {
            return new Way(recipe.duration(), demands, calendar(needs.calendar));
        }
        List<Way.PoolDemand> pooled = new ArrayList<>(needs.pools.length);
        for (int i = 0; i < needs.pools.length; i++) {
            pooled.add(new Way.PoolDemand(needs.pools[i], needs.poolAmounts[i]));
        }
        List<Way.Consumption> consumes = new ArrayList<>(recipe.consumes().size());
        for (Materials.Portion portion : recipe.consumes()) {
            consumes.add(new Way.Consumption(portion.material(), problem.units().taken(portion)));
        }
        anyPool |= !pooled.isEmpty();
        anyMaterial |= !consumes.isEmpty();
        return new Way(recipe.duration(), demands, pooled, consumes, calendar(needs.calendar));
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
                            ? new Lag(
                                    lags.from[i],
                                    begin,
                                    lags.to[i],
                                    end,
                                    lag.getMin(),
                                    clock,
                                    lags.fromWay[i],
                                    lags.toWay[i])
                            : new Lag(
                                    lags.to[i],
                                    end,
                                    lags.from[i],
                                    begin,
                                    -lag.getMax(),
                                    clock,
                                    lags.toWay[i],
                                    lags.fromWay[i]));
            cancellation.spend(1);
        }
        return arcs;
    }

    /** Of a goal that has one, whatever the objective. */
    DueDate dueDate(Goal goal) {
        List<DueDate.End> ends = new ArrayList<>(goal.ends().size());
        for (Goal.End end : goal.ends()) {
            WorkCalendar hours =
                    end.calendar() == Calendars.ALWAYS ? null : timesheet.reaching(end.calendar(), horizon, end.rest());
            ends.add(new DueDate.End(end.activity(), end.rest(), hours));
        }
        return new DueDate(ends, goal.due(), goal.weight());
    }
}
