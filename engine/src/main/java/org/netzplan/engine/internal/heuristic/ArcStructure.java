package org.netzplan.engine.internal.heuristic;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Analysis;

/**
 * A cycle structure that has calendars or is too large for a matrix. A window counts only the arcs to and from placed
 * members, so a step costs the same at any size; what longer paths forbid shows later, as a backward step.
 */
final class ArcStructure implements Structure {
    private final Analysis analysis;
    private final Graph graph;
    private final int component;
    private final int[] componentOf;
    private final int[] rank;
    private final Windows windows;
    private final Budget budget;
    private final IntList placedInOrder = new IntList();
    /** By rank, each placed member's index in {@link #placedInOrder}. */
    private final int[] turnOf;

    ArcStructure(Analysis analysis, int component, Windows windows, Budget budget) {
        this.analysis = analysis;
        this.graph = analysis.network.graph;
        this.component = component;
        this.componentOf = analysis.components.of;
        this.rank = analysis.components.rank;
        this.windows = windows;
        this.budget = budget;
        this.turnOf = new int[analysis.components.size(component)];
    }

    @Override
    public void open() {
        for (int member : analysis.components.membersOf(component)) {
            makeSuccessorsWait(member);
            windows.earliest[member] = windows.floor[member];
        }
    }

    /** The strict order takes the arcs that lead forward by weight and by earliest start, which can form no cycle. */
    private boolean precedes(int member, int entry) {
        int head = graph.out.other[entry];
        return componentOf[head] == component
                && graph.out.weight[entry] > 0
                && analysis.earliest[head] > analysis.earliest[member];
    }

    private void makeSuccessorsWait(int member) {
        for (int entry = graph.out.begin[member]; entry < graph.out.begin[member + 1]; entry++) {
            windows.waitingFor[graph.out.other[entry]] += precedes(member, entry) ? 1 : 0;
        }
        windows.mayBeEligible.add(member);
        spendOn(member);
    }

    @Override
    public void narrow(int placed) {
        turnOf[rank[placed]] = placedInOrder.size();
        placedInOrder.add(placed);
        long start = windows.start[placed];
        for (int entry = graph.out.begin[placed]; entry < graph.out.begin[placed + 1]; entry++) {
            int head = graph.out.other[entry];
            if (isUnplacedMember(head)) {
                windows.earliest[head] = Math.max(windows.earliest[head], graph.earliestAlong(entry, start));
            }
            if (precedes(placed, entry)) {
                windows.stopWaiting(head);
            }
        }
        for (int entry = graph.in.begin[placed]; entry < graph.in.begin[placed + 1]; entry++) {
            int tail = graph.in.other[entry];
            if (isUnplacedMember(tail)) {
                windows.latest[tail] = Math.min(windows.latest[tail], graph.latestAgainst(entry, start));
            }
        }
        spendOn(placed);
    }

    private boolean isUnplacedMember(int activity) {
        return componentOf[activity] == component && !windows.placed[activity];
    }

    /** Follows the lags from one placed member to the next, the last placed first because most lags then lead back. */
    @Override
    public int[] blame(int late, long time) {
        TreeSet<Integer> raised = new TreeSet<>();
        raiseFloors(late, time, raised);
        int first = placedInOrder.size();
        while (!raised.isEmpty()) {
            first = Math.min(first, raised.first());
            int member = placedInOrder.get(Objects.requireNonNull(raised.pollLast()));
            // Past its latest start a member has already failed, and pushing on might never end.
            if (windows.floor[member] <= analysis.latest[member]) {
                raiseFloors(member, windows.floor[member], raised);
            }
        }
        int[] later = new int[placedInOrder.size() - first];
        Arrays.setAll(later, unused -> placedInOrder.removeLast());
        return later;
    }

    private void raiseFloors(int member, long time, Set<Integer> raised) {
        for (int entry = graph.out.begin[member]; entry < graph.out.begin[member + 1]; entry++) {
            int head = graph.out.other[entry];
            if (windows.placed[head]) {
                long least = graph.timing.nextStart(head, graph.earliestAlong(entry, time));
                if (least > Math.max(windows.start[head], windows.floor[head])) {
                    windows.floor[head] = least;
                    raised.add(turnOf[rank[head]]);
                }
            }
        }
        spendOn(member);
    }

    @Override
    public void widen(int[] takenBack) {
        Set<Integer> affected = new HashSet<>();
        for (int member : takenBack) {
            makeSuccessorsWait(member);
            affected.add(member);
            for (Adjacency arcs : List.of(graph.out, graph.in)) {
                for (int entry = arcs.begin[member]; entry < arcs.begin[member + 1]; entry++) {
                    if (isUnplacedMember(arcs.other[entry])) {
                        affected.add(arcs.other[entry]);
                    }
                }
            }
        }
        affected.forEach(this::computeWindow);
    }

    private void computeWindow(int member) {
        long earliest = windows.floor[member];
        for (int entry = graph.in.begin[member]; entry < graph.in.begin[member + 1]; entry++) {
            int tail = graph.in.other[entry];
            earliest = windows.placed[tail]
                    ? Math.max(earliest, graph.earliestHead(graph.in.arc[entry], windows.start[tail]))
                    : earliest;
        }
        long latest = analysis.latest[member];
        for (int entry = graph.out.begin[member]; entry < graph.out.begin[member + 1]; entry++) {
            int head = graph.out.other[entry];
            latest = windows.placed[head]
                    ? Math.min(latest, graph.latestTail(graph.out.arc[entry], windows.start[head]))
                    : latest;
        }
        windows.earliest[member] = earliest;
        windows.latest[member] = latest;
        spendOn(member);
    }

    private void spendOn(int member) {
        budget.spend(40 + (graph.plain ? 6L : 30L) * (graph.out.degree(member) + graph.in.degree(member)));
    }
}
