package org.netzplan.engine.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;

/**
 * Turns a conflict into a clause: replaces the newest literals by their explanations until one alone is left at the
 * deepest level (the first unique implication point), then drops what the others imply. Each explanation is asked for
 * the weakest bound that is needed, which makes the clause rule out more.
 */
final class Learning {
    /** How far back to look for literals that imply another. */
    private static final int MAX_DEPTH = 3;

    /** The result: its first literal becomes true after the jump back. */
    final Literals clause = new Literals();

    int jumpTo;
    int levels;

    private final Trail trail;
    private final Reason[] reasons;
    private final Clauses clauses;
    private final Branching branching;
    private final Budget budget;
    private final Literals explanation = new Literals();
    private final IntList earlierEvents = new IntList();
    /** By side, the event of the clause's literal, or -1. */
    private final int[] kept;

    private final BitSet seenLevels = new BitSet();
    /** By event: the conflict in which it was last needed, the bound needed of it, and when it was last found vital. */
    private int[] neededIn = {};

    private long[] needed = {};
    private int[] vitalIn = {};
    private int conflict;
    private int deepest;
    private int open;

    Learning(Trail trail, Reason[] reasons, Clauses clauses, Branching branching, Budget budget) {
        this.trail = trail;
        this.reasons = reasons;
        this.clauses = clauses;
        this.branching = branching;
        this.budget = budget;
        kept = new int[trail.bound.length];
        Arrays.fill(kept, -1);
    }

    /** Returns false if the conflict rests on no decision. */
    boolean analyse() {
        conflict++;
        if (needed.length < trail.events) {
            neededIn = new int[trail.side.length];
            needed = new long[trail.side.length];
            vitalIn = new int[trail.side.length];
        }
        Literals clash = trail.conflict;
        if (clash.size == 0) {
            explainEmptyDomain(clash);
        }
        deepest = 0;
        for (int i = 0; i < clash.size; i++) {
            int event = trail.eventOf(clash.side[i], clash.value[i]);
            deepest = Math.max(deepest, event < 0 ? 0 : trail.level[event]);
        }
        if (deepest == 0) {
            return false;
        }
        open = 0;
        earlierEvents.clear();
        require(clash);
        int event = trail.events - 1;
        for (; neededIn[event] != conflict || open > 1; event--) {
            if (neededIn[event] == conflict) {
                open--;
                if (trail.cause[event] == Trail.CLAUSE) {
                    clauses.reward(event);
                }
                reasons[trail.cause[event]].explain(event, needed[event], explanation);
                require(explanation);
            }
        }
        buildClause(event);
        return true;
    }

    private void explainEmptyDomain(Literals into) {
        int event = trail.events - 1;
        int side = trail.side[event];
        Reason reason = reasons[trail.cause[event]];
        long split = Math.max(1 - trail.bound[side ^ 1], Math.min(trail.after[event], reason.impliedAnyway(event)));
        reason.explain(event, split, into);
        into.add(side ^ 1, 1 - split);
    }

    /** Takes the literals into the conflict, and empties the list. */
    private void require(Literals literals) {
        for (int i = 0; i < literals.size; i++) {
            int event = trail.eventOf(literals.side[i], literals.value[i]);
            if (event < 0 || trail.level[event] == 0) {
                continue;
            }
            if (neededIn[event] == conflict) {
                needed[event] = Math.max(needed[event], literals.value[i]);
                continue;
            }
            neededIn[event] = conflict;
            needed[event] = literals.value[i];
            branching.bump(literals.side[i], literals.value[i]);
            if (trail.level[event] == deepest) {
                open++;
            } else {
                earlierEvents.add(event);
            }
        }
        budget.spend(30 + 30L * literals.size + 3 * trail.stepsBack);
        trail.stepsBack = 0;
        literals.size = 0;
    }

    private void buildClause(int implicationPoint) {
        kept[trail.side[implicationPoint]] = implicationPoint;
        for (int i = 0; i < earlierEvents.size(); i++) {
            int event = earlierEvents.get(i);
            kept[trail.side[event]] = Math.max(kept[trail.side[event]], event);
        }
        clause.size = 0;
        clause.add(trail.side[implicationPoint] ^ 1, 1 - needed[implicationPoint]);
        jumpTo = 0;
        seenLevels.clear();
        for (int i = 0; i < earlierEvents.size(); i++) {
            int event = earlierEvents.get(i);
            if (kept[trail.side[event]] == event && !isImplied(event, needed[event], event, 0)) {
                addToClause(event);
            }
        }
        levels = 1 + seenLevels.cardinality();
        kept[trail.side[implicationPoint]] = -1;
        for (int i = 0; i < earlierEvents.size(); i++) {
            kept[trail.side[earlierEvents.get(i)]] = -1;
        }
    }

    /** Keeps the literal of the deepest level in second place, where it is watched. */
    private void addToClause(int event) {
        int side = trail.side[event] ^ 1;
        long value = 1 - needed[event];
        seenLevels.set(trail.level[event]);
        if (trail.level[event] > jumpTo && clause.size > 1) {
            clause.add(clause.side[1], clause.value[1]);
            clause.side[1] = side;
            clause.value[1] = value;
        } else {
            clause.add(side, value);
        }
        jumpTo = Math.max(jumpTo, trail.level[event]);
    }

    /** Whether literals of the clause that are older than {@code candidate} imply this one; older rules out circles. */
    private boolean isImplied(int event, long value, int candidate, int depth) {
        if (trail.cause[event] == Trail.DECISION || depth >= MAX_DEPTH || vitalIn[event] == conflict) {
            return false;
        }
        int from = explanation.size;
        reasons[trail.cause[event]].explain(event, value, explanation);
        int to = explanation.size;
        budget.spend(30 + 6L * (to - from));
        boolean implied = true;
        for (int i = from; i < to && implied; i++) {
            int side = explanation.side[i];
            long atLeast = explanation.value[i];
            if (kept[side] < 0 || kept[side] >= candidate || needed[kept[side]] < atLeast) {
                int earlier = trail.eventOf(side, atLeast);
                implied = earlier < 0 || trail.level[earlier] == 0 || isImplied(earlier, atLeast, candidate, depth + 1);
            }
        }
        explanation.size = from;
        if (!implied && depth > 0) {
            vitalIn[event] = conflict;
        }
        return implied;
    }
}
