package org.netzplan.engine.internal.heuristic;

import org.netzplan.engine.internal.model.Adjacency;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.temporal.Analysis;

/** A cycle structure that pushes bounds along its arcs, because it has calendars or is too large for a matrix. */
final class ArcStructure implements Structure {
    private final Analysis analysis;
    private final Graph graph;
    private final int component;
    private final int[] componentOf;
    private final int[] rank;
    private final int[] members;
    private final Windows windows;
    private final Budget budget;
    /** A ring of the members whose bound has changed. */
    private final int[] queue;

    private final boolean[] queued;
    private int first;
    private int waiting;

    ArcStructure(Analysis analysis, int component, Windows windows, Budget budget) {
        this.analysis = analysis;
        this.graph = analysis.network.graph;
        this.component = component;
        this.componentOf = analysis.components.of;
        this.rank = analysis.components.rank;
        this.members = analysis.components.membersOf(component);
        this.windows = windows;
        this.budget = budget;
        this.queue = new int[members.length];
        this.queued = new boolean[members.length];
        Indices.sort(members, analysis.earliest);
    }

    @Override
    public void closeFloors() {
        for (int member : members) {
            enqueue(member);
        }
        pushLater(windows.floor);
    }

    @Override
    public void narrow(int placed) {
        windows.earliest[placed] = windows.start[placed];
        enqueue(placed);
        pushLater(windows.earliest);
        windows.latest[placed] = windows.start[placed];
        enqueue(placed);
        pushEarlier();
    }

    @Override
    public void blame(int late, long time) {
        windows.earliest[late] = time;
        enqueue(late);
        pushLater(windows.earliest);
        for (int member : members) {
            if (windows.placed[member] && windows.earliest[member] > windows.start[member]) {
                windows.floor[member] = windows.earliest[member];
                enqueue(member);
            }
        }
        pushLater(windows.floor);
    }

    @Override
    public void widen() {
        for (int member : members) {
            boolean placed = windows.placed[member];
            windows.earliest[member] = placed ? windows.start[member] : windows.floor[member];
            windows.latest[member] = placed ? windows.start[member] : analysis.latest[member];
        }
        enqueuePlaced();
        pushLater(windows.earliest);
        enqueuePlaced();
        pushEarlier();
    }

    /** Takes the arcs that lead forward both by weight and by earliest start, which can form no cycle. */
    @Override
    public void tellSuccessors(int member, int change) {
        Adjacency out = graph.out;
        for (int entry = out.begin[member]; entry < out.begin[member + 1]; entry++) {
            int head = out.other[entry];
            if (componentOf[head] == component
                    && out.weight[entry] > 0
                    && analysis.earliest[head] > analysis.earliest[member]) {
                windows.waitingFor[head] += change;
            }
        }
    }

    private void pushLater(long[] bound) {
        Adjacency out = graph.out;
        while (waiting > 0) {
            int member = dequeue();
            bound[member] = graph.timing.nextStart(member, bound[member]);
            for (int entry = out.begin[member]; entry < out.begin[member + 1]; entry++) {
                int head = out.other[entry];
                // Past its latest start a member has already failed, and pushing on might never end.
                if (componentOf[head] == component && bound[member] <= analysis.latest[member]) {
                    long least = graph.earliestAlong(entry, bound[member]);
                    if (least > bound[head]) {
                        bound[head] = least;
                        enqueue(head);
                    }
                }
            }
            budget.spend(15 + (graph.plain ? 3L : 40L) * out.degree(member));
        }
    }

    private void pushEarlier() {
        Adjacency in = graph.in;
        long[] latest = windows.latest;
        while (waiting > 0) {
            int member = dequeue();
            latest[member] = graph.timing.previousStart(member, latest[member]);
            for (int entry = in.begin[member]; entry < in.begin[member + 1]; entry++) {
                int tail = in.other[entry];
                if (componentOf[tail] == component) {
                    long most = graph.latestAgainst(entry, latest[member]);
                    if (most < latest[tail]) {
                        latest[tail] = most;
                        enqueue(tail);
                    }
                }
            }
            budget.spend(15 + (graph.plain ? 3L : 40L) * in.degree(member));
        }
    }

    private void enqueuePlaced() {
        for (int member : members) {
            if (windows.placed[member]) {
                enqueue(member);
            }
        }
    }

    private void enqueue(int member) {
        if (!queued[rank[member]]) {
            queued[rank[member]] = true;
            queue[(first + waiting++) % queue.length] = member;
        }
    }

    private int dequeue() {
        int member = queue[first];
        first = (first + 1) % queue.length;
        waiting--;
        queued[rank[member]] = false;
        return member;
    }
}
