package org.netzplan.engine.internal.bound;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A lower bound on the weighted tardiness by Lagrangian relaxation . Resources are
 * unlimited but have a price for each moment, so each {@link PricedChain} is planned alone. Any prices give a bound;
 * round by round they rise where a resource is overloaded. Unlike {@link QueueBound} it sees waits add up along a job.
 */
public final class PriceBound {
    /** The cells are made so large that the work lasts for about so many rounds. */
    private static final int ROUNDS = 45;

    private static final int MOST_ROUNDS = 200;
    private static final int WORK_PER_STATE = 3;

    /** Bounds the memory, whatever the work. */
    private static final int MOST_STATES = 1_000_000;

    /** Cells in a mean duration. With fewer, rounding loses more than the bound gains. */
    private static final int LEAST_CELLS = 8;

    private static final int MOST_CELLS = 40;

    /** The first step of a price, in mean weights. The last is {@link #FADE} of it. */
    private static final double FIRST_STEP = 0.6;

    /** How much of a step carries over to the next. */
    private static final double MOMENTUM = 0.7;

    private static final double FADE = 0.015;

    private final List<PricedChain> chains = new ArrayList<>();
    private final int cells;
    private final double[][] price;
    private final double[][] drift;
    private final double[][] paid;
    private final double[][] steps;
    private final double[] table;

    private PriceBound(
            Analysis analysis, Objective objective, List<Bottlenecks.Bottleneck> resources, PricedChain.Grid grid) {
        cells = grid.cells();
        List<List<PricedChain.Use>> uses = new ArrayList<>();
        for (int activity = 0; activity < analysis.network.size; activity++) {
            uses.add(new ArrayList<>());
        }
        for (int number = 0; number < resources.size(); number++) {
            Bottlenecks.Bottleneck resource = resources.get(number);
            for (int i = 0; i < resource.members.size(); i++) {
                double share = (double) resource.shares.get(i) / (double) resource.capacity;
                uses.get(resource.members.get(i)).add(new PricedChain.Use(number, share));
            }
        }
        boolean[] claimed = new boolean[analysis.network.size];
        for (int date = 0; date < objective.due.length; date++) {
            DueDate.End end = Collections.max(
                    List.of(objective.ends[date]), Comparator.comparingLong(own -> analysis.earliest[own.activity()]));
            if (!claimed[end.activity()]) {
                chains.add(new PricedChain(
                        analysis, end, objective.due[date], objective.weight[date], grid, uses, claimed));
            }
        }
        price = new double[resources.size()][cells];
        drift = new double[resources.size()][cells];
        paid = new double[resources.size()][2 * cells + 1];
        steps = new double[resources.size()][2 * cells + 1];
        table = new double[chains.stream().mapToInt(PricedChain::states).max().orElse(0)];
    }

    /**
     * For a network without calendars. Takes at most about that much work, and gives 0 if that is too little.
     *
     * @param end of some schedule; later times have no price
     */
    public static long of(Analysis analysis, Objective objective, long end, long work, Budget budget) {
        long origin = LongStream.of(analysis.earliest).min().orElse(0);
        long span = Math.max(0, end - origin);
        long mean = analysis.network.timing.meanDuration();
        List<Bottlenecks.Bottleneck> resources = Bottlenecks.resources(analysis.network, budget);
        double rows = analysis.network.size / 2.0 + 2.0 * resources.size();
        double fitting = rows * (double) span * WORK_PER_STATE * ROUNDS / (double) Math.max(1, work);
        long cell = (long) Math.max(Math.ceil(fitting), (double) Math.max(1, mean / MOST_CELLS));
        if (cell > Math.max(1, mean / LEAST_CELLS) || rows * (double) span > (double) cell * MOST_STATES) {
            return 0;
        }
        PricedChain.Grid grid = new PricedChain.Grid(origin, cell, (int) (span / cell));
        double meanWeight = LongStream.of(objective.weight).average().orElse(0);
        return new PriceBound(analysis, objective, resources, grid)
                .climb(FIRST_STEP * meanWeight * (double) cell, work, budget);
    }

    private long climb(double firstStep, long work, Budget budget) {
        long perRound = 100
                + WORK_PER_STATE
                        * (chains.stream().mapToLong(PricedChain::states).sum() + 2L * cells * price.length);
        long rounds = Math.max(1, Math.min(MOST_ROUNDS, work / perRound));
        double best = 0;
        for (int round = 0; round < rounds; round++) {
            best = Math.max(best, evaluate());
            movePrices(firstStep * StrictMath.pow(FADE, (double) round / (double) rounds));
            budget.spend(perRound);
        }
        return (long) Math.ceil(best);
    }

    /** With a margin for rounding. */
    private double evaluate() {
        double income = 0;
        for (int resource = 0; resource < price.length; resource++) {
            double[] sums = paid[resource];
            for (int at = 0; at < cells; at++) {
                sums[at + 1] = sums[at] + price[resource][at];
            }
            Arrays.fill(sums, cells, sums.length, sums[cells]);
            Arrays.fill(steps[resource], 0);
            income += sums[cells];
        }
        double costs = 0;
        for (PricedChain chain : chains) {
            costs += chain.cheapest(paid, steps, table);
        }
        return costs * (1 - 1e-9) - income * (1 + 1e-9);
    }

    private void movePrices(double step) {
        for (int resource = 0; resource < price.length; resource++) {
            double load = 0;
            for (int at = 0; at < cells; at++) {
                load += steps[resource][at];
                drift[resource][at] = MOMENTUM * drift[resource][at] + (1 - MOMENTUM) * (load - 1);
                price[resource][at] = Math.max(0, price[resource][at] + step * drift[resource][at]);
            }
        }
    }
}
