package org.netzplan.planner.internal.request;

import static java.util.Objects.requireNonNullElse;
import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.netzplan.planner.internal.api.terms.Absent;
import org.netzplan.planner.internal.api.terms.Limits;
import org.netzplan.planner.internal.api.terms.SafeText;
import org.netzplan.planner.internal.orders.Expansion;
import org.netzplan.planner.internal.orders.Task;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Site;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.Errors;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Clock;
import org.netzplan.schemas.Actual;
import org.netzplan.schemas.ScheduleRequest;
import org.netzplan.schemas.Warning;

/** Checks actuals and turns them into facts. It refuses only what is malformed, never what broke a rule. */
final class ActualReader {
    /** An actual whose pools may still lack their members. */
    private record Reading(int place, int activity, long start, long finish, int way, Map<String, Integer> held) {}

    private final ScheduleRequest request;
    private final Site site;
    private final Errors errors;
    private final Expansion expansion;
    private final Activities activities;
    private final MembersInUse members;

    ActualReader(CheckedRequest checked, Expansion expansion, Activities activities) {
        this.request = checked.request();
        this.site = checked.site();
        this.errors = checked.errors();
        this.expansion = expansion;
        this.activities = activities;
        members = new MembersInUse(site, request);
    }

    List<Fact> read(List<Actual> given, Cancellation cancellation) {
        if (request.getNow() == null) {
            errors.at("");
            errors.add("now", "actuals need now: give the time up to which they are known");
            return List.of();
        }
        List<Actual> actuals = List.copyOf(given);
        List<Reading> readings = new ArrayList<>();
        BitSet seen = new BitSet();
        for (int place = 0; place < actuals.size(); place++) {
            Actual actual = actuals.get(place);
            errors.at("actuals", place);
            int activity = activities.find(actual.getActivity());
            if (activity < 0) {
                if (!expansion.mayLack(actual.getActivity())) {
                    errors.unknown("activity", actual.getActivity(), "activity", activities.index.keySet());
                }
            } else if (seen.get(activity)) {
                errors.add("activity", quote(actual.getActivity()) + " is repeated: keep its latest actual");
            } else {
                seen.set(activity);
                readings.add(reading(actual, place, activity));
            }
            cancellation.spend(8);
        }
        if (errors.count() > 0) {
            return List.of();
        }
        // Members are assumed in an order of their own, once all that are named are known.
        readings.sort(Comparator.comparing(reading -> activities.id(reading.activity()), IdOrder::compare));
        List<Fact> facts = new ArrayList<>();
        for (Reading reading : readings) {
            facts.add(fact(reading, actuals.get(reading.place())));
            cancellation.spend(8);
        }
        return facts;
    }

    private Reading reading(Actual actual, int place, int activity) {
        int before = errors.count();
        long start = past(actual.getStart(), "start");
        long finish = actual.getFinish() == null ? Clock.NONE : past(actual.getFinish(), "finish");
        if (finish < start && errors.count() == before) {
            errors.add(
                    "finish",
                    site.clock().show(finish) + " is before start, "
                            + site.clock().show(start) + ": swap them");
        }
        checkProgress(actual, activity);
        Needs named = Needs.read(Absent.asEmpty(actual.getDemands()), site, errors);
        for (int pool : named.pools) {
            String id = site.pools().id(pool);
            errors.add("demands." + SafeText.shorten(id, 80), quote(id) + " is a pool: name the member that is in use");
        }
        List<Recipe> ways = activities.ways(activity);
        int way = actual.getAlternative() == null
                ? members.wayThatFits(ways, named)
                : activities.way(activity, actual.getAlternative(), "alternative", errors);
        boolean fits = members.fit(ways.get(way).needs(), named);
        if (!fits) {
            warn(place, ".demands", quote(actual.getActivity()) + " uses a resource that its way does not demand");
        }
        Map<String, Integer> held = members.known(fits ? ways.get(way).needs() : Needs.NONE, named);
        if (finish == Clock.NONE && !actual.getStopped()) {
            members.occupy(held);
        }
        return new Reading(place, activity, start, finish, way, held);
    }

