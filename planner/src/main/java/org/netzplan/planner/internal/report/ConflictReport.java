package org.netzplan.planner.internal.report;

import static org.netzplan.planner.internal.api.terms.SafeText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.planner.internal.api.terms.Events;
import org.netzplan.planner.internal.request.Activities;
import org.netzplan.planner.internal.request.Problem;
import org.netzplan.planner.internal.site.Resources;
import org.netzplan.planner.internal.solve.Result;
import org.netzplan.schemas.Infeasibility;
import org.netzplan.schemas.InfeasibilityKind;

/** Tells a proof of infeasibility in the sender's ids, with all that is needed to send it back as a project. */
final class ConflictReport {
    private static final int CLAUSES = 10;

    private final Problem problem;
    private final Activities activities;
    private final Resources resources;
    private final Phrases phrases;

    ConflictReport(Problem problem) {
        this.problem = problem;
        this.activities = problem.activities();
        this.resources = problem.resources();
        this.phrases = new Phrases(problem);
    }

    Infeasibility of(Result.NeverOpen clash) {
        String together = clash.resources().size() > 1 ? "are never open together" : "is never open";
        String needs = phrases.name(clash.activity()) + " needs " + phrases.withCalendars(clash.resources());
        String message = clash.longest() == 0
                ? needs + ", which " + together + "."
                : needs + " for " + activities.duration[clash.activity()] + " without a pause, but "
                        + (clash.resources().size() > 1 ? "they " : "it ") + together + " for more than "
                        + clash.longest() + ". Make it pausable, or lengthen a shift.";
        return report(InfeasibilityKind.CALENDAR, message, List.of(clash.activity()), List.of(), clash.resources());
    }

    Infeasibility of(Conflict conflict) {
        // An activity has its hours from its resources, so they belong to the conflict even where capacity is no issue.
        Set<Integer> withCalendar = new TreeSet<>();
        if (conflict.kind() != Conflict.Kind.DEMAND_ABOVE_CAPACITY) {
            conflict.activities().forEach(i -> withCalendar.addAll(activities.resourcesWithCalendar(i, resources)));
        }
        Set<Integer> involved = new TreeSet<>(conflict.resources());
        involved.addAll(withCalendar);
        Infeasibility report = report(
                InfeasibilityKind.valueOf(conflict.kind().name()),
                sentence(conflict, List.copyOf(withCalendar)),
                conflict.activities(),
                conflict.lags(),
                involved);
        if (conflict.kind() == Conflict.Kind.POSITIVE_CYCLE) {
            report.setOvershoot(conflict.overshoot());
        }
        return report;
    }

    private Infeasibility report(
            InfeasibilityKind kind,
            String message,
            List<Integer> members,
            List<Integer> bounds,
            Collection<Integer> involved) {
        return new Infeasibility(
                kind,
                Events.text(message),
                members.stream().distinct().map(activities::id).toList(),
                bounds.stream()
                        .map(bound -> bound / 2)
                        .distinct()
                        .map(problem.lags()::get)
                        .toList(),
                involved.stream().map(resources::id).toList(),
                null);
    }

    private String sentence(Conflict conflict, List<Integer> withCalendar) {
        String members = phrases.withDurations(conflict.activities());
        String hours =
                withCalendar.isEmpty() ? "" : " within the working hours of " + phrases.withCalendars(withCalendar);
        return switch (conflict.kind()) {
            case DEMAND_ABOVE_CAPACITY ->
                excess(conflict.activities().get(0), conflict.resources().get(0));
            case POSITIVE_CYCLE ->
                (conflict.bounded().isEmpty()
                                ? "The lags of " + members + " contradict each other by " + conflict.overshoot()
                                : "The time for " + members + " falls short by " + conflict.overshoot())
                        + (withCalendar.isEmpty() ? "" : ", even without breaks")
                        + conditions(conflict);
            case CALENDAR, PAIR_RULE, SEARCH, MATERIAL ->
                members
                        + (conflict.resources().isEmpty() || conflict.kind() == Conflict.Kind.CALENDAR
                                ? " cannot be done"
                                : (conflict.activities().size() > 1 ? " cannot share " : " cannot get enough of ")
                                        + phrases.withCapacities(conflict.resources()))
                        + hours
                        + conditions(conflict);
        };
    }

    private String excess(int activity, int resource) {
        return phrases.name(activity) + " needs " + activities.demand(activity, resource) + " of "
                + quote(resources.id(resource)) + ", which has a capacity of " + resources.capacity[resource] + ".";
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
        Set<Integer> bounded = Set.copyOf(conflict.bounded());
        Stream<String> releases = phrases.releases(released.stream()
                .filter(i -> !bounded.contains(i) || activities.release[i] != activities.pin[i])
                .toList());
        Stream<String> lags = conflict.lags().stream().map(phrases::lag);
        Stream<String> limits = conflict.bounded().stream().map(phrases::limit);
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
