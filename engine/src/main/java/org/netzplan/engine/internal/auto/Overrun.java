package org.netzplan.engine.internal.auto;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.plant.Improver;
import org.netzplan.engine.internal.plant.Incumbent;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Meets tight deadlines from the other side: drops them, schedules, and then lets the local searches work on how far
 * they are overrun. It proves nothing, but it scales where the complete search does not.
 */
final class Overrun {
    private final int size;
    private final Incumbent best;
    private final Improver improver;
    /** No deadline is overrun at this cost. */
    private final Objective.Cost goal;

    private Overrun(
            Network relaxed,
            List<DueDate> dueDates,
            Objective.Cost goal,
            int size,
            SplittableRandom random,
            Budget budget)
            throws Contradiction {
        this.size = size;
        this.goal = goal;
        Analysis analysis = Analysis.of(relaxed, budget);
        Objective objective = new Objective(relaxed.timing, dueDates);
        best = new Incumbent(objective, analysis.earliest);
        best.proveMakespan(goal.makespan());
        best.offer(new FirstSchedule(analysis, random, budget).find());
        improver = new Improvement(analysis, objective, best, false, random, budget);
    }

    /**
     * Returns null if there is no deadline to drop. Pins stay.
     *
     * @throws Contradiction if there is no schedule even without the deadlines
     */
    static @Nullable Overrun of(Analysis analysis, SplittableRandom random, Budget budget) throws Contradiction {
        Network network = analysis.network;
        int[] deadlines = Indices.where(
                network.size, i -> network.lastStart[i] < NEVER && network.lastStart[i] > network.release[i]);
        if (deadlines.length == 0 || Math.abs(network.upperBound()) > NEVER / 8 / deadlines.length) {
            return null;
        }
        long[] lastStart = network.lastStart.clone();
        IntStream.of(deadlines).forEach(activity -> lastStart[activity] = NEVER);
        Network relaxed = network.withWindows(network.release, lastStart);
        if (network.graph.plain) {
            long end = Math.max(0, network.end(analysis.latest));
            Network withEnd = withEndAfter(relaxed, deadlines, network.lastStart, end);
            return new Overrun(withEnd, List.of(), new Objective.Cost(0, end), network.size, random, budget);
        }
        List<DueDate> dueDates = IntStream.of(deadlines)
                .mapToObj(i -> DueDate.of(
                        List.of(i), network.timing.finish(i, network.timing.previousStart(i, network.lastStart[i])), 1))
                .toList();
        return new Overrun(relaxed, dueDates, new Objective.Cost(0, NEVER), network.size, random, budget);
    }

    /** Adds a milestone that comes after {@code end} by as much as the worst deadline is overrun. */
    private static Network withEndAfter(Network network, int[] deadlines, long[] lastStart, long end) {
        Usage.Builder usage = new Usage.Builder(network.usage.lanes);
        for (int activity = 0; activity < network.size; activity++) {
            usage.copyActivity(network.usage, activity);
        }
        usage.endActivity();
        Arcs arcs = new Arcs(deadlines.length);
        for (int activity : deadlines) {
            arcs.add(activity, network.size, end - lastStart[activity], null);
        }
        long[] latest = Arrays.copyOf(network.lastStart, network.size + 1);
        latest[network.size] = NEVER;
        return new Network(
                new Graph(network.timing.withMilestones(1), network.graph.arcs.plus(arcs)),
                usage.build(),
                network.available,
                Arrays.copyOf(network.release, network.size + 1),
                latest,
                NEVER);
    }

    /** Returns a schedule that keeps every deadline, if it gets there with that much more work. */
    long @Nullable [] run(long work) {
        improver.run(work);
        return goal.isBelow(best.cost()) ? null : Arrays.copyOf(best.starts(), size);
    }
}