    private long past(Object point, String field) {
        long time = site.clock().time(point, Clock.Use.FACT, field, errors);
        if (time > site.now()) {
            errors.add(
                    field,
                    site.clock().show(time) + " is after now, " + site.clock().show(site.now())
                            + ": an actual tells what has happened, so move now, or use a pin");
        }
        return time;
    }

    private void checkProgress(Actual actual, int activity) {
        if (actual.getRemaining() != null) {
            errors.within("remaining", actual.getRemaining(), 0, Limits.TIME);
            if (actual.getFinish() != null && actual.getRemaining() > 0) {
                errors.add("remaining", "work that has a finish has nothing left: leave out one of the two");
            }
        }
        if (actual.getDoneQuantity() != null) {
            errors.within("doneQuantity", actual.getDoneQuantity(), 0, Limits.TIME);
            if (expansion.task(activity) == null) {
                errors.add("doneQuantity", "only an operation of an order has a quantity: give remaining");
            } else if (actual.getRemaining() != null && actual.getFinish() == null) {
                errors.add("doneQuantity", "remaining says what is left too: give one of the two");
            }
        }
        if (actual.getStopped() && actual.getFinish() != null) {
            errors.add("stopped", "work that has a finish is finished: leave out finish if it was interrupted");
        }
    }

    private Fact fact(Reading reading, Actual actual) {
        errors.at("actuals", reading.place());
        boolean running = reading.finish() == Clock.NONE && !actual.getStopped();
        Needs known = Needs.read(reading.held(), site, errors);
        Needs ofWay = activities.ways(reading.activity()).get(reading.way()).needs();
        Map<String, Integer> assumed =
                members.fit(ofWay, known) ? members.assumed(actual.getActivity(), ofWay, known) : Map.of();
        Needs all = known;
        if (!assumed.isEmpty()) {
            Map<String, Integer> both = new LinkedHashMap<>(reading.held());
            assumed.forEach((id, amount) -> both.merge(id, amount, MembersInUse::sum));
            all = Needs.read(both, site, errors);
        }
        if (running && !assumed.isEmpty()) {
            members.occupy(assumed);
            warn(
                    reading.place(),
                    ".demands",
                    quote(actual.getActivity()) + " is assumed to run on "
                            + assumed.keySet().stream().map(SafeText::quote).collect(Collectors.joining(" and "))
                            + ": name the member of each pool that is in use");
        }
        List<Long> ofEach = byQuantity(reading, actual);
        long remaining = reading.finish() != Clock.NONE
                ? 0
                : ofEach.isEmpty()
                        ? requireNonNullElse(actual.getRemaining(), Fact.NOT_GIVEN)
                        : ofEach.get(reading.way());
        return new Fact(
                reading.place(),
                reading.activity(),
                reading.start(),
                reading.finish(),
                actual.getStopped(),
                reading.way(),
                running ? all : known,
                all.calendar,
                remaining,
                ofEach);
    }

    private List<Long> byQuantity(Reading reading, Actual actual) {
        Task task = expansion.task(reading.activity());
        if (task == null || actual.getDoneQuantity() == null || reading.finish() != Clock.NONE) {
            return List.of();
        }
        if (actual.getDoneQuantity() > task.quantity()) {
            warn(
                    reading.place(),
                    ".doneQuantity",
                    quote(actual.getActivity()) + " has made " + actual.getDoneQuantity()
                            + ", more than its quantity of " + task.quantity() + ", so nothing is left");
        }
        return task.workLeft(actual.getDoneQuantity(), reading.way());
    }

    private void warn(int place, String field, String message) {
        expansion.warnings().add(new Warning("actuals[" + place + "]" + field, message));
    }
}
