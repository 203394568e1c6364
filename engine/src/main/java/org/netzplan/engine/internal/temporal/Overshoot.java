package org.netzplan.engine.internal.temporal;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Graph;

/** How long paths and cycles are for certain, wherever breaks fall. */
public final class Overshoot {
    private Overshoot() {}

    /** In elapsed time. */
    static long length(Graph graph, int[] arcs) {
        return length(graph, arcs, null);
    }

    /** Positive if the cycle can never be kept: in elapsed time, or in the working time of a calendar on it. */
    public static long ofCycle(Graph graph, int[] cycle) {
        long overshoot = length(graph, cycle);
        Set<WorkCalendar> tried = new HashSet<>();
        for (int i = 0; i < cycle.length && overshoot <= 0; i++) {
            Lag rule = graph.arcs.rule(cycle[i]);
            WorkCalendar clock = rule != null && rule.calendar() != null
                    ? rule.calendar()
                    : graph.timing.calendar(graph.arcs.from[cycle[i]]);
            if (clock != null && tried.add(clock)) {
                overshoot = length(graph, cycle, clock);
            }
        }
        return overshoot;
    }

    private static long length(Graph graph, int[] arcs, @Nullable WorkCalendar clock) {
        long length = 0;
        for (int arc : arcs) {
            long weight = clock == null ? graph.sureWeight(arc) : graph.sureWork(arc, clock);
            if (weight == Graph.NO_BOUND) {
                return Graph.NO_BOUND;
            }
            length += weight;
        }
        return length;
    }
}
