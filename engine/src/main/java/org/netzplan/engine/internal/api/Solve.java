package org.netzplan.engine.internal.api;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.auto.FirstSchedule;
import org.netzplan.engine.internal.auto.Improvement;
import org.netzplan.engine.internal.explain.Explanation;
import org.netzplan.engine.internal.heuristic.Contraction;
import org.netzplan.engine.internal.heuristic.Pass;
import org.netzplan.engine.internal.heuristic.Priorities;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.LatestStarts;

/** One call of the engine: analyse, schedule by the chosen method, and put the outcome together. */
final class Solve {
    private final Project project;
    private final Settings settings;
    private final Budget budget;
    private final Allowance allowance;
    private int cycleStructures;

    Solve(Project project, Settings settings, BooleanSupplier cancelled) {
        this.project = project;
        this.settings = settings;
        this.budget = new Budget(cancelled);
        this.allowance = new Allowance(project, settings, budget);
    }

    Outcome run() {
        Conflict excess = excessDemand();
        if (excess != null) {
            return new Outcome.Infeasible(excess, statistics());
        }
        allowance.forDeciding();
        try {
            return schedule(NetworkCompiler.compile(project, budget));
        } catch (Contradiction contradiction) {
            allowance.forExplaining();
            return new Outcome.Infeasible(Explanation.of(project, contradiction, budget), statistics());
        } catch (Stuck stuck) {
            return new Outcome.Unresolved(stuck.reason, stuck.activity, statistics());
        } catch (Budget.Exhausted exhausted) {
            return new Outcome.Unresolved(Outcome.Reason.BUDGET, -1, statistics());
        }
    }

    private Outcome schedule(Network network) throws Contradiction, Stuck {
        Components components = new Components(network.graph);
        cycleStructures = components.cycleStructures();
        long[] earliest = EarliestStarts.of(network, components, budget);
        Analysis analysis = Analysis.of(network, components, earliest, budget);
        Objective objective = new Objective(network.timing, project.dueDates());
        Incumbent best = new Incumbent(objective, analysis.earliest);
        switch (settings.method()) {
            case AUTO -> search(analysis, objective, best);
            case DIRECT ->
                best.offer(new Pass(analysis, Priorities.of(settings.rule(), analysis, budget), budget)
                        .run(settings.scheme()));
            case CONTRACTION -> best.offer(Contraction.schedule(analysis, settings, budget));
        }
        allowance.forWrappingUp();
        long[] starts = best.starts();
        Objective.Cost cost = best.cost();
        long[] latest = LatestStarts.of(network, components, cost.makespan(), budget);
        boolean byTardiness = !project.dueDates().isEmpty();
        return new Outcome.Scheduled(
                new Timetable(starts, network.timing.finishes(starts), earliest, latest),
                Choices.NONE,
                cost.makespan(),
                cost.tardiness(),
                byTardiness ? best.tardinessBound() : best.makespanBound(),
                byTardiness ? best.tardinessIsLeast() : best.isOptimal(),
                statistics());
    }

    private void search(Analysis analysis, Objective objective, Incumbent best) throws Contradiction {
        SplittableRandom random = new SplittableRandom(settings.seed());
        best.offer(new FirstSchedule(analysis, random, budget).find());
        allowance.forImproving();
        try {
            Improvement.untilOptimal(analysis, objective, best, random, budget);
        } catch (Budget.Exhausted exhausted) {
            // The usual end: the best schedule so far is the answer.
        }
    }

    private @Nullable Conflict excessDemand() {
        for (int index = 0; index < project.activities().size(); index++) {
            Activity activity = project.activities().get(index);
            for (Demand demand : activity.demands()) {
                if (activity.duration() > 0
                        && demand.amount()
                                > project.resources().get(demand.resource()).capacity()) {
                    return new Conflict(
                            Conflict.Kind.DEMAND_ABOVE_CAPACITY,
                            List.of(index),
                            List.of(),
                            List.of(demand.resource()),
                            List.of(),
                            List.of(),
                            List.of(),
                            0,
                            false);
                }
            }
        }
        return null;
    }

    private Statistics statistics() {
        return new Statistics(
                cycleStructures, budget.backwardSteps, budget.passes, budget.conflicts, budget.neighbourhoods);
    }
}
