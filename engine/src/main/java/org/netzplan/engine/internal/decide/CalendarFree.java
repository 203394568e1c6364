package org.netzplan.engine.internal.decide;

import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Looks at a cycle structure on one clock, elapsed or working time, with only the lags that are certain on that clock.
 * That view can be shifted in time, so one search covers what would otherwise be one for every day of the horizon.
 */
final class CalendarFree {
    private CalendarFree() {}

    /** Whether the view has no schedule, in which case the structure has none. */
    static boolean refutes(Network structure, SplittableRandom random, Budget budget) {
        WorkCalendar shared = sharedCalendar(structure);
        return refutes(structure, null, random, budget)
                || (shared != null && refutes(structure, shared, random, budget));
    }

    /** The calendar of all members that use resources, if they have the same. */
    private static @Nullable WorkCalendar sharedCalendar(Network structure) {
        Set<@Nullable WorkCalendar> calendars = new HashSet<>();
        for (int member = 0; member < structure.size; member++) {
            if (structure.usage.pieces(member) > 0) {
                calendars.add(structure.timing.calendar(member));
            }
        }
        return calendars.size() == 1 ? calendars.iterator().next() : null;
    }

    private static boolean refutes(
            Network structure, @Nullable WorkCalendar clock, SplittableRandom random, Budget budget) {
        Graph graph = structure.graph;
        Arcs certain = new Arcs(graph.arcs.count);
        for (int arc = 0; arc < graph.arcs.count; arc++) {
            long weight = clock == null ? graph.sureWeight(arc) : graph.sureWork(arc, clock);
            if (weight != Graph.NO_BOUND) {
                certain.add(graph.arcs.from[arc], graph.arcs.to[arc], weight, null);
            }
        }
        Network view =
                Network.floating(new Graph(Timing.withoutCalendars(graph.timing.duration), certain), structure.usage);
        try {
            Analysis analysis = Analysis.of(view, budget);
            new FirstSchedule(analysis, random, budget).find();
            return false;
        } catch (Contradiction none) {
            return true;
        }
    }
}
