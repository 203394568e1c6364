package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import org.netzplan.engine.internal.model.Arcs;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;
import org.netzplan.engine.internal.support.IntList;

/**
 * Picks the next decision: the most active variable, split where it last took part in a conflict, on the side where
 * the guiding schedule lies. When no such split is open, activities are started in order of time.
 */
final class Branching {
    private final Model model;
    private final Trail trail;
    private final Budget budget;
    private final ActivityHeap heap;
    /** The split "at least this" against "less" of each variable. */
    private final long[] pivot;

    private final long[] guide;
    /** Pairs of a variable taken off the heap and the depth at which it was. */
    private final IntList taken = new IntList();

    private boolean guided;

    Branching(Model model, Trail trail, Budget budget) {
        this.model = model;
        this.trail = trail;
        this.budget = budget;
        heap = new ActivityHeap(model.variables);
        pivot = new long[model.variables];
        guide = Indices.filled(model.variables, -NEVER);
    }

    void follow(long[] starts) {
        guided = true;
        System.arraycopy(starts, 0, guide, 0, model.network.size);
        Arcs arcs = model.graph.arcs;
        for (int choice = model.firstChoice; choice < model.variables; choice++) {
            int arc = model.firstChoiceArc + 2 * (choice - model.firstChoice);
            guide[choice] = starts[arcs.from[arc]] < starts[arcs.to[arc]] ? 1 : 0;
        }
        for (int date = 0; date < model.objective.due.length; date++) {
            guide[model.completion(date)] = model.objective.completion(date, starts);
        }
        guide[model.makespan] = NEVER;
        budget.spend(3L * model.variables);
    }

    void bump(int side, long value) {
        pivot[side / 2] = (side & 1) == 0 ? value : 1 - value;
        heap.bump(side / 2);
    }

    void conflictEnded() {
        heap.decay();
    }

    /** Call before the trail is undone. */
    void undoTo(int depth) {
        while (!taken.isEmpty() && taken.get(taken.size() - 1) > depth) {
            taken.removeLast();
            int variable = taken.removeLast();
            heap.insert(variable);
            if (variable >= model.firstChoice && !guided) {
                guide[variable] = trail.lower(variable);
            }
        }
    }

    /** Returns false if every start is fixed. */
    boolean decide() {
        while (!heap.isEmpty()) {
            int variable = heap.top();
            long split = pivot[variable];
            budget.spend(50);
            if (trail.lower(variable) < split && split <= trail.upper(variable)) {
                if (guide[variable] >= split) {
                    trail.decide(Trail.lowerSide(variable), split);
                } else {
                    trail.decide(Trail.upperSide(variable), 1 - split);
                }
                return true;
            }
            taken.add(heap.pop());
            taken.add(trail.depth);
        }
        return startNext();
    }

    private boolean startNext() {
        int best = -1;
        long bestKey = Long.MAX_VALUE;
        for (int activity = 0; activity < model.network.size; activity++) {
            if (!trail.isFixed(activity)) {
                long key = guided
                        ? Math.min(guide[activity], trail.upper(activity))
                        : trail.lower(activity) + trail.upper(activity);
                if (key < bestKey) {
                    bestKey = key;
                    best = activity;
                }
            }
        }
        budget.spend(20 + 2L * model.network.size);
        if (best >= 0) {
            trail.decide(Trail.upperSide(best), -trail.lower(best));
        }
        return best >= 0;
    }
}
