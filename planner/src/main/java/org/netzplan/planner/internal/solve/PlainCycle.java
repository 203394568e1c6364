package org.netzplan.planner.internal.solve;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.planner.internal.time.Clock;

/** Keeps the calendars from being blamed for lags and windows that would contradict each other without any break. */
final class PlainCycle {
    private static final Activity BYSTANDER =
            new Activity(0, List.of(), 0, Activity.UNBOUNDED, Activity.UNBOUNDED, null, true);

    private PlainCycle() {}

    /**
     * A proved conflict as a positive cycle if it is one without its calendars, and otherwise as it is. A break can
     * help to keep a lag, so only a cycle through the whole conflict is known to be infeasible with them too.
     */
    static Conflict orElse(Conflict conflict, Project project, Function<Project, Outcome> analysis) {
        if (conflict.kind() != Conflict.Kind.CALENDAR
                || conflict.activities().stream()
                        .anyMatch(i -> project.activities().get(i).ways() > 1)
                || !(analysis.apply(withoutBreaks(conflict, project)) instanceof Outcome.Infeasible refuted)) {
            return conflict;
        }
        Conflict cycle = refuted.conflict();
        List<Integer> arcs = cycle.lags().stream().map(conflict.lags()::get).toList();
        boolean whole = Set.copyOf(cycle.activities()).containsAll(conflict.activities())
                && Set.copyOf(arcs).containsAll(conflict.lags())
                && Set.copyOf(cycle.bounded()).equals(Set.copyOf(conflict.bounded()));
        return cycle.kind() == Conflict.Kind.POSITIVE_CYCLE && whole
                ? new Conflict(
                        cycle.kind(),
                        cycle.activities(),
                        arcs,
                        List.of(),
                        List.of(),
                        List.of(),
                        cycle.bounded(),
                        cycle.overshoot(),
                        false)
                : conflict;
    }

    /** The activities keep their positions. */
    private static Project withoutBreaks(Conflict conflict, Project project) {
        List<Activity> activities =
                new ArrayList<>(Collections.nCopies(project.activities().size(), BYSTANDER));
        for (int i : conflict.activities()) {
            Activity member = project.activities().get(i);
            activities.set(
                    i,
                    new Activity(
                            member.duration(),
                            List.of(),
                            member.release(),
                            member.latestStart(),
                            member.deadline(),
                            null,
                            true));
        }
        List<Lag> lags = conflict.lags().stream()
                .map(project.lags()::get)
                .map(lag -> new Lag(lag.from(), lag.fromMoment(), lag.to(), lag.toMoment(), lag.minimum(), null))
                .toList();
        return new Project(List.of(), activities, lags, List.of(), Clock.NONE);
    }
}
