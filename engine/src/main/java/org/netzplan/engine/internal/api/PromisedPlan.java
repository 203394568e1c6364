package org.netzplan.engine.internal.api;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.decide.Attempt;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/**
 * Deadlines are often promises that were read off an earlier plan, and then hardly any other plan keeps them all. Since
 * effort repeats, solving the project once more without them finds that very plan.
 */
final class PromisedPlan implements Attempt {
    /** It waits until the quicker attempts have had turns of one part in so many of what it costs. */
    private static final int PATIENCE = 50;

    private final Project project;
    private final Function<Project, @Nullable Plan> solver;
    private final long cost;

    /** Cut short it is worth nothing, and a plant's work takes longer than it counts. */
    private final long margin;

    private final Budget budget;
    private long waited;
    private boolean tried;

    /** @param cost the work that the solver takes */
    PromisedPlan(Project project, Function<Project, @Nullable Plan> solver, long cost, Budget budget) {
        this.project = project;
        this.solver = solver;
        this.cost = cost;
        margin = project.isClassic() ? cost / 3 : cost;
        this.budget = budget;
        tried = project.activities().stream().allMatch(activity -> activity.deadline() == Activity.UNBOUNDED);
    }

    @Override
    public @Nullable Plan run(long work) {
        waited += work;

        if (tried || waited < cost / PATIENCE || !budget.affords(cost + margin)) {
            return null;
        }
        tried = true;
        List<Activity> given = project.activities();
        List<Activity> open = given.stream()
                .map(activity -> activity.withWindow(activity.release(), activity.latestStart(), Activity.UNBOUNDED))
                .toList();
        Plan plan = solver.apply(project.withWork(open, project.lags(), project.dueDates()));
        return plan != null
                        && IntStream.range(0, given.size())
                                .allMatch(i -> plan.finish(i) <= given.get(i).deadline())
                ? plan
                : null;
    }
}
