package org.netzplan.engine.internal.temporal;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Subnetworks;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * Everything that is known of a network before anything is scheduled.
 *
 * <p>Components leave the project start out. Pins and deadlines tie it into one cycle structure with all activities
 * that have a path to them; those are {@link #anchored}, and keep their own small components.
 */
public final class Analysis {
    /** Keeps the matrices of one project at 32 MB. */
    private static final long MAX_KEPT_DISTANCES = 4_000_000;

    /** With the precedences that the pair rule derived. */
    public final Network network;

    public final Components components;
    public final long[] earliest;
    /** Latest starts for an end so late that only pins, deadlines and the horizon can be missed. */
    public final long[] latest;

    public final boolean[] anchored;
    private final @Nullable Distances[] distances;

    private Analysis(
            Network network, Components components, long[] earliest, @Nullable Distances[] distances, Budget budget) {
        this.network = network;
        this.components = components;
        this.earliest = earliest;
        this.distances = distances;
        this.anchored = anchored(network);
        // Backward scheduling leaves gaps, and so may need more than the bound T.
        long bound = network.upperBound();
        long first = bound;
        for (long release : network.release) {
            first = Math.min(first, release);
        }
        long end = Math.min(network.horizon, bound + Math.min(NEVER / 4, 3 * (bound - first)));
        this.latest = LatestStarts.of(network, components, end, budget);
    }

    public static Analysis of(Network network, Budget budget) throws Contradiction {
        Components components = new Components(network.graph);
        return of(network, components, EarliestStarts.of(network, components, budget), budget);
    }

    /** Goes on from the components and the earliest starts. */
    public static Analysis of(Network network, Components components, long[] earliest, Budget budget)
            throws Contradiction {
        Arcs derived = orderAnchoredPairs(network, earliest, budget);
        if (derived.count == 0) {
            return orderPairsInStructures(network, components, earliest, budget);
        }
        Network tighter = network.withArcs(derived);
        Components merged = new Components(tighter.graph);
        try {
            return orderPairsInStructures(tighter, merged, EarliestStarts.of(tighter, merged, budget), budget);
        } catch (Contradiction contradiction) {
            throw widened(tighter, contradiction);
        }
    }

    /** Skips the pair rule and the matrices, for a network that is made from an analysed one. */
    public static Analysis ofTightened(Network network, Budget budget) throws Contradiction {
        Components components = new Components(network.graph);
        long[] earliest = EarliestStarts.of(network, components, budget);
        return new Analysis(network, components, earliest, new Distances[components.count], budget);
    }

    /** The distances within a cycle structure, in the order of its members, if they are kept and exact. */
    public @Nullable Distances distances(int component) {
        return distances[component];
    }

    /** A cycle structure without calendars as a project of its own: begun at time 0, with every resource free. */
    public Analysis alone(int component, Subnetworks parts, Budget budget) throws Contradiction {
        Network part = parts.of(components.membersOf(component));
        Network free = Network.floating(part.graph, part.usage);
        Components single = Components.single(free.size);
        Distances known = distances[component];
        @Nullable Distances[] shared = {known == null ? null : known.renumbered(single.members)};
        return new Analysis(free, single, EarliestStarts.of(free, single, budget), shared, budget);
    }

    /** The same network with tighter releases and latest starts. */
    public Analysis withWindows(long[] release, long[] lastStart, Budget budget) throws Contradiction {
        Network tied = network.withWindows(release, lastStart);
        return new Analysis(tied, components, EarliestStarts.of(tied, components, budget), distances, budget);
    }

    public boolean isImmovable(int activity) {
        return earliest[activity] == latest[activity];
    }

    public int[] anchoredActivities() {
        return Indices.where(network.size, activity -> anchored[activity]);
    }

    private static boolean[] anchored(Network network) {
        boolean[] anchored = new boolean[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            anchored[activity] = network.lastStart[activity] < NEVER;
        }
        Ancestors.mark(network.graph, anchored);
        return anchored;
    }

    private static Arcs orderAnchoredPairs(Network network, long[] earliest, Budget budget) throws Contradiction {
        Arcs derived = new Arcs(0);
        boolean[] anchored = anchored(network);
        int[] members = Indices.where(network.size, activity -> anchored[activity]);
        if (members.length > 1 && members.length <= Distances.MAX_MEMBERS) {
            // On their own, so that no proof about them rests on successors that must end before the horizon.
            Network part = new Subnetworks(network).of(members);
            Arcs own = new Arcs(0);
            if (!PairRule.applyToAll(part, Indices.pick(earliest, members), own, budget)) {
                throw new Contradiction(Conflict.Kind.PAIR_RULE, members);
            }
            for (int arc = 0; arc < own.count; arc++) {
                derived.addPrecedence(members[own.from[arc]], members[own.to[arc]], network.timing);
            }
        }
        return derived;
    }

    private static Analysis orderPairsInStructures(
            Network network, Components components, long[] earliest, Budget budget) throws Contradiction {
        @Nullable Distances[] kept = new Distances[components.count];
        Arcs derived = new Arcs(0);
        long cells = 0;
        for (int component = 0; component < components.count; component++) {
            int size = components.size(component);
            if (size > 1 && size <= Distances.MAX_MEMBERS) {
                int[] members = components.membersOf(component);
                Distances distances = new Distances(network.graph, members, components.rank, earliest, budget);
                if (!PairRule.apply(network, distances, derived, budget)) {
                    throw new Contradiction(Conflict.Kind.PAIR_RULE, members);
                }
                cells += (long) size * size;
                kept[component] = network.graph.plain && cells <= MAX_KEPT_DISTANCES ? distances : null;
            }
        }
        if (derived.count == 0) {
            return new Analysis(network, components, earliest, kept, budget);
        }
        Network tighter = network.withArcs(derived);
        try {
            return new Analysis(tighter, components, EarliestStarts.of(tighter, components, budget), kept, budget);
        } catch (Contradiction contradiction) {
            throw widened(tighter, contradiction);
        }
    }

    /** A proof that uses derived arcs also rests on what they do: anything with a path to them or to a deadline. */
    private static Contradiction widened(Network network, Contradiction contradiction) {
        boolean[] involved = anchored(network);
        for (int activity : contradiction.activities) {
            involved[activity] = true;
        }
        Ancestors.mark(network.graph, involved);
        return new Contradiction(Conflict.Kind.PAIR_RULE, Indices.where(network.size, i -> involved[i]));
    }
}
