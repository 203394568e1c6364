package org.netzplan.engine.internal.bound;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.LatestStarts;

/**
 * Treats each bottleneck as one machine that may interrupt its work, where it is best always to work on the activity
 * with the earliest due time (Jackson's rule). No real schedule is less late than that.
 */
public final class LoadBound {
    private final Network network;
    private final List<Bottlenecks.Bottleneck> bottlenecks;
    private final Budget budget;

    public LoadBound(Network network, Budget budget) {
        this.network = network;
        this.bottlenecks = Bottlenecks.of(network, budget);
        this.budget = budget;
    }

    /** A lower bound on the last finish. */
    public long makespan(Analysis analysis) {
        long[] earliest = analysis.earliest;
        long end = network.end(earliest);
        long[] due = network.timing.finishes(earliest);
        if (network.graph.plain) {
            // Deadlines do not move when the end does, so the latest starts must leave them out.
            Network open = network.withWindows(earliest, Indices.filled(network.size, NEVER));
            due = network.timing.finishes(LatestStarts.of(open, analysis.components, end, budget));
        } else {
            Arrays.fill(due, end);
        }
        long bound = end;
        for (Bottlenecks.Bottleneck bottleneck : bottlenecks) {
            WorkCalendar clock = bottleneck.sharedCalendar(network.timing);
            long late = lateness(bottleneck, clock, earliest, due);
            if (late > 0) {
                bound = Math.max(bound, clock == null ? end + late : clock.firstTimeWith(clock.workBefore(end) + late));
            }
        }
        return bound;
    }

    /** Whether some bottleneck has more work than fits into these windows of starts. */
    public boolean overloads(long[] earliest, long[] latest) {
        long[] due = network.timing.finishes(latest);
        for (Bottlenecks.Bottleneck bottleneck : bottlenecks) {
            if (lateness(bottleneck, bottleneck.sharedCalendar(network.timing), earliest, due) > 0) {
                return true;
            }
        }
        return false;
    }

    /** The least that some member must finish after it is due, rounded up, in the working time of the clock. */
    private long lateness(
            Bottlenecks.Bottleneck bottleneck, @Nullable WorkCalendar clock, long[] earliest, long[] due) {
        int[] members = bottleneck.members.toArray();
        long[] release = Indices.pick(earliest, members);
        long[] wanted = Indices.pick(due, members);
        long[] work = Indices.pick(network.timing.duration, members);
        long extent = 1;
        for (int i = 0; i < members.length; i++) {
            release[i] = clock == null ? release[i] : clock.workBefore(release[i]);
            wanted[i] = clock == null ? wanted[i] : clock.workBefore(wanted[i]);
            extent = Math.min(NEVER, extent + work[i] + Math.max(Math.abs(release[i]), Math.abs(wanted[i])));
        }
        long indivisible = Indivisibility.lateness(bottleneck, release, work, wanted);
        long capacity = bottleneck.capacity;
        // Counting in fractions of a time unit loses nothing; where that would overflow, work is rounded down.
        long scale = extent < NEVER / capacity ? capacity : 1;
        for (int i = 0; i < members.length; i++) {
            long share = bottleneck.shares.get(i);
            release[i] *= scale;
            wanted[i] *= scale;
            work[i] = work[i] * scale / capacity * share + work[i] * scale % capacity * share / capacity;
        }
        budget.spend(200 + 120L * members.length);
        return Math.max(indivisible, -Math.floorDiv(-jackson(release, work, wanted), scale));
    }

    private static long jackson(long[] release, long[] work, long[] due) {
        int[] arrivals = Indices.upTo(release.length);
        Indices.sort(arrivals, release);
        PriorityQueue<Integer> waiting = new PriorityQueue<>(Comparator.comparingLong(job -> due[job]));
        long lateness = -NEVER;
        long now = -NEVER;
        for (int next = 0; next < arrivals.length || !waiting.isEmpty(); ) {
            long arrival = next < arrivals.length ? release[arrivals[next]] : Long.MAX_VALUE;
            if (waiting.isEmpty() || arrival <= now) {
                now = Math.max(now, arrival);
                waiting.add(arrivals[next++]);
            } else if (now + work[waiting.element()] <= arrival) {
                int done = waiting.remove();
                now += work[done];
                lateness = Math.max(lateness, now - due[done]);
            } else {
                work[waiting.element()] -= arrival - now;
                now = arrival;
            }
        }
        return lateness;
    }
}
