package org.netzplan.engine.internal.shop;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.netzplan.engine.internal.api.terms.DueDate;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.model.Objective;
import org.netzplan.engine.internal.plant.Plan;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;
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
    /** The earliest start of any of that. */
    final long[] release;

    private final Plant plant;
    private final Components components;
    private final Budget budget;
    private final List<int[]> ends = new ArrayList<>();
    /** Sorts components so that predecessors come first, and otherwise the most urgent. */
    private final long[] urgency;
    /** By job, its components in the order of numbers. They are its own in any order unless jobs share some. */
    private final int[][] own;

    /** By component, one more than the job whose own it is. */
    private final int[] firstClaims;

    private final IntList found = new IntList();
    private final boolean sharing;
    private boolean metClaimed;

    /** @param plan tells the durations */
    Jobs(Plant plant, Components components, Objective objective, Plan plan, Budget budget) {
        this.plant = plant;
        this.components = components;
        this.budget = budget;
        boolean[] leadsOn = new boolean[components.count];
        for (DueDate.End[] due : objective.ends) {
            int[] last = Stream.of(due)
                    .mapToInt(end -> components.of[end.activity()])
                    .toArray();
            ends.add(last);
            IntStream.of(last).forEach(component -> leadsOn[component] = true);
        }
        urgency = urgency(plan, leadsOn);
        for (int component = 0; component < components.count; component++) {
            if (!leadsOn[component]) {
                ends.add(new int[] {component});
            }
        }
        count = ends.size();
        wanted = Arrays.copyOf(objective.due, count);
        weight = Arrays.copyOf(objective.weight, count);
        work = new long[count];
        release = Indices.filled(count, NEVER);
        Arrays.fill(wanted, objective.due.length, count, NEVER);
        own = new int[count][];
        firstClaims = new int[components.count];
        for (int job = 0; job < count; job++) {
            own[job] = search(job, firstClaims);
            measure(job, plan);
        }
        sharing = metClaimed;
    }

    private long[] urgency(Plan plan, boolean[] leadsOn) {
        long[] least = Indices.filled(components.count, NEVER);
        for (int at = plant.size - 1; at >= 0; at--) {
            int activity = components.members[at];
            int component = components.of[activity];
            long after = 0;
            for (Lag lag : plant.lagsFrom[activity]) {
                int next = components.of[lag.to()];
                if (next != component) {
                    leadsOn[component] = true;
                    after = Math.min(after, least[next]);
                }
            }
            least[component] = Math.min(least[component], after - 1 - plan.modes[activity].pace.duration());
        }
        return least;
    }

    private void measure(int job, Plan plan) {
        for (int component : own[job]) {
            for (int member : components.membersOf(component)) {
                work[job] += plan.modes[member].pace.duration();
                release[job] = Math.min(release[job], plant.activities[member].release());
                wanted[job] = Math.min(wanted[job], plant.activities[member].deadline());
            }
        }
    }

    /** Its components, but for those that it shares with a job before it in number. */
    int[] own(int job) {
        return own[job];
    }

    int owner(int component) {
        return firstClaims[component] - 1;
    }

    /** How long the array must be that {@link #claim} takes. */
    int claims() {
        return sharing ? components.count : 0;
    }

    /**
     * Returns the components of a job in the order in which to place them.
     *
     * @param claimedBy by component, 0 or one more than the job that has claimed it
     */
    int[] claim(int job, int[] claimedBy) {
        return sharing ? search(job, claimedBy) : own[job];
    }

    private int[] search(int job, int[] claimedBy) {
        found.clear();
        for (int end : ends.get(job)) {
            visit(end, job, claimedBy);
        }
        long steps = 20;
        for (int i = 0; i < found.size(); i++) {
            int component = found.get(i);
            for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
                Lag[] lags = plant.lagsInto[components.members[at]];
                for (Lag lag : lags) {
                    visit(components.of[lag.from()], job, claimedBy);
                }
                steps += 30 + 3L * lags.length;
            }
        }
        budget.spend(steps);
        int[] claimed = found.toArray();
        Indices.sort(claimed, urgency);
        return claimed;
    }

    private void visit(int component, int job, int[] claimedBy) {
        if (claimedBy[component] == 0) {
            claimedBy[component] = job + 1;
            found.add(component);
        }
        metClaimed |= claimedBy[component] != job + 1;
    }
}
