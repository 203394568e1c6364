package org.netzplan.engine.internal.bound;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.plant.Staffing;
import org.netzplan.engine.internal.plant.Supply;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;
import org.netzplan.engine.internal.temporal.EarliestStarts;
import org.netzplan.engine.internal.temporal.LatestStarts;

/** What each material proves alone, when every activity takes the least that any of its possible ways does. */
public final class MaterialBound {
    private MaterialBound() {}

    /** Throws if more must have been taken by some time than has come in. */
    public static void check(Plant plant, Network relaxed, Components components, Budget budget) throws Contradiction {
        if (plant.supplies.length == 0) {
            return;
        }
        long[] latest = LatestStarts.of(relaxed, components, relaxed.horizon, budget);
        for (int material = 0; material < plant.supplies.length; material++) {
            Supply supply = plant.supplies[material];
            int[] consumers = plant.consumers(material);
            long[] least = leastAmounts(plant, material, budget);
            if (LongStream.of(least).sum() > supply.all()) {
                throw new Contradiction(Conflict.Kind.MATERIAL, fewestAbove(supply.all(), consumers, least));
            }
            int[] order = Indices.upTo(consumers.length);
            Indices.sort(order, Indices.pick(latest, consumers));
            long taken = 0;
            for (int place : order) {
                taken += least[place];
                if (supply.timeWith(taken) > latest[consumers[place]]) {
                    throw new Contradiction(Conflict.Kind.MATERIAL, Indices.upTo(plant.size));
                }
            }
        }
    }

    private static int[] fewestAbove(long total, int[] consumers, long[] amounts) {
        int[] order = Indices.upTo(consumers.length);
        Indices.sort(order, amounts);
        IntList fewest = new IntList();
        for (long left = total; left >= 0; ) {
            int place = order[order.length - 1 - fewest.size()];
            fewest.add(consumers[place]);
            left -= amounts[place];
        }
        return fewest.toArray();
    }

    /** The earliest starts, with each activity behind the receipts that it needs for itself. */
    public static long[] earliest(Plant plant, Analysis relaxed, Budget budget) throws Contradiction {
        long[] release = relaxed.earliest.clone();
        for (int material = 0; material < plant.supplies.length; material++) {
            int[] consumers = plant.consumers(material);
            long[] least = leastAmounts(plant, material, budget);
            for (int place = 0; place < consumers.length; place++) {
                release[consumers[place]] =
                        Math.max(release[consumers[place]], plant.supplies[material].timeWith(least[place]));
            }
        }
        return EarliestStarts.of(
                relaxed.network.withWindows(release, relaxed.network.lastStart), relaxed.components, budget);
    }

    /** A lower bound on the last finish: some consumer waits for the last receipt that all of them need together. */
    public static long makespan(Plant plant, Network relaxed, Budget budget) {
        long bound = 0;
        for (int material = 0; material < plant.supplies.length; material++) {
            long arrival = plant.supplies[material].timeWith(
                    LongStream.of(leastAmounts(plant, material, budget)).sum());
            bound = Math.max(
                    bound,
                    IntStream.of(plant.consumers(material))
                            .mapToLong(consumer ->
                                    relaxed.timing.finish(consumer, Math.max(arrival, relaxed.release[consumer])))
                            .min()
                            .orElse(0));
        }
        return bound;
    }

    private static long[] leastAmounts(Plant plant, int material, Budget budget) {
        int[] consumers = plant.consumers(material);
        budget.spend(200L * consumers.length);
        return IntStream.of(consumers)
                .mapToLong(consumer -> Staffing.leastAmount(plant.activities[consumer], material, plant.project))
                .toArray();
    }
}
