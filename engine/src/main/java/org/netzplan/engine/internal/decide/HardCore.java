package org.netzplan.engine.internal.decide;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Rationing;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Ancestors;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * The activities on which loadings stick, with all that leads to them. The complete search schedules these, and the
 * rest is loaded around them. Where that sticks, the core grows, if need be to the whole plant.
 */
final class HardCore implements Attempt {
    private final Survey survey;
    private final Plant plant;
    private final long[] urgency;
    private final SplittableRandom random;
    private final Budget budget;
    private final boolean[] inCore;

    /** The searches that are still open. The first is on the core itself, and the others can only prove. */
    private final List<PartSearch> searches = new ArrayList<>();

    private int firstStuck = -1;
    private boolean begun;
    private @Nullable Plan guide;

    HardCore(Survey survey, long[] urgency, SplittableRandom random, Budget budget) {
        this.survey = survey;
        this.plant = survey.plant();
        this.urgency = urgency;
        this.random = random;
        this.budget = budget;
        inCore = new boolean[plant.size];
    }

    void beginWith(int stuck) {
        firstStuck = stuck;
    }

    @Override
    public @Nullable Plan run(long work) throws Contradiction {
        if (!begun) {
            begun = true;
            grow(firstStuck);
        }
        long stop = budget.used() + 2 * work;
        Plan plan = null;
        for (int turn = 0; plan == null && !searches.isEmpty() && budget.used() < stop; turn++) {
            PartSearch search = searches.get(searches.size() - 1 - turn % searches.size());
            switch (search.run(work / 2)) {
                case FOUND -> plan = found(search);
                case NONE -> refuted(search);
                case PAUSED -> searches.removeIf(PartSearch::isHopeless);
            }
        }
        return plan;
    }

    private @Nullable Plan found(PartSearch search) throws Contradiction {
        searches.remove(search);
        if (search.isCore) {
            return search.findsPlans() ? loadAround(search) : growByAll();
        }
        return null;
    }

    /** With its true changeovers a part may fail only for want of an activity in between. */
    private void refuted(PartSearch search) throws Contradiction {
        if (search.proves()) {
            throw new Contradiction(Conflict.Kind.SEARCH, search.activities);
        }
        searches.set(searches.indexOf(search), new PartSearch(plant, search.activities, true, true, null, budget));
    }

    private @Nullable Plan loadAround(PartSearch search) throws Contradiction {
        Plan part = search.plan();
        Mode[] modes = new Mode[plant.size];
        long[] floor = survey.earliest.clone();
        long[] key = urgency.clone();
        for (int i = 0; i < search.activities.length; i++) {
            int activity = search.activities[i];
            modes[activity] = plant.mode(activity, part.modes[i].way, part.modes[i].members);
            floor[activity] = part.starts[i];
            key[activity] = part.starts[i];
        }
        guide = new Plan(modes, floor);
        if (search.activities.length == plant.size) {
            return guide;
        }
        int[] ways = Rationing.ways(plant, modes, random, budget);
        if (ways == null) {
            return growByAll();
        }
        try {
            return Loading.around(
                    search.activities, plant, survey.components, new Wishes(key, floor, modes, ways), budget);
        } catch (Stuck stuck) {
            grow(stuck.activity);
            return null;
        }
    }

    private @Nullable Plan growByAll() throws Contradiction {
        grow(-1);
        return null;
    }

    /** Pins come in at once, since nothing can be loaded around them later. */
    private void grow(int stuck) throws Contradiction {
        boolean whole = stuck < 0 || inCore[stuck];
        for (int activity = 0; activity < plant.size; activity++) {
            inCore[activity] |= whole
                    || activity == stuck
                    || survey.network.lastStart[activity] <= survey.network.release[activity];
        }
        Ancestors.mark(survey.network.graph, inCore);
        int[] core = Indices.where(plant.size, activity -> inCore[activity]);
        searches.clear();
        searches.add(new PartSearch(plant, core, true, false, guide, budget));
        if (stuck >= 0) {
            boolean[] leading = new boolean[plant.size];
            leading[stuck] = true;
            Ancestors.mark(survey.network.graph, leading);
            addProof(Indices.where(plant.size, activity -> leading[activity]));
            addProof(survey.components.membersOf(survey.components.of[stuck]));
        }
    }

    private void addProof(int[] activities) throws Contradiction {
        if (activities.length < searches.get(searches.size() - 1).activities.length) {
            searches.add(new PartSearch(plant, activities, false, true, null, budget));
        }
    }
}
