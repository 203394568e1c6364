package org.netzplan.engine.internal.improve;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.place.Loading;
import org.netzplan.engine.internal.place.Wishes;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Components;

/** Loads the best plan again with some activities earlier or later in the order, and free to choose anew. */
public final class Reloading implements Improver {
    private final Plant plant;
    private final Components components;
    private final long[] floor;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;

    public Reloading(
            Plant plant, Components components, long[] floor, Incumbent best, SplittableRandom random, Budget budget) {
        this.plant = plant;
        this.components = components;
        this.floor = floor;
        this.best = best;
        this.random = random;
        this.budget = budget;
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            try {
                best.offer(Loading.of(plant, components, shaken(best.plan()), budget));
            } catch (Stuck stuck) {
                // The next loading has other wishes.
            }
        }
    }

    private Wishes shaken(Plan plan) {
        Wishes wishes = Wishes.like(plan, floor);
        for (int moves = 1 + random.nextInt(3); moves > 0; moves--) {
            int activity = random.nextInt(plant.size);
            long other = plan.starts[random.nextInt(plant.size)];
            wishes.key[activity] += (other - wishes.key[activity]) >> random.nextInt(4);
            wishes.modes[activity] = null;
            wishes.modes[random.nextInt(plant.size)] = null;
        }
        budget.spend(20L * plant.size);
        return wishes;
    }
}
