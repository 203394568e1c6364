package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.WorkCalendar.NEVER;

import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.temporal.Overshoot;

/**
 * Pushes bounds along arcs. Each arc is two edges between sides: edge {@code 2a} raises the head's lower bound and
 * edge {@code 2a + 1} the tail's upper bound. An arc of a choice pushes once it is chosen, and is ruled out as soon as
 * it would push too far.
 */
final class Differences {
    /** A side that is pushed this often at one level is suspected of lying on a positive cycle. */
    private static final int SUSPICIOUS_PUSHES = 16;

    private final Model model;
    private final Graph graph;
    private final Trail trail;
    private final long[] bound;
    private final Budget budget;
    /** The edges from side s: lags from {@code begin[2s]}, choices from {@code begin[2s + 1]}. */
    private final int[] begin;

    private final int[] edgeAt;
    private final int[] targetAt;
    private final long[] weightAt;
    private final int[] pushes;
    private final long[] visitedIn;
    private long walks;

    Differences(Model model, Trail trail, Budget budget) {
        this.model = model;
        this.graph = model.graph;
        this.trail = trail;
        this.bound = trail.bound;
        this.budget = budget;
        int edges = 2 * graph.arcs.count;
        int[] group = new int[edges];
        for (int edge = 0; edge < edges; edge++) {
            group[edge] = 2 * source(edge) + (edge / 2 < model.firstChoiceArc ? 0 : 1);
        }
        Groups groups = new Groups(4 * graph.size, group, edges);
        begin = groups.begin;
        edgeAt = groups.items;
        targetAt = new int[edges];
        weightAt = new long[edges];
        for (int at = 0; at < edges; at++) {
            targetAt[at] = target(edgeAt[at]);
            weightAt[at] = graph.arcs.weight[edgeAt[at] / 2];
        }
        pushes = new int[2 * graph.size];
        visitedIn = new long[2 * graph.size];
    }

    private int source(int edge) {
        return (edge & 1) == 0 ? Trail.lowerSide(graph.arcs.from[edge / 2]) : Trail.upperSide(graph.arcs.to[edge / 2]);
    }

    private int target(int edge) {
        return source(edge ^ 1) ^ 1;
    }

    private long push(int edge, long from) {
        if (graph.plain) {
            return from + graph.arcs.weight[edge / 2];
        }
        return (edge & 1) == 0 ? graph.earliestHead(edge / 2, from) : -graph.latestTail(edge / 2, -from);
    }

    /** Follows up a raise of the side. */
    boolean propagate(int side) {
        if (side >= 2 * model.firstChoice) {
            int edge = 2 * (model.firstChoiceArc + side - 2 * model.firstChoice);
            budget.spend(25);
            return follow(edge) && follow(edge + 1);
        }
        long from = bound[side];
        boolean plain = graph.plain;
        budget.spend(25 + (plain ? 3L : 40L) * (begin[2 * side + 2] - begin[2 * side]));
        for (int at = begin[2 * side]; at < begin[2 * side + 1]; at++) {
            long value = plain ? from + weightAt[at] : push(edgeAt[at], from);
            if (value > bound[targetAt[at]] && !raise(targetAt[at], value, edgeAt[at])) {
                return false;
            }
        }
        for (int at = begin[2 * side + 1]; at < begin[2 * side + 2]; at++) {
            long value = plain ? from + weightAt[at] : push(edgeAt[at], from);
            int target = targetAt[at];
            if (value > bound[target]) {
                int chosen = model.switchOf(edgeAt[at] >> 1);
                if (bound[chosen] == Model.settled(chosen)) {
                    if (!raise(target, value, edgeAt[at])) {
                        return false;
                    }
                } else if (trail.isFalse(target, value) && !trail.isFixed(chosen >> 1)) {
                    trail.raise(chosen ^ 1, Model.settled(chosen ^ 1), Trail.ARC_IMPOSSIBLE, edgeAt[at], from);
                }
            }
        }
        return true;
    }

    private boolean follow(int edge) {
        long value = push(edge, bound[source(edge)]);
        return value <= bound[target(edge)] || raise(target(edge), value, edge);
    }

    private boolean raise(int side, long value, int edge) {
        int newest = trail.newest[side];
        pushes[side] = newest >= 0 && trail.level[newest] == trail.depth ? pushes[side] + 1 : 1;
        return trail.raise(side, value, Trail.ARC, edge, 0)
                && (pushes[side] % SUSPICIOUS_PUSHES != 0 || !findsPositiveCycle(side));
    }

    /** A positive cycle would raise its bounds by its length each time round, for as long as the windows are wide. */
    private boolean findsPositiveCycle(int from) {
        walks++;
        int side = from;
        for (; visitedIn[side] != walks; side = source(lastEdgeInto(side))) {
            visitedIn[side] = walks;
            if (lastEdgeInto(side) < 0) {
                return false;
            }
        }
        IntList cycle = new IntList();
        for (int at = side; cycle.isEmpty() || at != side; at = source(lastEdgeInto(at))) {
            cycle.add(lastEdgeInto(at) / 2);
        }
        if (Overshoot.ofCycle(graph, cycle.toArray()) <= 0) {
            return false;
        }
        // The literal that always holds marks the conflict as found, even where no choice is on the cycle.
        trail.conflict.add(from, -NEVER);
        for (int i = 0; i < cycle.size(); i++) {
            addChoice(cycle.get(i), trail.conflict);
        }
        return true;
    }

    private int lastEdgeInto(int side) {
        int event = trail.newest[side];
        if (event >= 0 && trail.cause[event] == Trail.CALENDAR) {
            event = trail.previous[event];
        }
        return event >= 0 && trail.cause[event] == Trail.ARC ? trail.reference[event] : -1;
    }

    private void addChoice(int arc, Literals into) {
        if (arc >= model.firstChoiceArc) {
            into.add(model.switchOf(arc), Model.settled(model.switchOf(arc)));
        }
    }

    /** The least bound of the source that pushes that far, found by pushing the negation back. */
    void explainPush(int event, long needed, Literals into) {
        int edge = trail.reference[event];
        into.add(source(edge), 1 - push(edge ^ 1, 1 - needed));
        addChoice(edge / 2, into);
    }

    void explainImpossible(int event, Literals into) {
        int edge = trail.reference[event];
        into.add(source(edge), trail.detail[event]);
        into.add(target(edge) ^ 1, 1 - push(edge, trail.detail[event]));
    }
}
