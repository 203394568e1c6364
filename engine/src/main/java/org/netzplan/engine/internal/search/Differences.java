package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.model.Graph;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Groups;
import org.netzplan.engine.internal.support.IntList;

/**
 * Pushes bounds along arcs. Each arc is two edges between sides: edge {@code 2a} raises the head's lower bound and
 * edge {@code 2a + 1} the tail's upper bound. The arcs of an open choice push nothing, but one is ruled out as soon as
 * it would push too far; the other then joins the arcs in force until the choice is undone.
 */
final class Differences {
    /** The weight at which an edge of a settled choice rules out nothing, so that the hot loop needs no other test. */
    private static final long SETTLED = -2 * NEVER;

    private final Model model;
    private final Graph graph;
    private final Trail trail;
    private final long[] bound;
    private final Budget budget;
    private final int[] sourceOf;
    /** The edges in force, with room for every choice: those from side s are {@code begin[s] .. end[s]}. */
    private final Edges inForce;

    private final int[] end;
    private final Edges open;
    /** Where each edge of a choice is in {@link #open}. */
    private final int[] placeOf;
    /** Pairs of a chosen arc and the depth at which it was chosen. */
    private final IntList chosen = new IntList();

    /** Edges side by side, by their source. */
    private final class Edges {
        final int[] begin;
        final int[] edge;
        final int[] target;
        final long[] weight;

        Edges(int firstEdge) {
            int count = sourceOf.length - firstEdge;
            Groups groups = new Groups(2 * graph.size, Arrays.copyOfRange(sourceOf, firstEdge, sourceOf.length), count);
            begin = groups.begin;
            edge = groups.items;
            target = new int[count];
            weight = new long[count];
            for (int at = 0; at < count; at++) {
                put(at, firstEdge + edge[at]);
            }
        }

        void put(int at, int which) {
            edge[at] = which;
            target[at] = target(which);
            weight[at] = graph.arcs.weight[which >> 1];
        }
    }

    Differences(Model model, Trail trail, Budget budget) {
        this.model = model;
        this.graph = model.graph;
        this.trail = trail;
        this.bound = trail.bound;
        this.budget = budget;
        sourceOf = new int[2 * graph.arcs.count];
        for (int arc = 0; arc < graph.arcs.count; arc++) {
            sourceOf[2 * arc] = Trail.lowerSide(graph.arcs.from[arc]);
            sourceOf[2 * arc + 1] = Trail.upperSide(graph.arcs.to[arc]);
        }
        inForce = new Edges(0);
        open = new Edges(2 * model.firstChoiceArc);
        end = new int[2 * graph.size];
        for (int side = 0; side < end.length; side++) {
            end[side] = inForce.begin[side + 1] - (open.begin[side + 1] - open.begin[side]);
        }
        placeOf = new int[sourceOf.length];
        for (int at = 0; at < open.edge.length; at++) {
            placeOf[open.edge[at]] = at;
        }
    }

    int source(int edge) {
        return sourceOf[edge];
    }

    int target(int edge) {
        return sourceOf[edge ^ 1] ^ 1;
    }

    long push(int edge, long from) {
        if (graph.plain) {
            return from + graph.arcs.weight[edge >> 1];
        }
        return (edge & 1) == 0 ? graph.earliestHead(edge >> 1, from) : -graph.latestTail(edge >> 1, -from);
    }

    /** Follows up a raise of the side. */
    boolean propagate(int side) {
        if (side >= end.length) {
            return choose(model.firstChoiceArc + side - end.length);
        }
        long from = bound[side];
        boolean plain = graph.plain;
        int[] target = inForce.target;
        long[] weight = inForce.weight;
        for (int at = inForce.begin[side], stop = end[side]; at < stop; at++) {
            long value = plain ? from + weight[at] : push(inForce.edge[at], from);
            if (value > bound[target[at]] && !trail.raise(target[at], value, Trail.ARC, inForce.edge[at], 0)) {
                return false;
            }
        }
        ruleOutChoices(side, from);
        int edges = end[side] - inForce.begin[side] + open.begin[side + 1] - open.begin[side];
        budget.spend(40 + (plain ? 2L : 30L) * edges);
        return true;
    }

    private void ruleOutChoices(int side, long from) {
        boolean plain = graph.plain;
        int[] target = open.target;
        long[] weight = open.weight;
        for (int at = open.begin[side], stop = open.begin[side + 1]; at < stop; at++) {
            long value = plain || weight[at] == SETTLED ? from + weight[at] : push(open.edge[at], from);
            if (value + bound[target[at] ^ 1] > 0) {
                int other = model.switchOf(open.edge[at] >> 1) ^ 1;
                if (!trail.isFixed(other >> 1)) {
                    trail.raise(other, Model.settled(other), Trail.ARC_IMPOSSIBLE, open.edge[at], from);
                }
            }
        }
    }

    private boolean choose(int arc) {
        chosen.add(arc);
        chosen.add(trail.depth);
        for (int edge = firstEdgeOfChoice(arc), stop = edge + 4; edge < stop; edge++) {
            open.weight[placeOf[edge]] = SETTLED;
        }
        inForce.put(end[sourceOf[2 * arc]]++, 2 * arc);
        inForce.put(end[sourceOf[2 * arc + 1]]++, 2 * arc + 1);
        budget.spend(50);
        return follow(2 * arc) && follow(2 * arc + 1);
    }

    private int firstEdgeOfChoice(int arc) {
        return 2 * (arc - (arc - model.firstChoiceArc) % 2);
    }

    void undoTo(int depth) {
        while (!chosen.isEmpty() && chosen.get(chosen.size() - 1) > depth) {
            chosen.removeLast();
            int arc = chosen.removeLast();
            end[sourceOf[2 * arc]]--;
            end[sourceOf[2 * arc + 1]]--;
            for (int edge = firstEdgeOfChoice(arc), stop = edge + 4; edge < stop; edge++) {
                open.weight[placeOf[edge]] = graph.arcs.weight[edge >> 1];
            }
        }
    }

    private boolean follow(int edge) {
        long value = push(edge, bound[sourceOf[edge]]);
        return value <= bound[target(edge)] || trail.raise(target(edge), value, Trail.ARC, edge, 0);
    }

    /** The least bound of the source that pushes that far, found by pushing the negation back. */
    void explainPush(int event, long needed, Literals into) {
        int edge = trail.reference[event];
        into.add(sourceOf[edge], 1 - push(edge ^ 1, 1 - needed));
        model.addChoice(edge >> 1, into);
    }

    void explainImpossible(int event, Literals into) {
        int edge = trail.reference[event];
        into.add(sourceOf[edge], trail.detail[event]);
        into.add(target(edge) ^ 1, 1 - push(edge, trail.detail[event]));
    }
}
