package org.netzplan.planner.internal.derive;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Timesheet;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Activity;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.Alternative;
import org.netzplan.schemas.Lag;
import org.netzplan.schemas.LagType;
import org.netzplan.schemas.ScheduleRequest;

/** Writes a problem as a request without products and orders, with every point in time in units. */
public final class PlainRequest {
    private final Problem problem;
    private final Timesheet timesheet;
    private final List<Activity> activities = new ArrayList<>();
    private final List<Lag> lags = new ArrayList<>();

    private PlainRequest(Problem problem) {
        this.problem = problem;
        timesheet = new Timesheet(problem, Cancellation.never());
        for (int i = 0; i < problem.activities().count; i++) {
            activities.add(activity(i));
        }
        for (int i = 0; i < problem.lags().count; i++) {
            lags.add(problem.lags().get(i));
        }
        problem.orders().forEach(this::passOn);
    }

    public static ScheduleRequest of(Problem problem) {
        PlainRequest plain = new PlainRequest(problem);
        ScheduleRequest given = problem.request();
        InUnits units = new InUnits(problem.clock());
        ScheduleRequest request = new ScheduleRequest(
                given.getRequestId(),
                units.all(given.getResources(), units::resource),
                plain.activities,
                plain.lags,
                given.getTimeline(),
                units.optional(given.getNow(), Clock.Use.EARLIEST),
                given.getCalendars(),
                new ArrayList<>(),
                new ArrayList<>(),
                given.getOptions());
        request.setPools(given.getPools());
        if (given.getMaterials() != null) {
            request.setMaterials(units.all(given.getMaterials(), units::material));
        }
        if (given.getPrevious() != null) {
            request.setPrevious(units.all(given.getPrevious(), units::previous));
        }
        if (given.getActuals() != null) {
            request.setActuals(units.all(given.getActuals(), plain::actual));
        }
        return request;
    }

    private Activity activity(int i) {
        Activities table = problem.activities();
        Activity given = table.get(i);
        List<Recipe> ways = table.ways(i);
        InUnits units = new InUnits(problem.clock());
        List<Alternative> alternatives =
                ways.size() == 1 ? null : units.all(ways.subList(1, ways.size()), way -> alternative(way, ways.get(0)));
        return new Activity(
                given.getId(),
                ways.get(0).duration(),
                given.getDemands(),
                units.optional(given.getRelease(), Clock.Use.EARLIEST),
                units.optional(given.getDeadline(), Clock.Use.LATEST),
                units.optional(given.getFixedStart(), Clock.Use.PIN),
                given.getPausable(),
                units.optional(given.getDue(), Clock.Use.LATEST),
                given.getWeight(),
                given.getOrder(),
                given.getProduct(),
                alternatives,
                given.getFamily(),
                problem.materials().byId(ways.get(0).consumes()));
    }

    private Alternative alternative(Recipe way, Recipe own) {
        Map<String, Double> consumes = way.consumes().equals(own.consumes())
                ? null
                : Absent.asEmpty(problem.materials().byId(way.consumes()));
        return new Alternative(way.id(), way.duration(), null, null, way.needs().demands, consumes);
    }

    /** An activity has no quantity, so what is left becomes a working time. */
    private Actual actual(Actual given) {
        Fact fact = requireNonNull(problem.facts().of(problem.activities().find(given.getActivity())));
        return new Actual(
                given.getActivity(),
                fact.start(),
                fact.finished() ? Long.valueOf(fact.finish()) : null,
                fact.finished() || fact.remaining() == Fact.NOT_GIVEN ? null : Long.valueOf(fact.remaining()),
                null,
                fact.stopped(),
                problem.activities().ways(fact.activity()).get(fact.way()).id(),
                fact.running() ? fact.held().demands : given.getDemands());
    }

    /** Gives an order's deadline and due date to its activities, less the time for which its parts rest. */
    private void passOn(Goal order) {
        for (Goal.End end : order.ends()) {
            long deadline = problem.activities().deadline[end.activity()];
            if (deadline != Clock.NONE) {
                activities
                        .get(end.activity())
                        .setDeadline(Math.max(-Limits.TIME, timesheet.before(end.calendar(), deadline, end.rest())));
            }
        }
        if (order.due() != Clock.NONE) {
            Goal.End first = order.ends().get(0);
            boolean oneWillDo = order.ends().size() == 1
                    && first.calendar() == Calendars.ALWAYS
                    && order.due() - first.rest() >= -Limits.TIME;
            Activity last = oneWillDo ? activities.get(first.activity()) : addMilestone(order);
            last.setDue(order.due() - (oneWillDo ? first.rest() : 0));
            last.setWeight(order.weight());
        }
    }

    /** An order that ends in several operations, or in a wait in working time, has none that could carry its due date. */
    private Activity addMilestone(Goal order) {
        String id = order.id() + "/completed";
        while (problem.activities().find(id) >= 0) {
            id += "'";
        }
        Activity milestone = new Activity(id, 0L, Map.of(), null, null, null, true, null, 1L, order.id(), null);
        activities.add(milestone);
        for (Goal.End end : order.ends()) {
            String calendar = problem.calendars().id(end.calendar());
            lags.add(new Lag(
                    problem.activities().id(end.activity()),
                    id,
                    LagType.FINISH_START,
                    end.rest(),
                    null,
                    calendar,
                    null,
                    null));
        }
        return milestone;
    }
}
