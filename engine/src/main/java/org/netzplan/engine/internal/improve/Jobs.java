package org.netzplan.engine.internal.improve;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Network;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;

/**
 * The ends that a project works towards: each due date, and each component that leads to none and has no successor.
 * A job consists of its ends and all their predecessors that no earlier job has claimed.
 */
final class Jobs {
    final int count;
    /** The time by which each job is wanted, by its due date or by a deadline. */
    final long[] wanted;

    final long[] weight;
    /** The duration of everything that leads to it, not counting what the jobs before it in number claim. */
    final long[] work;

    private final Analysis analysis;
    private final Components components;
    private final Budget budget;
    private final List<int[]> ends = new ArrayList<>();
    /** Sorts components so that predecessors come first, and otherwise the most urgent. */
    private final long[] urgency;

    private final IntList found = new IntList();

    Jobs(Analysis analysis, Objective objective, Budget budget) {
        this.analysis = analysis;
        this.components = analysis.components;
        this.budget = budget;
        Network network = analysis.network;
        boolean[] leadsOn = new boolean[components.count];
        for (DueDate.End[] due : objective.ends) {
            int[] activities = Stream.of(due).mapToInt(DueDate.End::activity).toArray();
            ends.add(IntStream.of(activities)
                    .map(activity -> components.of[activity])
                    .toArray());
            IntStream.of(activities).forEach(activity -> leadsOn[components.of[activity]] = true);
        }
        urgency = Indices.filled(components.count, NEVER);
        Adjacency out = network.graph.out;
        for (int at = network.size - 1; at >= 0; at--) {
            int activity = components.members[at];
            int component = components.of[activity];
            long chain = -network.timing.duration[activity];
            for (int entry = out.begin[activity]; entry < out.begin[activity + 1]; entry++) {
                int next = components.of[out.other[entry]];
                if (next != component) {
                    leadsOn[component] = true;
                    chain = Math.min(chain, urgency[next] - Math.max(1, out.weight[entry]));
                }
            }
            urgency[component] = Math.min(urgency[component], chain);
        }
        for (int component = 0; component < components.count; component++) {
            if (!leadsOn[component]) {
                ends.add(new int[] {component});
            }
        }
        count = ends.size();
        wanted = Arrays.copyOf(objective.due, count);
        weight = Arrays.copyOf(objective.weight, count);
        work = new long[count];
        Arrays.fill(wanted, objective.due.length, count, NEVER);
        measure(network);
    }

    private void measure(Network network) {
        boolean[] claimed = new boolean[components.count];
        for (int job = 0; job < count; job++) {
            for (int component : claim(job, claimed)) {
                for (int member : components.membersOf(component)) {
                    work[job] += network.timing.duration[member];
                    if (network.lastStart[member] < NEVER && !analysis.isImmovable(member)) {
                        wanted[job] = Math.min(wanted[job], network.timing.finish(member, network.lastStart[member]));
                    }
                }
            }
        }
    }

    /** Marks the components of a job as claimed, and returns them in the order in which to place them. */
    int[] claim(int job, boolean[] claimed) {
        found.clear();
        for (int end : ends.get(job)) {
            visit(end, claimed);
        }
        Adjacency in = analysis.network.graph.in;
        long work = 20;
        for (int i = 0; i < found.size(); i++) {
            int component = found.get(i);
            for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
                int member = components.members[at];
                for (int entry = in.begin[member]; entry < in.begin[member + 1]; entry++) {
                    visit(components.of[in.other[entry]], claimed);
                }
                work += 30 + 3L * in.degree(member);
            }
        }
        budget.spend(work);
        int[] own = found.toArray();
        Indices.sort(own, urgency);
        return own;
    }

    private void visit(int component, boolean[] claimed) {
        if (!claimed[component]) {
            claimed[component] = true;
            found.add(component);
        }
    }
}
