package org.netzplan.engine.internal.improve;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/** Simulated annealing on the order in which activities are placed. */
public final class ListSearch {
    private final Analysis analysis;
    private final Network network;
    private final Objective objective;
    private final Justifier justifier;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private final Adjacency advancing;
    private final Adjacency advanced;
    private long[] current;
    private Objective.Cost cost;
    private Objective.Cost seen;

    private static final double TEMP = Integer.getInteger("temp", 10) / 100.0;
    private static final int MOVES = Integer.getInteger("moves", 2);
    private static final int SPAN = Integer.getInteger("span", 8);
    private static final int WHOLE = Integer.getInteger("whole", 50);
    private static final int PAT = Integer.getInteger("pat", 5);

    public ListSearch(
            Analysis analysis,
            Objective objective,
            Justifier justifier,
            Incumbent best,
            SplittableRandom random,
            Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.objective = objective;
        this.justifier = justifier;
        this.best = best;
        this.random = random;
        this.budget = budget;
        Graph graph = network.graph;
        advancing = graph.out.filtered(arc -> graph.sureWeight(arc) > 0);
        advanced = graph.in.filtered(arc -> graph.sureWeight(arc) > 0);
        current = best.starts();
        cost = best.cost();
        seen = cost;
    }

    public void run(long work) {
        if (best.cost().isBelow(seen)) {
            current = best.starts();
            cost = best.cost();
        }
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            step();
        }
        seen = best.cost();
    }

    private void step() {
        int[] list = Indices.upTo(network.size);
        Indices.sort(list, current);
        long[] key = current.clone();
        long mean = 1 + network.timing.meanDuration();
        boolean later = random.nextBoolean();
        for (int move = 1 + random.nextInt(MOVES); move > 0; move--) {
            int activity = random.nextInt(network.size);
            long shift = (1 + random.nextLong(mean * (1 + random.nextInt(SPAN)))) * (later ? 1 : -1);
            if (random.nextInt(100) < WHOLE) {
                for (int member : analysis.components.membersOf(analysis.components.of[activity])) {
                    key[member] += shift;
                }
            } else {
                key[activity] += shift;
            }
        }
        for (int i = 0; i < list.length; i++) {
            int activity = list[later ? i : list.length - 1 - i];
            Adjacency arcs = later ? advancing : advanced;
            for (int entry = arcs.begin[activity]; entry < arcs.begin[activity + 1]; entry++) {
                int other = arcs.other[entry];
                key[other] = later
                        ? Math.max(key[other], key[activity] + arcs.weight[entry])
                        : Math.min(key[other], key[activity] - arcs.weight[entry]);
            }
        }
        Indices.sort(list, key);
        budget.spend(80L * network.size + 2L * advancing.arc.length);
        long[] starts = new long[network.size];

        if (!justifier.forward().decode(list, analysis.earliest.clone(), starts, (long) PAT * network.size)) {

            return;
        }
        if (Arrays.equals(starts, current)) {
            return;
        }
        starts = justifier.both(starts);
        Objective.Cost reached = objective.costOf(starts);
        if (reached.makespan() - cost.makespan() <= -TEMP * mean * StrictMath.log(1 - random.nextDouble())) {
            current = starts;
            cost = reached;

            best.offer(starts);
        }
    }
}
