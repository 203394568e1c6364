package org.netzplan.engine.internal.improve;

import java.util.Objects;
import java.util.SplittableRandom;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.search.Model;
import org.netzplan.engine.internal.search.Search;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/** Large-neighbourhood search: the complete search on one {@link Window} after another. */
public final class WindowSearch implements Improver {
    private final Analysis analysis;
    private final Network network;
    private final Justifier justifier;
    private final Incumbent best;
    private final SplittableRandom random;
    private final Budget budget;
    private final long reach;
    private double cursor;
    private static final int SWEEP = Integer.getInteger("sweep", 1);
    private static final int PLATEAU = Integer.getInteger("plateau", 30);
    private static final double GROW = 1 + Integer.getInteger("grow", 5) / 100.0;
    private static final double SHRINK = 1 + Integer.getInteger("shrink", 5) / 100.0;
    private double size = Integer.getInteger("size", 25);
    private static final long WORK = Integer.getInteger("work", 2500) * 1000L;

    public WindowSearch(
            Analysis analysis, Justifier justifier, Incumbent best, SplittableRandom random, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.justifier = justifier;
        this.best = best;
        this.random = random;
        this.budget = budget;
        this.reach = 1 + network.timing.meanDuration() * Integer.getInteger("reach", 10) / 10;
    }

    @Override
    public void run(long work) {
        long stop = budget.used() + work;
        while (budget.used() < stop && !best.isOptimal()) {
            step();
        }
    }

    private void step() {
        budget.neighbourhoods++;
        int free = Math.min(network.size, (int) size);
        cursor = (cursor + 0.6180339887) % 1;
        int first = Math.max(
                0,
                Math.min(
                        network.size - free,
                        (int) ((SWEEP == 1 ? cursor : random.nextDouble()) * (network.size - free / 2)) - free / 4));
        long[] schedule = best.starts();
        int[] order = Indices.upTo(network.size);
        Indices.sort(order, schedule);
        schedule = justifier.right(schedule, schedule[order[Math.min(network.size - 1, first + free / 2)]]);
        Indices.sort(order, schedule);
        budget.spend(60L * network.size);
        Window window = new Window(analysis, schedule, order, first, first + free, reach, budget);
        long makespan = best.cost().makespan();
        Model model = Model.of(window.network, Objective.makespanOf(window.network), makespan - 1, true, budget);
        Search.Answer answer = Search.Answer.NONE;

        if (PLATEAU > 0) {
            model = Model.of(window.network, Objective.makespanOf(window.network), makespan, true, budget);
            Search search = new Search(Objects.requireNonNull(model), budget);
            long[] guide = window.current.clone();
            for (int i = 0; i < guide.length; i++) {
                guide[i] += random.nextLong(reach * PLATEAU) - reach * PLATEAU / 2;
            }
            search.follow(guide);
            long target = makespan;
            while ((answer = search.find(target, WORK)) == Search.Answer.FOUND) {
                schedule = window.expand(search.solution());
                target = network.end(schedule) - 1;
                search.limitMakespan(target);
                search.follow(search.solution());
            }
        } else if (model != null) {
            Search search = new Search(model, budget);
            search.follow(window.current);
            while ((answer = search.find(makespan - 1, WORK)) == Search.Answer.FOUND) {
                schedule = window.expand(search.solution());
                makespan = network.end(schedule);
                search.limitMakespan(makespan - 1);
                search.follow(search.solution());
            }
        }

        size = Math.max(4, Math.min(network.size, answer == Search.Answer.NONE ? size * GROW : size / SHRINK));
        best.offer(justifier.left(schedule));
    }
}
