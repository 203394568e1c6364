package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Usage;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.temporal.Analysis;

/** The part of a priority rule that does not change during a pass. Smaller keys go first. */
public final class Priorities {
    final Settings.Rule rule;
    private final long[] fixed;
    private final boolean byLatestStart;

    private Priorities(Settings.Rule rule, long[] fixed) {
        this.rule = rule;
        this.fixed = fixed;
        byLatestStart = rule == Settings.Rule.LST || rule == Settings.Rule.WCS || rule == Settings.Rule.RSM;
    }

    public static Priorities of(Settings.Rule rule, Analysis analysis, Budget budget) {
        Network network = analysis.network;
        long[] merit =
                switch (rule) {
                    case LST, WCS, RSM, MST -> new long[network.size];
                    case MTS -> Successors.count(analysis, budget);
                    case LPF -> Successors.longestChain(analysis);
                    case GRD -> resourceDemand(network);
                    case GRPW -> positionalWeight(network);
                };
        for (int activity = 0; activity < merit.length; activity++) {
            merit[activity] = -merit[activity];
        }
        return new Priorities(rule, merit);
    }

    /** The rule LST with something added to each latest start. */
    public static Priorities biased(long[] bias) {
        return new Priorities(Settings.Rule.LST, bias);
    }

    long key(int activity, long earliest, long latest) {
        if (rule == Settings.Rule.MST) {
            return latest - earliest;
        }
        return byLatestStart ? latest + fixed[activity] : fixed[activity];
    }

    /** Duration times the sum of the demands. */
    private static long[] resourceDemand(Network network) {
        Usage usage = network.usage;
        long[] demand = new long[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            double work = 0;
            for (int piece = usage.begin[activity]; piece < usage.begin[activity + 1]; piece++) {
                int lane = usage.lane[piece];
                for (long guards = usage.lanes.guards[lane]; guards != 0; guards &= guards - 1) {
                    work += (double) usage.length[piece]
                            * usage.lanes.amount(lane, Long.lowestOneBit(guards), usage.need[piece]);
                }
            }
            // The bits of a double that is not negative sort as it does, and the product cannot overflow them.
            demand[activity] = Double.doubleToLongBits(work);
        }
        return demand;
    }

    /** The duration of an activity and of its immediate successors. */
    private static long[] positionalWeight(Network network) {
        Adjacency out = network.graph.out;
        long[] weight = network.timing.duration.clone();
        int[] countedFor = new int[network.size];
        for (int activity = 0; activity < network.size; activity++) {
            for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
                int head = out.other[entry];
                if (out.weight[entry] >= 0 && countedFor[head] != activity + 1) {
                    countedFor[head] = activity + 1;
                    weight[activity] += network.timing.duration[head];
                }
            }
        }
        return weight;
    }
}
