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

    void follow(long[] values) {
        guided = true;
        System.arraycopy(values, 0, guide, 0, values.length);
        for (int time = values.length; time < model.firstChoice; time++) {
            guide[time] = model.graph.earliestAfter(time, guide);
        }
        Arcs arcs = model.graph.arcs;
        for (int choice = Math.max(values.length, model.firstChoice); choice < model.variables; choice++) {
            int arc = model.firstChoiceArc + 2 * (choice - model.firstChoice);
            guide[choice] = values[arcs.from[arc]] < values[arcs.to[arc]] ? 1 : 0;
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

    /** Returns false if every start and option is fixed. */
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
        boolean choosing = !model.options.isEmpty();
        int best = -1;
        long bestKey = Long.MAX_VALUE;
        for (int activity = 0; activity < model.network.size; activity++) {
            if (!trail.isFixed(activity) || (choosing && openOption(activity, false) >= 0)) {
                long key = guided
                        ? Math.min(guide[activity], trail.upper(activity))
                        : trail.lower(activity) + trail.upper(activity);
                if (key < bestKey) {
                    bestKey = key;
                    best = activity;
                }
            }
        }
        budget.spend(20 + (choosing ? 10L : 2L) * model.network.size);
        if (best >= 0) {
            settle(best, choosing);
        }
        return best >= 0;
    }

    /** Without a guide the start comes first, since that rules out the members that are busy then. */
    private void settle(int activity, boolean choosing) {
        int option = choosing && guided ? openOption(activity, true) : -1;
        option = option < 0 && trail.isFixed(activity) ? openOption(activity, false) : option;
        long aim = model.aimed ? Math.min(guide[activity], trail.upper(activity)) : -NEVER;
        if (option >= 0) {
            trail.decide(Trail.lowerSide(option), 1);
        } else if (aim > trail.lower(activity)) {
            trail.decide(Trail.lowerSide(activity), aim);
        } else {
            trail.decide(Trail.upperSide(activity), -trail.lower(activity));
        }
    }

    /** The activity's first option that is not settled, or -1. */
    private int openOption(int activity, boolean ofTheGuide) {
        for (int option : model.options.get(activity)) {
            if (!trail.isFixed(option) && (!ofTheGuide || guide[option] > 0)) {
                return option;
            }
        }
        return -1;
    }
}
