package org.netzplan.engine.internal.api;

import java.util.ArrayList;
import java.util.List;

/** Short ways to call the engine. */
final class Solving {
    private Solving() {}

    static Settings auto(long effort) {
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

    /** The conflict as a project: only its activities, lags, resources, pins and deadlines. */
    static Project projectOf(Conflict conflict, Project whole) {
        List<Activity> activities = new ArrayList<>();
        for (int index : conflict.activities()) {
            Activity a = whole.activities().get(index);
            boolean bounded = conflict.bounded().contains(index);
            activities.add(new Activity(
                    a.duration(),
                    a.demands().stream()
                            .filter(d -> conflict.resources().contains(d.resource()))
                            .toList(),
                    a.release(),
                    bounded ? a.latestStart() : Activity.UNBOUNDED,
                    bounded ? a.deadline() : Activity.UNBOUNDED,
                    a.calendar(),
                    a.pausable()));
        }
        List<Lag> lags = conflict.lags().stream()
                .map(whole.lags()::get)
                .map(lag -> new Lag(
                        conflict.activities().indexOf(lag.from()),
                        lag.fromMoment(),
                        conflict.activities().indexOf(lag.to()),
                        lag.toMoment(),
                        lag.minimum(),
                        lag.calendar()))
                .toList();
        return new Project(whole.resources(), activities, lags, List.of(), whole.horizon());
    }
}
