package org.netzplan.engine.internal.api;

import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Preferences;
import org.netzplan.engine.internal.api.terms.Previous;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.api.terms.Statistics;
import org.netzplan.engine.internal.api.terms.Stint;
import org.netzplan.engine.internal.api.terms.Timetable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.auto.Improvement;
import org.netzplan.engine.internal.auto.Overrun;
import org.netzplan.engine.internal.decide.Attempt;
import org.netzplan.engine.internal.decide.FirstPlan;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.explain.Explanation;
import org.netzplan.engine.internal.heuristic.Contraction;
import org.netzplan.engine.internal.heuristic.Pass;
import org.netzplan.engine.internal.heuristic.Priorities;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.move.JustInTime;
import org.netzplan.engine.internal.move.OwnWays;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Settled;
import org.netzplan.engine.internal.steady.UrgentReloading;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.LatestStarts;

/** One call of the engine: survey, schedule by the chosen method, and put the outcome together. */
final class Solve {
    private final Project project;
    private final Settings settings;
    private final Preferences preferences;
    private final Budget budget;
    private final Allowance allowance;
    private int cycleStructures;

    Solve(Project project, Settings settings, Preferences preferences, BooleanSupplier cancelled) {
        this(project, settings, preferences, new Budget(cancelled));
    }

    private Solve(Project project, Settings settings, Preferences preferences, Budget budget) {
        this.project = project;
        this.settings = settings;
        this.preferences = preferences;
        this.budget = budget;
        this.allowance = new Allowance(project, settings, preferences, budget);
    }

    Outcome run() {
        allowance.forDeciding();
        try {
            Survey survey = Survey.of(project, count -> cycleStructures = count, budget);
            Incumbent best = survey.newIncumbent();
            if (settings.stint().tardinessAlone()) {
                best.proveMakespan(WorkCalendar.NEVER);
            }
            if (preferences.previous() != null) {
                best = holding(replan(survey, best, preferences.previous()), survey, best);
            } else if (settings.method() == Settings.Method.AUTO) {
                search(survey, best);
            } else {
                passOnce(survey, best);
            }
            allowance.forWrappingUp();
            if (preferences.previous() == null) {
                restoreOwnWays(survey, best);
            }
            if (preferences.lateFor() != null) {
                best = holding(
                        JustInTime.of(
                                survey.plant(),
                                survey.planOf(best),
                                survey.components,
                                preferences.lateFor(),
                                preferences,
                                budget),
                        survey,
                        best);
            }
            return scheduled(survey, best);
        } catch (Contradiction contradiction) {
            allowance.forExplaining();
            return new Outcome.Infeasible(Explanation.of(project, contradiction, budget), statistics());
        } catch (Stuck stuck) {
            return new Outcome.Unresolved(stuck.reason, stuck.activity, statistics());
        } catch (Budget.Exhausted exhausted) {
            return new Outcome.Unresolved(Outcome.Reason.BUDGET, -1, statistics());
        }
    }

    private void restoreOwnWays(Survey survey, Incumbent best) {
        if (!survey.classic) {
            best.offer(OwnWays.restored(survey.plant(), best.plan(), budget));
        }
    }

    /** What a solve of its own makes of another project, at the cost of this one's budget. Null if it finds nothing. */
    private @Nullable Plan planAlone(Project other) {
        Solve alone = new Solve(other, settings.byEffort(), Preferences.NONE, budget.branch());
        try {
            alone.allowance.forDeciding();
            Survey survey = Survey.of(other, alone.budget);
            Incumbent best = survey.newIncumbent();
            alone.search(survey, best);
            alone.allowance.forWrappingUp();
            alone.restoreOwnWays(survey, best);
            return survey.planOf(best);
        } catch (Contradiction | Budget.Exhausted none) {
            return null;
        }
    }

    /** On a plant the method gives the order, and each activity then takes the mode that suits it at its turn. */
    private void passOnce(Survey survey, Incumbent best) throws Contradiction, Stuck {
        Analysis analysis = survey.analysis;
        long[] starts = settings.method() == Settings.Method.DIRECT
                ? new Pass(analysis, Priorities.of(settings.rule(), analysis, budget), budget).run(settings.scheme())
                : Contraction.schedule(analysis, settings, budget);
        if (survey.classic) {
            best.offer(starts);
        } else {
            best.offer(FirstPlan.inTheOrderOf(starts, survey, budget));
        }
    }

    private void search(Survey survey, Incumbent best) throws Contradiction {
        SplittableRandom random = new SplittableRandom(settings.seed());
        Stint.Known known = settings.stint().known();
        if (known == null) {
            Attempt promised = new PromisedPlan(project, this::planAlone, allowance.effort(), budget);
            survey.decide(best, promised.or(new Overrun(survey, random, budget)), random);
        } else {
            Plan plan = planOf(known, survey);
            best.offer(plan);
            Plan reloaded = settings.stint().reloads() ? UrgentReloading.byUrgency(survey, plan, budget) : null;
            if (reloaded != null) {
                best.offer(reloaded);
            }
        }
        allowance.forImproving();
        try {
            Improvement.untilOptimal(survey, best, random, budget);
        } catch (Budget.Exhausted exhausted) {
            // The usual end: the best schedule so far is the answer.
        }
    }

    private Plan replan(Survey survey, Incumbent best, Previous previous) throws Contradiction, Stuck {
        Replanning replanning =
                new Replanning(survey, best, previous, preferences.leastMakespan(), settings.seed(), allowance, budget);
        Stint.Known known = settings.stint().known();
        if (known != null) {
            replanning.startFrom(planOf(known, survey), settings.stint().reloads());
        }
        return settings.method() == Settings.Method.AUTO
                ? replanning.search()
                : replanning.once(() -> passOnce(survey, best));
    }

    private static Plan planOf(Stint.Known known, Survey survey) {
        return survey.plant().planOf(known.timetable(), known.choices());
    }

    /** A plan that was preferred for other reasons than its cost, with what is proved about the objective. */
    private static Incumbent holding(Plan plan, Survey survey, Incumbent proved) {
        Incumbent chosen = survey.newIncumbent();
        chosen.offer(plan);
        chosen.proveTardiness(proved.tardinessBound());
        chosen.proveMakespan(proved.makespanBound());
        return chosen;
    }

    private Outcome scheduled(Survey survey, Incumbent best) throws Contradiction {
        Network network = survey.network;
        Components components = survey.components;
        long[] earliest = survey.earliest;
        Choices choices = Choices.NONE;
        if (!survey.classic) {
            Settled settled = new Settled(survey.plant(), best.plan());
            choices = settled;
            network = NetworkCompiler.compile(settled.inItsModes(), budget);
            components = new Components(network.graph);
            earliest = EarliestStarts.of(network, components, budget);
        }
        long[] starts = best.starts();
        Objective.Cost cost = best.cost();
        long[] latest = LatestStarts.of(network, components, cost.makespan(), budget);
        boolean byTardiness = !project.dueDates().isEmpty();
        return new Outcome.Scheduled(
                new Timetable(starts, network.timing.finishes(starts), earliest, latest),
                choices,
                cost.makespan(),
                cost.tardiness(),
                byTardiness ? best.tardinessBound() : best.makespanBound(),
                byTardiness ? best.tardinessIsLeast() : best.isOptimal(),
                statistics());
    }

    private Statistics statistics() {
        return new Statistics(
                cycleStructures,
                budget.backwardSteps,
                budget.passes,
                budget.conflicts,
                budget.neighbourhoods,
                budget.used());
    }
}
