package org.netzplan.engine.internal.api;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;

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
        return new Solve(project, settings, cancelled).run();
    }
}
