package org.netzplan.engine.internal.model;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.Unbranched;

/** A whole scheduling problem: a project, or a part of one that is solved on its own. */
public final class Network {
    public final int size;
    public final Graph graph;
    public final Timing timing;
    public final Usage usage;
    /** What reservations leave free. Fork it before placing anything. */
    public final Profile available;

    public final long[] release;
    /** The latest start that a pin or a deadline allows, or {@code NEVER}. */
    public final long[] lastStart;
    /** Where the calendars end, or {@code NEVER}. */
    public final long horizon;

    public Network(Graph graph, Usage usage, Profile available, long[] release, long[] lastStart, long horizon) {
        this.size = graph.size;
        this.graph = graph;
        this.timing = graph.timing;
        this.usage = usage;
        this.available = available;
        this.release = release;
        this.lastStart = lastStart;
        this.horizon = horizon;
    }

    /** Released at time 0, with no deadline and every resource free. */
    public static Network floating(Graph graph, Usage usage) {
        return new Network(
                graph, usage, new Profile(usage.lanes), new long[graph.size], Indices.filled(graph.size, NEVER), NEVER);
    }

    public Network withArcs(Arcs more) {
        if (more.count == 0) {
            return this;
        }
        return new Network(new Graph(timing, graph.arcs.plus(more)), usage, available, release, lastStart, horizon);
    }

    public Network withWindows(long[] earliest, long[] latest) {
        return new Network(graph, usage, available, earliest, latest, horizon);
    }

    public Network withAvailable(Profile free) {
        return new Network(graph, usage, free, release, lastStart, horizon);
    }

    /** The last finish. */
    public long end(long[] starts) {
        long end = -NEVER;
        for (int activity = 0; activity < size; activity++) {
            end = Math.max(end, timing.finish(activity, starts[activity]));
        }
        return end;
    }

    /**
     * The paper's bound T, counted from the last release or reservation: if there is a schedule, then an optimal one
     * ends by this time. With calendars it is the horizon.
     */
    public long upperBound() {
        if (!graph.plain) {
            return horizon;
        }
        long origin = available.end();
        long length = 0;
        for (int activity = 0; activity < size; activity++) {
            origin = Math.max(origin, release[activity]);
            long longest = timing.duration[activity];
            for (int entry = graph.out.begin[activity]; entry < graph.out.begin[activity + 1]; entry++) {
                longest = Unbranched.max(longest, graph.out.weight[entry]);
            }
            length += longest;
        }
        return Math.min(horizon, origin + length);
    }
}
