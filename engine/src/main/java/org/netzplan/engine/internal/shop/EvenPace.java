package org.netzplan.engine.internal.shop;

import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.improve.Justifier;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;

/**
 * A start for shops whose jobs are nearly as long as the plan, where dispatching lets some fall behind for good. Each
 * job is stretched evenly over the plan, and the operations take the first gaps in the order of their middles.
 */
final class EvenPace {
    private static final double KEY_RANGE = 1e12;

    private EvenPace() {}

    static void offer(Survey survey, Incumbent incumbent, Budget budget) {
        Plan plan;
        try {
            Wishes wishes = Wishes.like(survey.planOf(incumbent), survey.earliest);
            setKeys(survey, wishes.key);
            plan = Loading.of(survey.plant(), survey.components, wishes, budget);
        } catch (Stuck stuck) {
            return;
        }
        incumbent.offer(plan);
        if (survey.classic) {
            new Justifier(survey.analysis, survey.objective, budget).polish(plan.starts, incumbent);
        }
    }

    private static void setKeys(Survey survey, long[] key) {
        long[] latest = survey.analysis.latest;
        long end = survey.network.end(latest);
        for (int operation = 0; operation < key.length; operation++) {
            double head = (double) survey.earliest[operation];
            double middle = head + (double) survey.network.timing.duration[operation] / 2;
            key[operation] = (long) (KEY_RANGE * middle / (1 + head + (double) (end - latest[operation])));
        }
    }
}
