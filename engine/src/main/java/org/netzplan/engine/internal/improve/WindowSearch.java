package org.netzplan.engine.internal.improve;

import java.util.Objects;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.NetworkModel;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * Large-neighbourhood search: the complete search on one {@link Window} after another. The tail is first pushed as
 * late as it can go, so that all slack gathers in the window. The search is led towards a shaken copy of the schedule,
 * and so moves on even where it finds nothing shorter.
 */
public final class WindowSearch implements Improver {
    private static final long LEAST_WORK = 500_000;
    private static final long PATIENCE = 3000;
    private static final double FIRST_SIZE = 40;
    private static final double GROWTH = 1.12;
    /** In mean durations. */
    private static final int SHAKING = 80;
    /** The work on windows for each unit of work on justifying. */
    private static final int SHARING = 20;
    /** Steps of the golden ratio spread the windows evenly, however many there will be. */
    private static final double GOLDEN_STEP = 0.6180339887;

    private final Analysis analysis;
    private final Network network;
    private final Justifier justifier;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private final long meanDuration;
    private final long resolution;
    /** How many activities to free. */
    private double size = FIRST_SIZE;

    private double cursor;

    public WindowSearch(
            Analysis analysis, Justifier justifier, Incumbent best, SplittableRandom random, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.justifier = justifier;
        this.best = best;
        this.random = random;
        this.budget = budget;
        meanDuration = 1 + network.timing.meanDuration();
        resolution = network.timing.resolution();
    }

    /** The tail of a schedule must be free to move, and moving it must be all that counts. */
    public static boolean canWorkOn(Network network, Objective objective) {
        return network.graph.plain && !objective.hasDueDates();
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            sweep();
        }
    }

    /** Justifying costs more the larger the project is, so it is then shared by a row of overlapping windows. */
    private void sweep() {
        long began = budget.used();
        cursor = (cursor + GOLDEN_STEP) % 1;
        int free = (int) Math.min(network.size, size);
        int first = Math.max(0, (int) (cursor * (network.size - free / 2)) - free / 4);
        int[] order = Indices.upTo(network.size);
        Indices.sort(order, best.starts());
        long[] schedule = justifier.right(best.starts(), best.starts()[order[first + free / 2]]);
        long stop = budget.used() + SHARING * (budget.used() - began);
        do {
            free = (int) Math.min(network.size, size);
            first = Math.min(first, network.size - free);
            Indices.sort(order, schedule);
            budget.spend(20L * network.size);
            schedule = search(new Window(analysis, schedule, order, first, first + free, meanDuration, budget));
            best.offer(schedule);
            first += Math.max(1, free / 2);
        } while (budget.used() < stop && first + free / 2 < network.size && !best.isOptimal());
        best.offer(justifier.left(schedule));
    }

    private long[] search(Window window) {
        budget.neighbourhoods++;
        long began = budget.used();
        // Quick visits everywhere pay at first, and longer ones once the easy gains are made.
        long work = Math.max(LEAST_WORK, (long) (PATIENCE * Math.sqrt((double) began / network.size)));
        long[] starts = window.current;
        long target = window.network.end(starts);
        Model model = NetworkModel.of(
                window.network,
                Objective.makespanOf(window.network),
                target,
                NetworkModel.CHOICES_WHEN_IMPROVING,
                budget);
        Search search = new Search(Objects.requireNonNull(model, "the current schedule is one"), budget);
        search.follow(shaken(starts));
        Search.Answer answer;
        while ((answer = search.find(target, work)) == Search.Answer.FOUND) {
            starts = search.solution();
            target = window.network.end(starts) - resolution;
            search.limitMakespan(target);
            search.follow(starts);
        }
        double growth =
                answer != Search.Answer.NONE ? 1 / GROWTH : budget.used() - began < work / 4 ? GROWTH * GROWTH : GROWTH;
        size = Math.max(4, Math.min(network.size, size * growth));
        return window.expand(starts);
    }

    private long[] shaken(long[] starts) {
        long width = SHAKING * meanDuration;
        long[] shaken = starts.clone();
        for (int i = 0; i < shaken.length; i++) {
            shaken[i] += random.nextLong(width) - width / 2;
        }
        return shaken;
    }
}
