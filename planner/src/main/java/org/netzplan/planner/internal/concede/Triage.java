package org.netzplan.planner.internal.concede;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.netzplan.planner.internal.orders.Goal;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Lags;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Materials;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Cancellation;
import org.netzplan.planner.internal.support.IdOrder;
import org.netzplan.planner.internal.time.Clock;

/**
 * Decides which orders and activities are left out: those that can never be done, and those that wait for them. Where a
 * material does not last for all, work is admitted by rank for as long as it does.
 */
final class Triage {
    private static final Comparator<Unit> BY_RANK = Comparator.comparing((Unit unit) -> !unit.started)
            .thenComparingLong(unit -> -unit.weight)
            .thenComparingLong(unit -> unit.wanted)
            .thenComparingDouble(unit -> unit.appetite)
            .thenComparing(unit -> unit.id, IdOrder::compare);

    /** An order or a single activity, which is done as a whole or not at all. */
    private static final class Unit {
        final String id;
        final List<Integer> activities = new ArrayList<>();
        final List<Unit> waitsFor = new ArrayList<>();
        boolean started;
        long weight;
        long wanted = Clock.NONE;
        /** The shares of all supplies that it takes. Of two that are alike, the modest one leaves more for others. */
        double appetite;

        boolean admitted;
        boolean refused;

        Unit(String id) {
            this.id = id;
        }
    }

    private final Problem whole;
    private final Problem open;
    private final Cancellation cancellation;
    private final Map<String, Unit> units = new HashMap<>();

    Triage(Remainder remainder, Cancellation cancellation) {
        this.whole = remainder.whole();
        this.open = remainder.open();
        this.cancellation = cancellation;
        for (int i = 0; i < open.activities().count; i++) {
            int listed = open.activities().listed(i);
            if (listed >= 0) {
                Unit unit = units.computeIfAbsent(Hurdle.owner(whole, listed), Unit::new);
                Goal order = whole.orderOf(listed);
                unit.activities.add(i);
                unit.weight = order == null ? open.activities().get(i).getWeight() : order.weight();
                unit.wanted = Math.min(unit.wanted, Math.min(open.activities().deadline[i], open.activities().pin[i]));
                unit.refused |= possibleWays(i).isEmpty();
                for (Materials.Portion portion :
                        open.activities().ways(i).get(0).consumes()) {
                    double supply =
                            open.materials().get(portion.material()).supply().doubleValue();
                    unit.appetite += supply > 0 ? portion.amount().doubleValue() / supply : 0;
                }
            }
            cancellation.spend(2);
        }
        for (Goal goal : open.dueDates()) {
            Unit unit = unitOf(goal.ends().get(0).activity());
            unit.wanted = Math.min(unit.wanted, goal.due());
        }
        for (Fact fact : whole.facts().all()) {
            Unit unit = units.get(Hurdle.owner(whole, fact.activity()));
            if (unit != null) {
                unit.started = true;
            }
        }
        readLags();
    }

    private void readLags() {
        Lags lags = open.lags();
        for (int i = 0; i < lags.count; i++) {
            if (open.activities().listed(lags.from[i]) >= 0
                    && lags.get(i).getMin() != null
                    && !Hurdle.isMaximalInReverse(whole, lags.listed(i))) {
                unitOf(lags.to[i]).waitsFor.add(unitOf(lags.from[i]));
            }
            cancellation.spend(1);
        }
    }

    private Unit unitOf(int activity) {
        return requireNonNull(units.get(Hurdle.owner(whole, open.activities().listed(activity))));
    }

    /** Takes in what the open problem came to without any deadline, pin or maximal lag. */
    void refuse(Result failure) {
        if (failure instanceof Result.NeverOpen closed) {
            int calendar = open.activities().ways(closed.activity()).get(0).needs().calendar;
            IntStream.range(0, open.activities().count)
                    .filter(i -> i == closed.activity()
                            || open.activities().ways(i).stream()
                                    .allMatch(way ->
                                            way.needs().calendar == calendar && unbroken(i, way) > closed.longest()))
                    .forEach(i -> unitOf(i).refused = true);
        } else if (!(failure instanceof Result.GaveUp)) {
            Blame.activities(failure, open)
                    .filter(i -> open.activities().listed(i) >= 0)
                    .mapToObj(this::unitOf)
                    .max(BY_RANK)
                    .ifPresent(unit -> unit.refused = true);
        }
    }

    private long unbroken(int activity, Recipe way) {
        return open.activities().get(activity).getPausable() ? 1 : Math.max(1, way.duration());
    }

    /**
     * The ids of all that is left out. It can be asked once.
     *
     * @param firstFit whether each activity takes the first of its ways that the materials allow. Otherwise it takes of
     *     each material only what all its ways do, which leaves the choice to the search
     */
    List<String> leftOut(boolean firstFit) {
        Pantry pantry = new Pantry(open, firstFit);
        List<Unit> ranked = units.values().stream().sorted(BY_RANK).toList();
        for (Unit unit : ranked) {
            if (!unit.admitted) {
                Set<Unit> needed = withAllItWaitsFor(unit);
                unit.refused = needed.isEmpty()
                        || !pantry.take(needed.stream()
                                .flatMap(each -> each.activities.stream())
                                .map(this::possibleWays));
                needed.forEach(each -> each.admitted = !unit.refused);
            }
        }
        return ranked.stream()
                .filter(unit -> !unit.admitted)
                .map(unit -> unit.id)
                .sorted(IdOrder::compare)
                .toList();
    }

    /** Without those that are admitted, and empty if one of them is refused. */
    private Set<Unit> withAllItWaitsFor(Unit unit) {
        Set<Unit> needed = new LinkedHashSet<>(List.of(unit));
        Deque<Unit> unseen = new ArrayDeque<>(needed);
        while (!unseen.isEmpty()) {
            Unit next = unseen.pop();
            if (next.refused) {
                return Set.of();
            }
            for (Unit before : next.waitsFor) {
                if (!before.admitted && needed.add(before)) {
                    unseen.push(before);
                }
            }
            cancellation.spend(1 + next.waitsFor.size());
        }
        return needed;
    }

    private List<Recipe> possibleWays(int activity) {
        return open.activities().ways(activity).stream()
                .filter(way -> way.duration() == 0 || fits(way.needs()))
                .toList();
    }

    private boolean fits(Needs needs) {
        int[] capacity = open.resources().capacity;
        boolean fits = true;
        for (int i = 0; i < needs.resources.length; i++) {
            fits &= needs.amounts[i] <= capacity[needs.resources[i]];
        }
        for (int i = 0; i < needs.pools.length; i++) {
            int amount = needs.poolAmounts[i];
            fits &= IntStream.of(open.pools().members(needs.pools[i])).anyMatch(member -> amount <= capacity[member]);
        }
        return fits;
    }
}
