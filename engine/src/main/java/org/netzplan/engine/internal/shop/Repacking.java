package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.decide.Survey;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Components;

/**
 * Simulated annealing on the times at which jobs are done. A move aims one job earlier or later, packs the plan backwards
 * from all aims, and loads it again in that order. Whatever has slack thereby gives way to what has none, so one move
 * reorders activities all over the plant, and still leaves most jobs no later than they were.
 */
final class Repacking implements Annealer {
    /** Temperatures, in the cost of delaying an average job by its own work. */
    private static final double HOT = 0.06;

    private static final double COLD = 0.01;

    /** The mean size of a move, in the work of an average job. */
    private static final double STRIDE = 0.3;

    /** The share of the moves on a late job that aim it earlier. */
    private static final double EARLIER = 0.6;

    /** What comes first in the order stays loaded, and that part grows to the whole in so many moves. */
    private static final int SWEEP = 40;

    /** A move takes a job from this share of the order, right after what stays. */
    private static final double REACH = 0.3;

    private final Plant plant;
    private final Components components;
    private final Jobs jobs;
    private final JobLoader loader;
    private final BackwardPass backward;
    private final Incumbent incumbent;
    private final SplittableRandom random;
    private final Budget budget;
    private final double meanWork;
    private final double meanWeight;

    private final int[][] predecessors;

    /** The components in the order in which the present plan was loaded. */
    private final int[] order;

    /** With the first {@link #held} of those, and with all of a trial. */
    private final Bookings prefix;

    private final Bookings scratch;
    private final boolean[] settled;
    private int held;

    private final long[] delay;
    private final long[] urgency;
    private Plan present;
    private long[] finishes = {};
    private Plan best;
    private Objective.Cost leastCost;
    private long tardiness;

    /** @param empty holds the pinned activities */
    Repacking(
            Survey survey,
            Jobs jobs,
            Links links,
            JobLoader loader,
            Bookings empty,
            Incumbent incumbent,
            SplittableRandom random,
            Budget budget) {
        this.plant = survey.plant();
        this.components = survey.components;
        this.jobs = jobs;
        this.loader = loader;
        this.incumbent = incumbent;
        this.random = random;
        this.budget = budget;
        backward = new BackwardPass(plant, links, survey.objective, components.members, budget);
        meanWork = Arrays.stream(jobs.work).average().orElse(0);
        meanWeight = Arrays.stream(survey.objective.weight).average().orElse(1);
        predecessors = IntStream.range(0, components.count)
                .mapToObj(this::predecessorsOf)
                .toArray(int[][]::new);
        budget.spend(150L * plant.size);
        order = Indices.upTo(components.count);
        prefix = empty.fork();
        scratch = prefix.fork();
        settled = new boolean[plant.size];
        delay = new long[plant.size];
        urgency = new long[components.count];
        present = survey.planOf(incumbent);
        best = present;
        leastCost = incumbent.cost();
    }

    @Override
    public boolean begin(Plan plan) {
        present = plan;
        best = plan;
        leastCost = incumbent.objective.costOfFinishes(plan.finishes());
        Arrays.fill(delay, 0);
        releasePrefix();
        return !incumbent.tardinessIsLeast() && tryLoading(sorted(plan.starts), Double.POSITIVE_INFINITY);
    }

    @Override
    public Plan end() {
        return best;
    }

    @Override
    public boolean steps(double progress) {
        growPrefix();
        int reach = Math.min(order.length - held, 1 + (int) (REACH * order.length));
        aim(jobs.owner(order[held + random.nextInt(reach)]));
        backward.run(delay, settled);
        double temperature = meanWork * meanWeight * HOT * StrictMath.pow(COLD / HOT, progress);
        tryLoading(sorted(backward.latestStart), (double) tardiness + temperature * exponential());
        return !incumbent.tardinessIsLeast();
    }

    private void growPrefix() {
        int beyond = held + random.nextInt(2 + 2 * order.length / SWEEP);
        boolean holds = beyond < order.length * (1 - REACH / 2);
        loader.begin(present.modes);
        for (; holds && held < beyond; held++) {
            int component = order[held];
            holds = loader.loadComponent(component, false, prefix) && loader.missed == 0;
            for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
                settled[components.members[at]] = true;
            }
        }
        if (!holds) {
            releasePrefix();
        }
    }

    private void releasePrefix() {
        prefix.reset();
        held = 0;
        Arrays.fill(settled, false);
    }

    private void aim(int job) {
        long stride = 1 + (long) (STRIDE * meanWork * exponential());
        boolean earlier = loader.tardiness(job, finishes) > 0 && random.nextDouble() < EARLIER;
        Arrays.fill(delay, 0);
        for (int component : jobs.own(job)) {
            for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
                delay[components.members[at]] = earlier ? -stride : stride;
            }
        }
    }

    private double exponential() {
        return -StrictMath.log(1 - random.nextDouble());
    }

    /** The components after the prefix by these starts, but each after its predecessors. */
    private int[] sorted(long[] starts) {
        Arrays.fill(urgency, Long.MAX_VALUE);
        for (int at = order.length - 1; at >= held; at--) {
            int component = order[at];
            int first = components.begin[component];
            int beyond = components.begin[component + 1];
            for (int member = first; member < beyond; member++) {
                urgency[component] = Math.min(urgency[component], starts[components.members[member]]);
            }
            for (int before : predecessors[component]) {
                urgency[before] = Math.min(urgency[before], urgency[component]);
            }
        }
        int[] rest = Arrays.copyOfRange(order, held, order.length);
        Indices.sort(rest, urgency);
        budget.spend(100 + plant.size / 2 + 30L * rest.length);
        return rest;
    }

    private int[] predecessorsOf(int component) {
        return IntStream.of(components.membersOf(component))
                .flatMap(member -> Stream.of(plant.lagsInto[member]).mapToInt(lag -> components.of[lag.from()]))
                .filter(other -> other != component)
                .toArray();
    }

    /** Keeps the plan with these components after the prefix, if it is no tardier than the limit. */
    private boolean tryLoading(int[] rest, double limit) {
        scratch.reset();
        loader.begin(present.modes);
        for (int component : rest) {
            boolean moved = delay[components.members[components.begin[component]]] != 0;
            if (!loader.loadComponent(component, moved, scratch) || loader.missed > 0) {
                return false;
            }
        }
        budget.passes++;
        Objective.Cost cost = incumbent.objective.costOfFinishes(loader.finishes());
        if ((double) cost.tardiness() > limit) {
            return false;
        }
        System.arraycopy(rest, 0, order, held, rest.length);
        tardiness = cost.tardiness();
        present = loader.plan();
        finishes = loader.finishes().clone();
        backward.take(present.modes, present.starts, finishes);
        if (cost.isBelow(leastCost)) {
            leastCost = cost;
            best = present;
            incumbent.offer(best);
            budget.spend(20L * plant.size);
        }
        return true;
    }
}
