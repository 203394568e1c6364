package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Subnetworks;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;

/** The contraction method: a subschedule for each cycle structure, then the direct method on the acyclic rest. */
public final class Contraction {
    private final Analysis analysis;
    private final Network network;
    private final Settings settings;
    private final Budget budget;
    private final Subnetworks parts;
    private final long[] subschedules;

    private Contraction(Analysis analysis, Settings settings, Budget budget) {
        this.analysis = analysis;
        this.network = analysis.network;
        this.settings = settings;
        this.budget = budget;
        this.parts = new Subnetworks(network);
        this.subschedules = new long[network.size];
    }

    public static long[] schedule(Analysis analysis, Settings settings, Budget budget) throws Stuck, Contradiction {
        if (analysis.network.graph.plain) {
            return new Contraction(analysis, settings, budget).run();
        }
        // Under calendars a subschedule cannot be shifted, so each is made in place, when its node's turn comes.
        return new Pass(analysis, Priorities.of(settings.rule(), analysis, budget), budget)
                .run(settings.scheme(), settings.cycleScheme());
    }

    private long[] run() throws Stuck, Contradiction {
        Components components = analysis.components;
        int[] blockOf = new int[network.size];
        int[] anchored = analysis.anchoredActivities();
        IntList firstMembers = new IntList();
        long[] release = network.release.clone();
        long[] lastStart = network.lastStart.clone();
        if (anchored.length > 0) {
            // The structure that holds the project start stays where its subschedule puts it.
            subschedule(anchored, Analysis.ofTightened(parts.of(anchored), budget));
            firstMembers.add(anchored[0]);
            for (int member : anchored) {
                release[member] = subschedules[member];
                lastStart[member] = subschedules[member];
            }
        }
        for (int component = 0; component < components.count; component++) {
            int first = components.members[components.begin[component]];
            if (!analysis.anchored[first]) {
                for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
                    blockOf[components.members[at]] = firstMembers.size();
                }
                firstMembers.add(first);
                if (components.size(component) > 1) {
                    subschedule(components.membersOf(component), analysis.alone(component, parts, budget));
                }
            }
        }
        Blocks blocks =
                new Blocks(network.withWindows(release, lastStart), blockOf, firstMembers.size(), subschedules, budget);
        try {
            return blocks.expand(direct(Analysis.ofTightened(blocks.network, budget), settings.scheme()));
        } catch (Stuck stuck) {
            throw new Stuck(stuck.reason, firstMembers.get(stuck.activity));
        } catch (Contradiction pastTheHorizon) {
            throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, firstMembers.get(pastTheHorizon.activities[0]));
        }
    }

    private void subschedule(int[] members, Analysis part) throws Stuck, Contradiction {
        try {
            long[] starts = direct(part, settings.cycleScheme());
            for (int i = 0; i < members.length; i++) {
                subschedules[members[i]] = starts[i];
            }
        } catch (Stuck stuck) {
            throw new Stuck(stuck.reason, members[stuck.activity]);
        }
    }

    private long[] direct(Analysis part, Settings.Scheme scheme) throws Stuck, Contradiction {
        return new Pass(part, Priorities.of(settings.rule(), part, budget), budget).run(scheme);
    }
}
