package org.netzplan.engine.internal.shop;

import java.util.SplittableRandom;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.shop.Sequences.Snapshot;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** Openings that keep the machines busy. */
final class MakespanOpenings implements Openings {
    private static final double NOISE = 0.3;

    private final Sequences sequences;
    private final MachineShop shop;
    private final SplittableRandom random;
    private final Budget budget;

    MakespanOpenings(Sequences sequences, SplittableRandom random, Budget budget) {
        this.sequences = sequences;
        this.shop = sequences.shop;
        this.random = random;
        this.budget = budget;
    }

    /** The best of the present solution and some dispatching rules, on the present machines. */
    @Override
    public void first() {
        Snapshot best = sequences.snapshot(sequences.makespan());
        for (double ahead : new double[] {0, 1}) {
            for (double haste : new double[] {0, 1, 3, 8, 20}) {
                dispatch(haste, ahead, 0);
                best = sequences.makespan() < best.cost() ? sequences.snapshot(sequences.makespan()) : best;
            }
        }
        sequences.load(best.order(), best.options());
    }

    @Override
    public void atRandom() {
        dispatch(3 * random.nextDouble(), random.nextDouble(), NOISE);
    }

    /**
     * The operation with the most work after it goes first.
     *
     * @param haste how much its own duration counts against that
     * @param ahead how much the work before it does, which prefers jobs that reach the later machines soon
     */
    private void dispatch(double haste, double ahead, double noise) {
        long[] before = new long[shop.size + 1];
        long[] after = new long[shop.size + 1];
        long[] duration = sequences.duration;
        for (int at = 0; at < shop.size; at++) {
            int forward = shop.byLags[at];
            int backward = shop.byLags[shop.size - 1 - at];
            before[forward] = shop.before.longest(forward, before) + duration[forward];
            after[backward] = shop.after.longest(backward, after) + duration[backward];
        }
        double[] key = new double[shop.size];
        for (int operation = 0; operation < shop.size; operation++) {
            key[operation] = haste * (double) duration[operation]
                    + ahead * (double) before[operation]
                    - (double) after[operation] * (1 + noise * random.nextDouble());
        }
        Option[] options = sequences.option.clone();
        sequences.load(Dispatcher.order(shop, options, key, budget), options);
    }

    /**
     * Halfway between two solutions: each operation is put at the mean of its two starts, which keeps every order that
     * both agree on, and takes the machine of either.
     */
    @Override
    public void between(Snapshot one, Snapshot other) {
        long[] key = new long[shop.size];
        Option[] options = new Option[shop.size];
        for (int operation = 0; operation < shop.size; operation++) {
            key[operation] = one.start(operation) + other.start(operation);
            options[operation] = (random.nextBoolean() ? one : other).options()[operation];
        }
        int[] order = one.order().clone();
        Indices.sort(order, key);
        budget.spend(60L * shop.size);
        sequences.load(order, options);
    }
}
