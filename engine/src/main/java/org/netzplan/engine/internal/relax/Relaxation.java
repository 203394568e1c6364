package org.netzplan.engine.internal.relax;

import java.util.ArrayList;
import java.util.List;
import org.netzplan.engine.internal.api.terms.Activity;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** Gives each activity the best of all its ways at once. Activities, lags and resources keep their numbers. */
public final class Relaxation {
    private Relaxation() {}

    /** Each activity must have a possible way. */
    public static Project of(Plant plant, Budget budget) {
        Project project = plant.project;
        WidestHours hours = new WidestHours(plant, budget);
        ResourceGroups groups = new ResourceGroups(plant, budget);
        Leeway[] leeways = new Leeway[plant.size];
        List<Activity> activities = new ArrayList<>(plant.size);
        for (int index = 0; index < plant.size; index++) {
            Activity given = plant.activities[index];
            Leeway leeway = Leeway.of(plant, index, hours);
            leeways[index] = leeway;
            activities.add(new Activity(
                    leeway.shortest(),
                    groups.certainDemands(leeway.ways().stream().map(given::way).toList()),
                    given.release(),
                    given.latestStart(),
                    given.deadline(),
                    leeway.hours(),
                    given.pausable()));
            budget.spend(400L * given.ways());
        }
        return new Project(
                groups.resources(),
                activities,
                WeakestLags.of(project.lags(), leeways, budget),
                project.dueDates(),
                project.horizon());
    }
}
