package org.netzplan.engine.internal.api;

import java.util.Arrays;
import java.util.Optional;
import org.netzplan.engine.internal.api.terms.Choices;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Project;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;

/** A schedule as a plan, whose variants {@link BruteForce} judges. */
record Judged(Plant plant, Plan plan) {
    static Judged of(Project project, Outcome.Scheduled scheduled) {
        Plant plant = new Plant(project, new Budget(() -> false));
        Choices choices = scheduled.choices();
        Mode[] modes = new Mode[plant.size];
        long[] starts = new long[plant.size];
        for (int i = 0; i < plant.size; i++) {
            int activity = i;
            int[] members = new int
                    [plant.activities[i].way(choices.way(i)).poolDemands().size()];
            Arrays.setAll(members, pool -> choices.member(activity, pool));
            modes[i] = plant.mode(i, choices.way(i), members);
            starts[i] = scheduled.timetable().start(i);
        }
        return new Judged(plant, new Plan(modes, starts));
    }

    Judged moved(int activity, long start) {
        return moved(activity, plan.modes[activity], start);
    }

    Judged moved(int activity, Mode mode, long start) {
        Plan other = new Plan(plan.modes.clone(), plan.starts.clone());
        other.modes[activity] = mode;
        other.starts[activity] = start;
        return new Judged(plant, other);
    }

    /** Empty if it breaks a rule. */
    Optional<BruteForce.Value> value() {
        return new BruteForce(plant.project).judge(plan, plant);
    }
}
