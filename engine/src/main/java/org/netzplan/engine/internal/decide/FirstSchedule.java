package org.netzplan.engine.internal.decide;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Conflict;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.heuristic.Blocks;
import org.netzplan.engine.internal.heuristic.Pass;
import org.netzplan.engine.internal.heuristic.Priorities;
import org.netzplan.engine.internal.heuristic.Rescue;
import org.netzplan.engine.internal.heuristic.Stuck;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Profile;
import org.netzplan.engine.internal.model.Subnetworks;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * Decides feasibility. One pass of the direct method usually does. By the paper's Theorem 1, what remains is one
 * question for each cycle structure on which the pass gives up, the one around the project start included.
 */
public final class FirstSchedule implements Rescue {
    private final Analysis analysis;
    private final Network network;
    private final SplittableRandom random;
    private final Budget budget;
    private final Subnetworks parts;
    private final Map<Integer, Blocks> contracted = new HashMap<>();
    private @Nullable Attempt help;

    public FirstSchedule(Analysis analysis, SplittableRandom random, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.random = random;
        this.budget = budget;
        this.parts = new Subnetworks(network);
    }

    FirstSchedule helpedBy(@Nullable Attempt other) {
        help = other;
        return this;
    }

    /** Returns a schedule, or throws the proof that there is none. */
    public long[] find() throws Contradiction {
        try {
            return pass(analysis);
        } catch (Stuck stuck) {
            int[] anchored = analysis.anchoredActivities();
            if (anchored.length > 0 && anchored.length < network.size) {
                try {
                    return around(anchored);
                } catch (Stuck pastTheHorizon) {
                    // Only calendars get here: what is left cannot simply be put later.
                }
            }
            int[] all = Indices.upTo(network.size);
            return required(decision(analysis, all).inPlace(this), all);
        }
    }

    private Decision decision(Analysis part, int[] members) {
        return new Decision(part, random, budget).helpedBy(work -> {
            Plan plan = help == null ? null : help.run(work);
            return plan == null ? null : Indices.pick(plan.starts, members);
        });
    }

    private long[] pass(Analysis analysed) throws Stuck, Contradiction {
        return new Pass(analysed, Priorities.of(Settings.Rule.LST, analysed, budget), budget)
                .rescuedBy(this)
                .run(Settings.Scheme.SERIAL);
    }

    /** Decides the structure around the project start, pins it, and schedules the rest around it. */
    private long[] around(int[] anchored) throws Stuck, Contradiction {
        Analysis part = Analysis.ofTightened(parts.of(anchored), budget);
        long[] starts = required(decision(part, anchored).inPlace(new FirstSchedule(part, random, budget)), anchored);
        long[] release = network.release.clone();
        long[] lastStart = network.lastStart.clone();
        for (int i = 0; i < anchored.length; i++) {
            release[anchored[i]] = starts[i];
            lastStart[anchored[i]] = starts[i];
        }
        Analysis pinned;
        try {
            pinned = analysis.withWindows(release, lastStart, budget);
        } catch (Contradiction pastTheHorizon) {
            throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, anchored[0]);
        }
        return pass(pinned);
    }

    @Override
    public long[] schedule(int component, long[] releases, Profile free) throws Stuck, Contradiction {
        return network.graph.plain
                ? shiftIntoPlace(component, releases, free)
                : searchInPlace(component, releases, free);
    }

    private long[] shiftIntoPlace(int component, long[] releases, Profile free) throws Contradiction {
        Blocks block = contracted.get(component);
        if (block == null) {
            Analysis alone = analysis.alone(component, parts, budget);
            long[] starts = required(new Decision(alone, random, budget).floating(), proofOf(component));
            block = new Blocks(alone.network, new int[starts.length], 1, starts, budget);
            contracted.put(component, block);
        }
        long[] offsets = block.expand(new long[1]);
        long earliest = -NEVER;
        for (int i = 0; i < releases.length; i++) {
            earliest = Math.max(earliest, releases[i] - offsets[i]);
        }
        return block.expand(new long[] {free.earliestFit(block.network, 0, earliest, budget)});
    }

    /** Under calendars a subschedule cannot be shifted, but a structure that has none alone is still a proof. */
    private long[] searchInPlace(int component, long[] releases, Profile free) throws Stuck, Contradiction {
        int[] members = analysis.components.membersOf(component);
        Network alone = parts.of(members);
        if (CalendarFree.refutes(alone, random, budget)) {
            throw new Contradiction(Conflict.Kind.SEARCH, proofOf(component));
        }
        long[] starts = inPlace(alone.withWindows(releases, alone.lastStart).withAvailable(free));
        if (starts == null) {
            required(inPlace(alone), proofOf(component));
            throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, members[0]);
        }
        return starts;
    }

    private long @Nullable [] inPlace(Network part) {
        try {
            return new Decision(Analysis.ofTightened(part, budget), random, budget).inPlace(null);
        } catch (Contradiction none) {
            return null;
        }
    }

    /** The arcs that the pair rule derived among anchored activities rest on all of those. */
    private int[] proofOf(int component) {
        int[] members = analysis.components.membersOf(component);
        return analysis.anchored[members[0]] ? analysis.anchoredActivities() : members;
    }

    private static long[] required(long @Nullable [] starts, int[] activities) throws Contradiction {
        if (starts == null) {
            throw new Contradiction(Conflict.Kind.SEARCH, activities);
        }
        return starts;
    }
}
