package org.netzplan.engine.internal.bound;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.WorkCalendar;
import org.netzplan.engine.internal.model.Lanes;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Timing;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/**
 * Sets of activities that queue for something, each with the share of it that they take: every resource as it is,
 * every resource with its demands rounded (a dual feasible function), and activities that exclude each other in pairs.
 */
final class Bottlenecks {
    /** Rounding for at most this many activities abreast. */
    private static final int MOST_ABREAST = 3;

    private static final int MAX_CLIQUE_ACTIVITIES = 2000;

    /** At no time do the shares of the running members add up to more than the capacity. */
    static final class Bottleneck {
        final IntList members = new IntList();
        final LongList shares = new LongList();
        final long capacity;

        Bottleneck(long capacity) {
            this.capacity = capacity;
        }

        /** The calendar of all its members, if they have the same. */
        @Nullable
        WorkCalendar sharedCalendar(Timing timing) {
            WorkCalendar shared = null;
            for (int i = 0; i < members.size() && !timing.plain; i++) {
                WorkCalendar own = timing.calendar(members.get(i));
                if (i > 0 && own != shared) {
                    return null;
                }
                shared = own;
            }
            return shared;
        }

        void add(int activity, long share) {
            if (share > 0) {
                members.add(activity);
                shares.add(share);
            }
        }
    }

    private Bottlenecks() {}

    static List<Bottleneck> of(Network network, Budget budget) {
        List<Bottleneck> all = new ArrayList<>();
        for (Bottleneck resource : resources(network, budget)) {
            all.add(resource);
            addRounded(resource, all);
        }
        if (network.size <= MAX_CLIQUE_ACTIVITIES) {
            all.add(clique(network, budget));
        }
        return all;
    }

    /** Those that have more than one member. */
    static List<Bottleneck> resources(Network network, Budget budget) {
        Usage usage = network.usage;
        Lanes lanes = usage.lanes;
        Groups byLane = new Groups(lanes.count, usage.lane, usage.lane.length);
        int[] activityOf = usage.activityOfEachPiece();
        List<Bottleneck> all = new ArrayList<>();
        for (int lane = 0; lane < lanes.count; lane++) {
            for (long guards = lanes.guards[lane]; guards != 0; guards &= guards - 1) {
                long guard = Long.lowestOneBit(guards);
                Bottleneck resource = new Bottleneck(lanes.amount(lane, guard, lanes.idle[lane]));
                for (int at = byLane.begin[lane]; at < byLane.begin[lane + 1]; at++) {
                    int piece = byLane.items[at];
                    resource.add(activityOf[piece], lanes.amount(lane, guard, usage.need[piece]));
                }
                budget.spend(50 + 20L * (byLane.begin[lane + 1] - byLane.begin[lane]));
                if (resource.members.size() > 1) {
                    all.add(resource);
                }
            }
        }
        return all;
    }

    /** A demand above m / (k + 1) of the capacity counts as m / k of it: such counts still add up to at most 1. */
    private static void addRounded(Bottleneck resource, List<Bottleneck> into) {
        for (int abreast = 1; abreast <= MOST_ABREAST && abreast < resource.capacity; abreast++) {
            Bottleneck rounded = new Bottleneck(abreast);
            for (int i = 0; i < resource.members.size(); i++) {
                rounded.add(resource.members.get(i), (resource.shares.get(i) * (abreast + 1) - 1) / resource.capacity);
            }
            if (rounded.members.size() > 1) {
                into.add(rounded);
            }
        }
    }

    /** Greedily, first those that exclude the most work. */
    private static Bottleneck clique(Network network, Budget budget) {
        Usage usage = network.usage;
        long[] duration = network.timing.duration;
        long[] excluded = new long[network.size];
        for (int i = 0; i < network.size; i++) {
            excluded[i] -= duration[i];
            for (int j = 0; j < i; j++) {
                if (usage.exclusive(i, j)) {
                    excluded[i] -= duration[j];
                    excluded[j] -= duration[i];
                }
            }
            budget.spend((4L + 2L * usage.pieces(i)) * i);
        }
        int[] order = Indices.upTo(network.size);
        Indices.sort(order, excluded);
        Bottleneck clique = new Bottleneck(1);
        for (int candidate : order) {
            int known = 0;
            while (known < clique.members.size() && usage.exclusive(candidate, clique.members.get(known))) {
                known++;
            }
            clique.add(candidate, known == clique.members.size() && duration[candidate] > 0 ? 1 : 0);
            budget.spend(10 + (3L + 2L * usage.pieces(candidate)) * known);
        }
        return clique;
    }
}
