package org.netzplan.engine.internal.heuristic;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.netzplan.engine.internal.api.terms.Outcome;
import org.netzplan.engine.internal.api.terms.Settings;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.Unbranched;
import org.netzplan.engine.internal.temporal.Analysis;
import org.netzplan.engine.internal.temporal.Components;
import org.netzplan.engine.internal.temporal.Contradiction;

/**
 * One run of a generation scheme with backward scheduling: the direct method.
 *
 * <p>In the strict order a component waits for all of each component with an arc to it. So only members of the same
 * cycle structure can be to blame when an activity comes too late, and backward scheduling takes back only those.
 */
public final class Pass {
    /** Further components wait in a heap, so that a step does not get slower with the width of the project. */
    private static final int DECISION_SET_SIZE = 256;

    /** The step limit of a whole pass. */
    private static final int STEPS_PER_ACTIVITY = 10;

    private static final int LEAST_ACTIVITIES = 10;
    /** Where there is a rescue, each structure has this limit instead. */
    private static final int UNDOINGS_PER_MEMBER = 40;

    private final Analysis analysis;
    private final Graph graph;
    private final Components components;
    private final Priorities priorities;
    private final Budget budget;
    private final PartialSchedule schedule;
    private final Windows windows;
    private final Selection selection;
    private final PriorityQueue<Ready> ready = new PriorityQueue<>();
    private final @Nullable Structure[] structures;
    /** What the predecessors in other components allow. */
    private final long[] release;

    private final int[] openArcs;
    private final int[] unplaced;
    /** How often members of each structure have been taken back. */
    private final int[] undone;

    private int backwardSteps;
    private @Nullable Rescue rescue;

    private record Ready(int component, boolean anchored, long key) implements Comparable<Ready> {
        @Override
        public int compareTo(Ready other) {
            if (anchored != other.anchored) {
                return anchored ? -1 : 1;
            }
            return key != other.key ? Long.compare(key, other.key) : Integer.compare(component, other.component);
        }
    }

    public Pass(Analysis analysis, Priorities priorities, Budget budget) throws Stuck {
        this.analysis = analysis;
        this.graph = analysis.network.graph;
        this.components = analysis.components;
        this.priorities = priorities;
        this.budget = budget;
        schedule = new PartialSchedule(analysis, budget);
        windows = schedule.windows;
        selection = new Selection(analysis, priorities, schedule, budget);
        structures = new Structure[components.count];
        release = analysis.earliest.clone();
        openArcs = new int[components.count];
        unplaced = new int[components.count];
        undone = new int[components.count];
        for (int arc = 0; arc < graph.arcs.count; arc++) {
            int head = components.of[graph.arcs.to[arc]];
            openArcs[head] += head != components.of[graph.arcs.from[arc]] ? 1 : 0;
        }
        budget.spend(500 + 2L * graph.arcs.count + 10L * graph.size);
        budget.passes++;
    }

    public Pass rescuedBy(@Nullable Rescue rescue) {
        this.rescue = rescue;
        return this;
    }

    public long[] run(Settings.Scheme scheme) throws Stuck, Contradiction {
        return run(scheme, null);
    }

    /** @param cycleScheme if given, a cycle structure once begun is completed with this scheme before anything else */
    long[] run(Settings.Scheme scheme, Settings.@Nullable Scheme cycleScheme) throws Stuck, Contradiction {
        for (int component = 0; component < components.count; component++) {
            if (openArcs[component] == 0) {
                becomeReady(component);
            }
        }
        int begun = -1;
        while (admit()) {
            int activity = cycleScheme != null && begun >= 0
                    ? selection.choose(cycleScheme, begun)
                    : selection.choose(scheme, -1);
            int component = components.of[activity];
            long time = selection.earliestFit(activity);
            if (time <= windows.latest[activity]) {
                place(activity, time);
            } else {
                scheduleBackward(activity, time);
            }
            if (unplaced[component] == 0) {
                complete(component);
            }
            begun = unplaced[component] == 0 ? -1 : component;
        }
        return windows.start;
    }

