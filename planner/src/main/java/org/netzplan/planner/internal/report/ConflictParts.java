package org.netzplan.planner.internal.report;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Fact;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.time.Calendars;
import org.netzplan.schemas.Lag;

/** All of a request that a proof rests on, in the sender's ids: also the hours and the facts that the engine took as given. */
final class ConflictParts {
    private final Remainder remainder;
    private final Problem open;
    private final Problem whole;
    private final Conflict conflict;
    private final Set<Integer> withHours = new TreeSet<>();
    private final Set<Integer> pools;
    private final Set<Integer> resources;
    /** By their positions in the whole problem. */
    private final Set<Integer> lags = new LinkedHashSet<>();

    ConflictParts(Remainder remainder, Conflict conflict) {
        this.remainder = remainder;
        this.open = remainder.open();
        this.whole = remainder.whole();
        this.conflict = conflict;
        pools = new TreeSet<>(conflict.pools());
        resources = new TreeSet<>(conflict.resources());
        conflict.lags().forEach(bound -> lags.add(open.lags().listed(bound / 2)));
        if (conflict.kind() != Conflict.Kind.DEMAND_ABOVE_CAPACITY) {
            conflict.activities().forEach(this::addGiven);
        }
        for (int pool : pools) {
            for (int member : open.pools().members(pool)) {
                resources.add(member);
                if (open.resources().calendar[member] != Calendars.ALWAYS
                        && conflict.kind() != Conflict.Kind.DEMAND_ABOVE_CAPACITY) {
                    withHours.add(member);
                }
            }
        }
        resources.addAll(withHours);
    }

    /** An activity has its hours from its resources, so they belong to the conflict even where capacity is no issue. */
    private void addGiven(int activity) {
        for (Recipe way : open.activities().ways(activity)) {
            Arrays.stream(way.needs().resources)
                    .filter(resource -> open.resources().calendar[resource] != Calendars.ALWAYS)
                    .forEach(withHours::add);
            Arrays.stream(way.needs().pools)
                    .filter(pool -> open.pools().hours(pool) != Calendars.ALWAYS)
                    .forEach(pools::add);
        }
        if (remainder.releasedBy(activity) >= 0 && !conflict.bounded().isEmpty()) {
            lags.add(remainder.releasedBy(activity));
        }
    }

    List<Integer> withHours() {
        return List.copyOf(withHours);
    }

    /** The open ones, and then the facts that they wait for or that hold their resources. */
    List<String> activities() {
        Set<Integer> members = new LinkedHashSet<>();
        conflict.activities().forEach(i -> members.add(open.activities().listed(i)));
        lags.forEach(lag -> members.add(whole.lags().from[lag]));
        Set<Integer> contested = Set.copyOf(conflict.resources());
        if (conflict.kind() != Conflict.Kind.DEMAND_ABOVE_CAPACITY) {
            open.resources().bookings.stream()
                    .filter(booking -> contested.contains(booking.resource()))
                    .forEach(booking -> members.add(booking.holder()));
            for (int resource : conflict.resources()) {
                Fact last = whole.facts().lastOn(resource);
                if (last != null && open.resources().changeovers(resource) != null) {
                    members.add(last.activity());
                }
            }
        }
        return members.stream().filter(i -> i >= 0).map(whole.activities()::id).toList();
    }

    List<Lag> lags() {
        return lags.stream().map(whole.lags()::get).toList();
    }

    List<String> resources() {
        return Stream.concat(
                        resources.stream().map(open.resources()::id),
                        pools.stream().map(open.pools()::id))
                .toList();
    }
}
