package org.netzplan.engine.internal.api;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Reasons;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.reason.PlanReasons;
import org.netzplan.engine.internal.support.Budget;

/** Schedules a project or proves that it has no schedule. Stateless, and so safe to call from any number of threads. */
public final class Engine {
    private Engine() {}

    /**
     * Without a time limit the outcome depends on nothing but the project and the settings.
     *
     * @param cancelled asked every few dozen microseconds
     * @throws CancellationException once {@code cancelled} says so
     */
    public static Outcome solve(Project project, Settings settings, BooleanSupplier cancelled) {
        return solve(project, settings, Preferences.NONE, cancelled);
    }

    /** The same with wishes that go beyond the objective. */
    public static Outcome solve(
            Project project, Settings settings, Preferences preferences, BooleanSupplier cancelled) {
        return new Solve(project, settings, preferences, cancelled).run();
    }

    /**
     * Explains a schedule of the project.
     *
     * @param makespan the time that no float may lead beyond; at least the schedule's last finish
     */
    public static Reasons reasons(
            Project project, Timetable timetable, Choices choices, long makespan, BooleanSupplier cancelled) {
        Budget budget = new Budget(cancelled);
        return new PlanReasons(new Plant(project, budget), timetable, choices, makespan, budget);
    }
}
