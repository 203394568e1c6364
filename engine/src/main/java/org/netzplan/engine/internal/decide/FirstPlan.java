package org.netzplan.engine.internal.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Rationing;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Decides a plant. One loading by urgency usually does. Otherwise loadings with other keys, the complete search on the
 * {@link HardCore}, and the classic searches on the relaxation take ever longer turns.
 */
public final class FirstPlan {
    private static final long FIRST_TURN_PER_ACTIVITY = 20_000;

    private final Survey survey;
    private final Plant plant;
    private final SplittableRandom random;
    private final Budget budget;
    private final HardCore core;
    private long[] key;
    private int @Nullable [] ways;
    private boolean relaxationIsDecided;

    public FirstPlan(Survey survey, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.plant = survey.plant();
        this.random = random;
        this.budget = budget;
        key = Urgency.of(survey, false);
        core = new HardCore(survey, Urgency.of(survey, true), random, budget);
    }

    /** One loading in the order of a schedule of the relaxation. */
    public static Plan inTheOrderOf(long[] starts, Survey survey, Budget budget) throws Stuck {
        Plant plant = survey.plant();
        int[] ways = Rationing.ways(plant, new Mode[plant.size], new SplittableRandom(0), budget);
        if (ways == null) {
            throw new Stuck(Outcome.Reason.STEP_LIMIT, -1);
        }
        return Loading.of(
                plant, survey.components, new Wishes(starts, survey.earliest, new Mode[plant.size], ways), budget);
    }

    Plan find(@Nullable Attempt help) throws Contradiction {
        Plan plan = load(key, survey.earliest);
        if (plan == null) {
            key = Urgency.of(survey, true);
            plan = load(key, survey.earliest);
        }
        List<Attempt> attempts = new ArrayList<>(List.<Attempt>of(core, this::followRelaxation, this::reload));
        if (help != null) {
            attempts.add(help);
        }
        for (long turn = FIRST_TURN_PER_ACTIVITY * plant.size; plan == null; turn += turn / 2) {
            for (int i = 0; i < attempts.size() && plan == null; i++) {
                plan = attempts.get(i).run(turn);
            }
        }
        return plan;
    }

    private @Nullable Plan reload(long work) {
        long stop = budget.used() + work / 2;
        Plan plan = null;
        while (plan == null && budget.used() < stop) {
            plan = load(key, survey.earliest);
        }
        return plan;
    }

    /** A proof for the relaxation is one for the plant, and its schedule is a good guide where there is little choice. */
    private @Nullable Plan followRelaxation(long work) throws Contradiction {
        if (relaxationIsDecided) {
            return null;
        }
        long[] starts;
        long limit = budget.workLimit();
        budget.limitWork(Math.min(limit, budget.used() + work));
        try {
            starts = new FirstSchedule(survey.analysis, random, budget).find();
        } catch (Budget.Exhausted undecided) {
            // If the whole budget is over, the next attempt says so.
            return null;
        } finally {
            budget.limitWork(limit);
        }
        relaxationIsDecided = true;
        return load(starts.clone(), starts);
    }

    /** A loading that sticks makes the activity where it stuck more urgent in the next. */
    private @Nullable Plan load(long[] keys, long[] floors) {
        Mode[] open = new Mode[plant.size];
        ways = ways == null ? Rationing.ways(plant, open, random, budget) : ways;
        if (ways == null) {
            return null;
        }
        try {
            return Loading.of(plant, survey.components, new Wishes(keys, floors, open, ways), budget);
        } catch (Stuck stuck) {
            core.beginWith(stuck.activity);
            Decision.promote(survey.network, stuck.activity, keys, random, budget);
            return null;
        }
    }
}
