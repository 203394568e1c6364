package org.netzplan.planner.internal.report;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.remainder.Remainder;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Needs;
import org.netzplan.planner.internal.site.Recipe;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.planner.internal.support.Decimals;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;
import org.netzplan.schemas.Timeline;

/** Tells a proof of infeasibility in the sender's ids, with all that is needed to send it back as a project. */
final class ConflictReport {
    private static final int CLAUSES = 10;

    private final Remainder remainder;
    private final Problem problem;
    private final Activities activities;
    private final Resources resources;
    private final Phrases phrases;

    ConflictReport(Remainder remainder) {
        this.remainder = remainder;
        this.problem = remainder.open();
        this.activities = problem.activities();
        this.resources = problem.resources();
        this.phrases = new Phrases(remainder);
    }

    Infeasibility of(Result.NeverOpen clash) {
        String together = clash.resources().size() > 1 ? "are never open together" : "is never open";
        String needs = phrases.name(clash.activity()) + " needs " + phrases.withCalendars(clash.resources());
        String message = clash.longest() == 0
                ? needs + ", which " + together + "."
                : needs + " for " + activities.leastDuration(clash.activity()) + " without a pause, but "
                        + (clash.resources().size() > 1 ? "they " : "it ") + together + " for more than "
                        + clash.longest() + ". Make it pausable, or lengthen a shift.";
        return new Infeasibility(
                InfeasibilityKind.CALENDAR,
                Events.text(message),
                List.of(activities.id(clash.activity())),
                List.of(),
                clash.resources().stream().map(resources::id).toList(),
                null);
    }

    Infeasibility of(Conflict conflict) {
        ConflictParts parts = new ConflictParts(remainder, conflict);
        Infeasibility report = new Infeasibility(
                InfeasibilityKind.valueOf(conflict.kind().name()),
                Events.text(sentence(conflict, parts.withHours())),
                parts.activities(),
                parts.lags(),
                parts.resources(),
                conflict.kind() == Conflict.Kind.POSITIVE_CYCLE ? Long.valueOf(conflict.overshoot()) : null);
        if (!conflict.materials().isEmpty()) {
            report.setMaterials(
                    conflict.materials().stream().map(problem.materials()::id).toList());
        }
        return report;
    }

    private String unit() {
        Timeline timeline = problem.request().getTimeline();
        return timeline == null
                ? ""
                : " Lengths are in " + timeline.getUnit().name().toLowerCase(Locale.ROOT) + ".";
    }

    private String sentence(Conflict conflict, List<Integer> withCalendar) {
        List<Integer> real = phrases.real(conflict.activities());
        String members = phrases.withDurations(real);
        String hours =
                withCalendar.isEmpty() ? "" : " within the working hours of " + phrases.withCalendars(withCalendar);
        return switch (conflict.kind()) {
            case DEMAND_ABOVE_CAPACITY -> excess(real.get(0));
            case POSITIVE_CYCLE ->
                (conflict.bounded().isEmpty()
                                ? "The lags of " + members + " contradict each other by " + conflict.overshoot()
                                : "The time for " + members + " falls short by " + conflict.overshoot())
                        + (withCalendar.isEmpty() ? "" : ", even without breaks")
                        + conditions(conflict)
                        + unit();
            case MATERIAL -> shortage(real, conflict.materials().get(0)) + conditions(conflict);
            case CALENDAR, PAIR_RULE, SEARCH ->
                members
                        + (conflict.resources().isEmpty() || conflict.kind() == Conflict.Kind.CALENDAR
                                ? " cannot be done"
                                : (real.size() > 1 ? " cannot share " : " cannot get enough of ")
                                        + phrases.withCapacities(conflict.resources()))
                        + (conflict.materials().isEmpty()
                                ? ""
                                : " with the supply of " + Phrases.list(conflict.materials(), phrases::supply))
                        + hours
                        + conditions(conflict);
        };
    }

    private String shortage(List<Integer> members, int material) {
        BigDecimal needed = BigDecimal.ZERO;
        for (int i : members) {
            needed = needed.add(activities.ways(i).stream()
                    .map(way -> way.consumed(material))
                    .min(Comparator.naturalOrder())
                    .orElseThrow());
        }
        boolean inAll = needed.compareTo(problem.materials().get(material).supply()) > 0;
        return "There is not enough " + phrases.supply(material) + (inAll ? "" : " in time") + " for "
                + phrases.activities(members) + (members.size() > 1 ? ", which take " : ", which takes ") + "at least "
                + Decimals.show(needed);
    }

    private String excess(int activity) {
        List<Recipe> ways = activities.ways(activity);
        return phrases.name(activity) + " needs " + excess(ways.get(0).needs())
                + (ways.size() > 1 ? ", and none of its alternatives fits either." : ".");
    }

    private String excess(Needs needs) {
        for (int i = 0; i < needs.resources.length; i++) {
            int resource = needs.resources[i];
            if (needs.amounts[i] > resources.capacity[resource]) {
                return needs.amounts[i] + " of " + quote(resources.id(resource)) + ", which has a capacity of "
                        + resources.capacity[resource];
            }
        }
        for (int i = 0; i < needs.pools.length; i++) {
            int most = Arrays.stream(problem.pools().members(needs.pools[i]))
                    .map(member -> resources.capacity[member])
                    .max()
                    .orElse(0);
            if (needs.poolAmounts[i] > most) {
                return needs.poolAmounts[i] + " of one member of "
                        + quote(problem.pools().id(needs.pools[i])) + ", of which the largest has a capacity of "
                        + most;
            }
        }
        List<Integer> pools = Arrays.stream(needs.pools).boxed().toList();
        return "more at once than the members of "
                + Phrases.list(pools, pool -> quote(problem.pools().id(pool))) + " have";
    }

    /** Releases only matter where a pin or a deadline keeps the conflict from moving later. */
    private String conditions(Conflict conflict) {
        List<Integer> released = conflict.activities();
        if (conflict.bounded().isEmpty()) {
            released = List.of();
        } else if (conflict.kind() == Conflict.Kind.POSITIVE_CYCLE) {
            released = released.subList(0, 1);
        } else {
            released = released.stream().filter(i -> activities.release[i] > 0).toList();
        }
        released = phrases.real(released);
        Set<Integer> bounded = Set.copyOf(conflict.bounded());
        Stream<String> releases = phrases.releases(released.stream()
                .filter(i -> !bounded.contains(i) || activities.release[i] != activities.pin[i])
                .toList());
        Stream<String> lags = conflict.lags().stream().map(phrases::lag);
        Stream<String> limits = phrases.real(conflict.bounded()).stream().map(phrases::limit);
        // A short conflict reads best in the order of time. Of a long one, the deadlines matter most.
        Stream<String> all = conflict.lags().size() + bounded.size() < CLAUSES
                ? Stream.concat(releases, Stream.concat(lags, limits))
                : Stream.concat(limits, Stream.concat(releases, lags));
        List<String> clauses = new ArrayList<>(all.limit(CLAUSES + 1L).toList());
        if (clauses.size() > CLAUSES) {
            clauses.set(CLAUSES, "and more");
        }
        return clauses.isEmpty() ? "." : ": " + String.join("; ", clauses) + ".";
    }
}
