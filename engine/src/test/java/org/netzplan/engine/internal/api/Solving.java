package org.netzplan.engine.internal.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.Way;

/** Short ways to call the engine. */
public final class Solving {
    private Solving() {}

    public static Settings auto(long effort) {
        return new Settings(
                Settings.Method.AUTO,
                Settings.Scheme.SERIAL,
                Settings.Scheme.SERIAL,
                Settings.Rule.LST,
                0,
                effort,
                null);
    }

    static Outcome solve(Project project, Settings settings) {
        return Engine.solve(project, settings, () -> false);
    }

    static Outcome solve(Project project) {
        return solve(project, auto(Settings.DEFAULT_EFFORT));
    }

    /** For a project without calendars whose lags are between starts; the size of its times does not matter. */
    static void assertFeasible(Project project, Outcome.Scheduled outcome) {
        Timetable times = outcome.timetable();
        assertThat(project.lags()).allMatch(lag -> times.start(lag.to()) - times.start(lag.from()) >= lag.minimum());
        for (int i = 0; i < project.activities().size(); i++) {
            Activity activity = project.activities().get(i);
            assertThat(times.start(i)).isBetween(activity.release(), activity.latestStart());
            assertThat(times.finish(i))
                    .isEqualTo(times.start(i) + activity.duration())
                    .isLessThanOrEqualTo(Math.min(activity.deadline(), outcome.makespan()));
            int load = 0;
            for (int other = 0; other < project.activities().size(); other++) {
                boolean running = times.start(other) <= times.start(i) && times.start(i) < times.finish(other);
                load += running
                        ? project.activities().get(other).demands().get(0).amount()
                        : 0;
            }
            assertThat(load).isLessThanOrEqualTo(project.resources().get(0).capacity());
        }
    }

    /** Every combination of named method, schemes and rule. */
    static List<Settings> heuristics() {
        List<Settings> all = new ArrayList<>();
        for (Settings.Rule rule : Settings.Rule.values()) {
            for (Settings.Scheme scheme : Settings.Scheme.values()) {
                all.add(new Settings(Settings.Method.DIRECT, scheme, scheme, rule, 0, 0, null));
                for (Settings.Scheme cycleScheme : Settings.Scheme.values()) {
                    all.add(new Settings(Settings.Method.CONTRACTION, scheme, cycleScheme, rule, 0, 0, null));
                }
            }
        }
        return all;
    }

    /** The conflict as a project: only its activities, lags, resources, pools, materials, pins and deadlines. */
    static Project projectOf(Conflict conflict, Project whole) {
        List<Activity> activities = new ArrayList<>();
        for (int index : conflict.activities()) {
            Activity given = whole.activities().get(index);
            Activity activity = conflict.bounded().contains(index)
                    ? given
                    : given.withWindow(given.release(), Activity.UNBOUNDED, Activity.UNBOUNDED);
            activities.add(activity.withWays(IntStream.range(0, given.ways())
                    .mapToObj(given::way)
                    .map(way -> new Way(
                            way.duration(),
                            way.demands().stream()
                                    .filter(d -> conflict.resources().contains(d.resource()))
                                    .toList(),
                            way.poolDemands().stream()
                                    .map(d -> new Way.PoolDemand(
                                            d.pool(), conflict.pools().contains(d.pool()) ? d.amount() : 0))
                                    .toList(),
                            way.consumes().stream()
                                    .filter(c -> conflict.materials().contains(c.material()))
                                    .toList(),
                            way.calendar()))
                    .toList()));
        }
        List<Lag> lags = conflict.lags().stream()
                .map(whole.lags()::get)
                .map(lag -> lag.between(
                        conflict.activities().indexOf(lag.from()),
                        conflict.activities().indexOf(lag.to())))
                .toList();
        return whole.withWork(activities, lags, List.of());
    }
}
