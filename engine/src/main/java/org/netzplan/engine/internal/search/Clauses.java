package org.netzplan.engine.internal.search;

import java.util.Arrays;
import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.Indices;

/**
 * The clauses, with two watched literals each. They lie one after the other in a pair of arrays: a header with
 * the size and a score, then the literals, of which no two have the same side.
 */
final class Clauses implements Reason {
    /** A watch: the bound that falsifies its literal, another literal's value, and the clause with that one's side. */
    private static final int WATCH = 3;

    private static final long[] NO_WATCHES = {};
    private static final int FIRST_LIMIT = 1000;
    private static final int MAX_LITERALS = 2_000_000;

    /** A score that stays below those of all learned clauses, however often it is raised. */
    private static final long PERMANENT = Integer.MIN_VALUE;

    private final Trail trail;
    private final long[] bound;
    private final Budget budget;
    private final Literals pool = new Literals();
    private final long[][] watches;
    private final int[] watchesEnd;
    private int count;
    private int permanent;

    private int limit = FIRST_LIMIT;

    Clauses(Trail trail, Budget budget) {
        this.trail = trail;
        this.bound = trail.bound;
        this.budget = budget;
        watches = new long[bound.length][];
        Arrays.fill(watches, NO_WATCHES);
        watchesEnd = new int[bound.length];
    }

    /** Adds a clause for good, before the search begins. Returns false if it cannot hold. */
    boolean require(Literal[] literals) {
        Literals open = new Literals();
        for (Literal literal : literals) {
            if (bound[literal.side()] >= literal.value()) {
                return true;
            }
            if (!trail.isFalse(literal.side(), literal.value())) {
                open.add(literal.side(), literal.value());
            }
        }
        if (open.size > 1) {
            add(open, PERMANENT);
            permanent++;
        }
        return open.size > 1 || (open.size == 1 && trail.raise(open.side[0], open.value[0], Trail.DECISION, 0, 0));
    }

    /** Adds a clause whose first literal is open and whose second was the last to become false, and applies it. */
    void learn(Literals clause, int levels) {
        int at = pool.size;
        if (clause.size > 1) {
            add(clause, levels);
        }
        trail.raise(clause.side[0], clause.value[0], Trail.CLAUSE, at, 0);
    }

    private void add(Literals clause, long score) {
        int at = pool.size;
        pool.add(clause.size, score);
        for (int i = 0; i < clause.size; i++) {
            pool.add(clause.side[i], clause.value[i]);
        }
        watchFirstTwo(at);
        count++;
    }

    private void watchFirstTwo(int clause) {
        watch(clause, clause + 1, clause + 2);
        watch(clause, clause + 2, clause + 1);
    }

    private void watch(int clause, int literal, int other) {
        int side = pool.side[literal] ^ 1;
        int end = watchesEnd[side];
        if (end == watches[side].length) {
            watches[side] = Arrays.copyOf(watches[side], 2 * end + 4 * WATCH);
        }
        long[] list = watches[side];
        list[end] = 1 - pool.value[literal];
        list[end + 1] = pool.value[other];
        list[end + 2] = (long) clause << 32 | pool.side[other];
        watchesEnd[side] = end + WATCH;
    }

    /** Follows up a raise of the side. */
    boolean propagate(int side) {
        long[] list = watches[side];
        long reached = bound[side];
        int[] sides = pool.side;
        long[] values = pool.value;
        long work = watchesEnd[side];
        for (int at = watchesEnd[side] - WATCH; at >= 0; at -= WATCH) {
            if (list[at] > reached || bound[(int) list[at + 2]] >= list[at + 1]) {
                continue;
            }
            int clause = (int) (list[at + 2] >> 32);
            int first = clause + 1;
            if (sides[first] == (side ^ 1)) {
                swap(first, first + 1);
            }
            work += 25;
            if (bound[sides[first]] >= values[first]) {
                list[at + 1] = values[first];
                list[at + 2] = (long) clause << 32 | sides[first];
                continue;
            }
            int end = first + sides[clause];
            int open = first + 2;
            while (open < end && trail.isFalse(sides[open], values[open])) {
                open++;
            }
            work += 2L * (open - first);
            if (open < end) {
                swap(first + 1, open);
                watch(clause, first + 1, first);
                watchesEnd[side] -= WATCH;
                System.arraycopy(list, watchesEnd[side], list, at, WATCH);
            } else if (!trail.raise(sides[first], values[first], Trail.CLAUSE, clause, 0)) {
                budget.spend(work);
                return false;
            }
        }
        budget.spend(work);
        return true;
    }

    private void swap(int one, int other) {
        int side = pool.side[one];
        long value = pool.value[one];
        pool.side[one] = pool.side[other];
        pool.value[one] = pool.value[other];
        pool.side[other] = side;
        pool.value[other] = value;
    }

    @Override
    public long impliedAnyway(int event) {
        return trail.after[event];
    }

    @Override
    public void explain(int event, long needed, Literals into) {
        int clause = trail.reference[event];
        for (int at = clause + 1; at <= clause + pool.side[clause]; at++) {
            if (pool.side[at] != trail.side[event]) {
                into.add(pool.side[at] ^ 1, 1 - pool.value[at]);
            }
        }
    }

    /** A clause that takes part in a conflict is kept longer. */
    void reward(int event) {
        int clause = trail.reference[event];
        pool.value[clause] -= pool.value[clause] > 2 ? 1 : 0;
    }

    /** Drops the worse half once there are too many. Only with no decision in force and nothing left to propagate. */
    void tidy() {
        if (count - permanent < limit && pool.size < MAX_LITERALS) {
            return;
        }
        limit += limit / 20;
        int[] clauses = new int[count];
        long[] score = new long[count];
        for (int i = 0, at = 0; i < count; i++, at += 1 + pool.side[at]) {
            clauses[i] = at;
            score[i] = pool.value[at] * count + count - i;
        }
        int[] order = Indices.upTo(count);
        Indices.sort(order, score);
        long worstKept = score[order[Math.min(count - 1, (count + permanent) / 2)]];
        budget.spend(10L * pool.size);
        Arrays.fill(watchesEnd, 0);
        pool.size = 0;
        count = 0;
        permanent = 0;
        for (int i = 0; i < clauses.length; i++) {
            if (score[i] <= worstKept) {
                keepOpenLiterals(clauses[i]);
            }
        }
    }

    private void keepOpenLiterals(int clause) {
        int end = clause + pool.side[clause];
        int moved = pool.size;
        pool.add(0, pool.value[clause] + 1);
        for (int at = clause + 1; at <= end; at++) {
            if (bound[pool.side[at]] >= pool.value[at]) {
                pool.size = moved;
                return;
            }
            if (!trail.isFalse(pool.side[at], pool.value[at])) {
                pool.add(pool.side[at], pool.value[at]);
            }
        }
        pool.side[moved] = pool.size - moved - 1;
        watchFirstTwo(moved);
        count++;
        permanent += pool.value[moved] < 0 ? 1 : 0;
    }
}
