package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.shop.MachineShop.Option;
import org.netzplan.engine.internal.shop.Sequences.Snapshot;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/** Openings that treat jobs as wholes, since a walk rarely changes which job gives way to which. */
final class TardyOpenings implements Openings {
    private static final double NOISE = 3;

    /** The share of the crossings in which a job is also shifted, and by how much of its work on average. */
    private static final double SHIFTS = 0.5;

    private static final double STRIDE = 0.5;

    private final Sequences sequences;
    private final MachineShop shop;
    private final SplittableRandom random;
    private final Budget budget;

    /** By operation, a due date that it leads to, or the number of due dates. */
    private final int[] job;

    private final long[] work;
    private final long[] weight;

    TardyOpenings(Sequences sequences, Objective objective, SplittableRandom random, Budget budget) {
        this.sequences = sequences;
        this.shop = sequences.shop;
        this.random = random;
        this.budget = budget;
        int dates = objective.due.length;
        job = new int[shop.size + 1];
        Arrays.fill(job, dates);
        for (int date = 0; date < dates; date++) {
            for (DueDate.End end : objective.ends[date]) {
                job[end.activity()] = date;
            }
        }
        work = new long[dates + 1];
        weight = Arrays.copyOf(objective.weight, dates + 1);
        for (int at = shop.size - 1; at >= 0; at--) {
            int operation = shop.byLags[at];
            job[operation] = job[operation] < dates ? job[operation] : job[shop.after.other[operation]];
            work[job[operation]] += shop.options[operation][0].duration();
        }
    }

    @Override
    public void first() {}

    /** Dispatches by jobs, more or less those first that have the most weight for their work. */
    @Override
    public void atRandom() {
        double[] urgency = new double[work.length];
        Arrays.setAll(
                urgency, own -> (double) weight[own] / (double) (1 + work[own]) * (1 + NOISE * random.nextDouble()));
        double[] key = new double[shop.size];
        Arrays.setAll(key, operation -> -urgency[job[operation]]);
        Option[] options = sequences.option.clone();
        sequences.load(Dispatcher.order(shop, options, key, budget), options);
    }

    /** Each job takes its times and machines from either solution. */
    @Override
    public void between(Snapshot one, Snapshot other) {
        Snapshot[] parent = new Snapshot[work.length];
        Arrays.setAll(parent, own -> random.nextBoolean() ? one : other);
        int shifted = one.cost() == other.cost() || random.nextDouble() < SHIFTS ? random.nextInt(work.length - 1) : -1;
        long shift = shifted < 0 ? 0 : (long) (STRIDE * (double) work[shifted] * (4 * random.nextDouble() - 2));
        long[] key = new long[shop.size + 1];
        key[shop.size] = Long.MIN_VALUE / 2;
        Option[] options = new Option[shop.size];
        for (int operation : shop.byLags) {
            Snapshot from = parent[job[operation]];
            options[operation] = from.options()[operation];
            long middle = (from.start(operation) + from.finishes()[operation]) / 2;
            key[operation] =
                    Math.max(shop.before.longest(operation, key), middle + (job[operation] == shifted ? shift : 0));
        }
        int[] order = shop.byLags.clone();
        Indices.sort(order, key);
        budget.spend(60L * shop.size);
        sequences.load(order, options);
    }
}
