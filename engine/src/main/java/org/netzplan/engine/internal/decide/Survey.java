package org.netzplan.engine.internal.decide;

import java.util.SplittableRandom;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.bound.MaterialBound;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.NetworkCompiler;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Staffing;
import org.netzplan.engine.internal.relax.Relaxation;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.EarliestStarts;

/** A project with all that is known before anything is scheduled. For a plant that is known of its relaxation. */
public final class Survey {
    public final Project project;
    public final boolean classic;

    /** With an arc for each lag, and no other. */
    public final Network network;

    public final Components components;

    /** By that network. */
    public final long[] earliest;

    public final Analysis analysis;
    public final Objective objective;

    private final Budget budget;
    private @Nullable Plant plant;

    private Survey(Project project, IntConsumer cycleStructures, Budget budget) throws Contradiction {
        this.project = project;
        this.budget = budget;
        requireAPossibleWay(project);
        classic = project.isClassic();
        Plant choices = classic ? null : new Plant(project, budget);
        plant = choices;
        network = NetworkCompiler.compile(choices == null ? project : Relaxation.of(choices, budget), budget);
        components = new Components(network.graph);
        cycleStructures.accept(components.cycleStructures());
        earliest = EarliestStarts.of(network, components, budget);
        if (choices != null) {
            MaterialBound.check(choices, network, components, budget);
        }
        analysis = Analysis.of(network, components, earliest, budget);
        objective = new Objective(network.timing, project.dueDates());
    }

    public static Survey of(Project project, Budget budget) throws Contradiction {
        return new Survey(project, count -> {}, budget);
    }

    /**
     * Analyses the project, or throws the contradiction that this shows.
     *
     * @param cycleStructures is told their count, even if a proof follows
     */
    public static Survey of(Project project, IntConsumer cycleStructures, Budget budget) throws Contradiction {
        return new Survey(project, cycleStructures, budget);
    }

    private static void requireAPossibleWay(Project project) throws Contradiction {
        for (int index = 0; index < project.activities().size(); index++) {
            Activity activity = project.activities().get(index);
            int way = 0;
            while (way < activity.ways() && !Staffing.isPossible(activity.way(way), project)) {
                way++;
            }
            if (way == activity.ways()) {
                throw new Contradiction(Conflict.Kind.DEMAND_ABOVE_CAPACITY, new int[] {index});
            }
        }
    }

    /** A classic project pays for this only when it is asked for. */
    public Plant plant() {
        if (plant == null) {
            plant = new Plant(project, budget);
        }
        return plant;
    }

    /** The schedule of an incumbent, also where the project is classic. */
    public Plan planOf(Incumbent best) {
        return classic ? plant().onlyPlan(best.starts()) : best.plan();
    }

    /** Without a schedule yet. */
    public Incumbent newIncumbent() {
        return new Incumbent(objective, analysis.earliest);
    }

    /**
     * Offers a first schedule, or throws the proof that there is none.
     *
     * @param help takes turns with the other searches once the first pass has failed
     */
    public void decide(Incumbent best, @Nullable Attempt help, SplittableRandom random) throws Contradiction {
        if (classic) {
            best.offer(
                    new FirstSchedule(analysis, random, budget).helpedBy(help).find());
        } else {
            best.offer(new FirstPlan(this, random, budget).find(help));
        }
    }
}
