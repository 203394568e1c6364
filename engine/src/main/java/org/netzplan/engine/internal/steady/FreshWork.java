package org.netzplan.engine.internal.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Demand;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;

/** The project in which only fresh activities can move. The others are pinned where a plan has them, in its modes. */
public final class FreshWork {
    private final Plant plant;
    private final Anchors anchors;
    private final Plan plan;

    FreshWork(Plant plant, Anchors anchors, Plan plan) {
        this.plant = plant;
        this.anchors = anchors;
        this.plan = plan;
    }

    /** Activities keep their numbers. */
    public Project project() {
        List<Activity> activities = new ArrayList<>(plant.size);
        for (int i = 0; i < plant.size; i++) {
            Activity given = plant.activities[i];
            activities.add(
                    anchors.isFresh(i)
                            ? given
                            : given.withWays(List.of(onlyWay(plan.modes[i])))
                                    .withWindow(plan.starts[i], plan.starts[i], given.deadline()));
        }
        List<Lag> lags = new ArrayList<>();
        for (Lag lag : plant.project.lags()) {
            boolean fromFresh = anchors.isFresh(lag.from());
            boolean toFresh = anchors.isFresh(lag.to());
            if ((fromFresh || toFresh)
                    && lag.holdsFor(
                            fromFresh ? lag.fromWay() : plan.modes[lag.from()].way,
                            toFresh ? lag.toWay() : plan.modes[lag.to()].way)) {
                lags.add(new Lag(
                        lag.from(),
                        lag.fromMoment(),
                        lag.to(),
                        lag.toMoment(),
                        lag.minimum(),
                        lag.calendar(),
                        fromFresh ? lag.fromWay() : Lag.ANY_WAY,
                        toFresh ? lag.toWay() : Lag.ANY_WAY));
            }
        }
        return plant.project.withWork(activities, lags, plant.project.dueDates());
    }

    private static Way onlyWay(Mode mode) {
        List<Demand> demands = new ArrayList<>(mode.resources.length);
        for (int i = 0; i < mode.resources.length; i++) {
            demands.add(new Demand(mode.resources[i], (int) mode.amounts[i]));
        }
        return new Way(mode.pace.duration(), demands, List.of(), mode.consumes, mode.pace.calendar());
    }

    /** The plan that it was made from, as one of {@link #project}. */
    public Plan planIn(Plant pinned) {
        Mode[] modes = new Mode[plant.size];
        Arrays.setAll(
                modes,
                i -> anchors.isFresh(i) ? pinned.mode(i, plan.modes[i].way, plan.modes[i].members) : pinned.mode(i, 0));
        return new Plan(modes, plan.starts);
    }

    /** A plan of {@link #project} as one of the whole plant. */
    public Plan merged(Plan found) {
        Mode[] modes = plan.modes.clone();
        for (int i = 0; i < plant.size; i++) {
            if (anchors.isFresh(i)) {
                modes[i] = plant.mode(i, found.modes[i].way, found.modes[i].members);
            }
        }
        return new Plan(modes, found.starts);
    }
}
