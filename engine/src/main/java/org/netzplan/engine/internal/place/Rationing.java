package org.netzplan.engine.internal.place;

import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Way;
import org.netzplan.engine.internal.plant.Mode;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * Looks for ways for all of which there is enough of every material in the end. With several materials that is a
 * knapsack problem, so it walks at random towards less shortage, and proves nothing when it fails.
 */
public final class Rationing {
    private static final int STEPS_PER_ACTIVITY = 300;
    /** Once in so many steps for each activity, a change for the worse is taken. */
    private static final int PATIENCE = 4;

    private final Plant plant;
    private final int[] ways;
    private final long[] used;
    private int shortMaterials;

    private Rationing(Plant plant) {
        this.plant = plant;
        ways = new int[plant.size];
        used = new long[plant.supplies.length];
    }

    /**
     * Null if it finds none. It leaves an activity its first possible way unless that helps.
     *
     * @param fixed by activity, a mode whose way it must keep, or null
     */
    public static int @Nullable [] ways(Plant plant, @Nullable Mode[] fixed, SplittableRandom random, Budget budget) {
        Rationing rationing = new Rationing(plant);
        budget.spend(60L * plant.size);
        for (int activity = 0; activity < plant.size; activity++) {
            Mode kept = fixed[activity];
            int way = kept == null ? 0 : kept.way;
            while (way + 1 < plant.activities[activity].ways() && !plant.isPossible(activity, way)) {
                way++;
            }
            rationing.ways[activity] = way;
            rationing.consume(activity, way, 1);
        }
        int[] open =
                Indices.where(plant.size, activity -> fixed[activity] == null && plant.activities[activity].ways() > 1);
        for (long step = (long) STEPS_PER_ACTIVITY * open.length; step > 0 && rationing.shortMaterials > 0; step--) {
            int activity = open[random.nextInt(open.length)];
            int way = random.nextInt(plant.activities[activity].ways());
            if (plant.isPossible(activity, way)) {
                rationing.tryWay(activity, way, random.nextInt(PATIENCE * open.length) == 0);
            }
            budget.spend(120);
        }
        return rationing.shortMaterials == 0 ? rationing.ways : null;
    }

    private void tryWay(int activity, int way, boolean atAnyCost) {
        double change = consume(activity, ways[activity], -1) + consume(activity, way, 1);
        if (change <= 0 || atAnyCost) {
            ways[activity] = way;
        } else {
            consume(activity, way, -1);
            consume(activity, ways[activity], 1);
        }
    }

    /** Returns by how much the strain grows. */
    private double consume(int activity, int way, int sign) {
        double change = 0;
        for (Way.Consumption taken : plant.activities[activity].way(way).consumes()) {
            int material = taken.material();
            long supply = plant.supplies[material].all();
            change -= strain(used[material], supply);
            shortMaterials -= used[material] > supply ? 1 : 0;
            used[material] += sign * taken.amount();
            shortMaterials += used[material] > supply ? 1 : 0;
            change += strain(used[material], supply);
        }
        return change;
    }

    /** A shortage counts ten times as much as using what is there, which makes room for other changes. */
    private static double strain(long used, long supply) {
        return ((double) used + 10.0 * (double) Math.max(0, used - supply)) / (double) (1 + supply);
    }
}