    private void becomeReady(int component) {
        if (selection.eligible.size() < DECISION_SET_SIZE && ready.isEmpty()) {
            open(component);
            return;
        }
        long key = Long.MAX_VALUE;
        for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
            int member = components.members[at];
            key = Math.min(key, priorities.key(member, release[member], analysis.latest[member]));
        }
        ready.add(new Ready(component, analysis.anchored[components.members[components.begin[component]]], key));
    }

    /** Fills the decision set, and returns whether anything is left to schedule. */
    private boolean admit() {
        while (selection.eligible.size() < DECISION_SET_SIZE && !ready.isEmpty()) {
            open(ready.remove().component());
        }
        return !selection.eligible.isEmpty();
    }

    private void open(int component) {
        unplaced[component] = components.size(component);
        for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
            int member = components.members[at];
            windows.floor[member] = release[member];
            windows.earliest[member] = release[member];
        }
        if (components.size(component) == 1) {
            windows.mayBeEligible.add(components.members[components.begin[component]]);
        } else {
            Structure structure = Structure.of(analysis, component, windows, budget);
            structures[component] = structure;
            structure.open();
        }
        selection.update();
    }

    private void place(int activity, long time) {
        int component = components.of[activity];
        schedule.place(activity, time);
        selection.remove(activity);
        unplaced[component]--;
        Structure structure = structures[component];
        if (structure != null) {
            structure.narrow(activity);
            selection.update();
        }
    }

    private void complete(int component) {
        Adjacency out = graph.out;
        for (int at = components.begin[component]; at < components.begin[component + 1]; at++) {
            int member = components.members[at];
            for (int entry = out.begin[member]; entry < out.begin[member + 1]; entry++) {
                int head = out.other[entry];
                int next = components.of[head];
                if (next != component) {
                    release[head] = Unbranched.max(release[head], graph.earliestAlong(entry, windows.start[member]));
                    if (--openArcs[next] == 0) {
                        becomeReady(next);
                    }
                }
            }
            budget.spend(10 + (graph.plain ? 4L : 40L) * out.degree(member));
        }
    }

    private void scheduleBackward(int late, long time) throws Stuck, Contradiction {
        int component = components.of[late];
        Structure structure = structures[component];
        if (structure == null || time > analysis.latest[late]) {
            // Without a deadline or a horizon, only going in circles gets this far.
            boolean fixed = analysis.anchored[late] || !graph.plain;
            giveUp(late, fixed ? Outcome.Reason.FIXED_TIME_TO_BLAME : Outcome.Reason.STEP_LIMIT);
        } else if (hasTriedEnough(component)) {
            giveUp(late, Outcome.Reason.STEP_LIMIT);
        } else {
            budget.backwardSteps++;
            backwardSteps++;
            int[] takenBack = structure.blame(late, time);
            long freedFrom = NEVER;
            for (int member : takenBack) {
                freedFrom = Math.min(freedFrom, windows.start[member]);
                schedule.takeBack(member);
            }
            unplaced[component] += takenBack.length;
            undone[component] += takenBack.length;
            structure.widen(takenBack);
            selection.cameTooLate(late);
            selection.reconsider(component, freedFrom);
            selection.update();
        }
    }

    private boolean hasTriedEnough(int component) {
        return rescue == null
                ? backwardSteps >= STEPS_PER_ACTIVITY * Math.max(LEAST_ACTIVITIES, graph.size)
                : undone[component] >= UNDOINGS_PER_MEMBER * components.size(component);
    }

    private void giveUp(int late, Outcome.Reason reason) throws Stuck, Contradiction {
        int component = components.of[late];
        boolean missesDeadline = analysis.anchored[late] && reason == Outcome.Reason.FIXED_TIME_TO_BLAME;
        if (rescue == null || structures[component] == null || missesDeadline || schedule.holdsImmovable(component)) {
            throw new Stuck(reason, late);
        }
        int[] members = components.membersOf(component);
        IntStream.of(members).filter(member -> windows.placed[member]).forEach(schedule::takeBack);
        long[] starts = rescue.schedule(component, Indices.pick(release, members), schedule.free);
        for (int i = 0; i < members.length; i++) {
            if (starts[i] > analysis.latest[members[i]]) {
                throw new Stuck(Outcome.Reason.FIXED_TIME_TO_BLAME, members[i]);
            }
            schedule.place(members[i], starts[i]);
        }
        unplaced[component] = 0;
        selection.reconsider(component, -NEVER);
    }
}
