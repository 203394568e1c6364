package org.netzplan.engine.internal.search;

import org.netzplan.engine.internal.support.Budget;
import org.netzplan.engine.internal.support.IntList;

/** The bounds of a search as a {@link Propagator} sees them. It names its reasons, and then draws the conclusion. */
public final class Deductions {
    private final Trail trail;
    private final Budget budget;
    private final Literals reasons = new Literals();

    /** The reasons of the conclusions on the trail, one after the other. */
    private final Literals stored = new Literals();

    private final IntList conclusions = new IntList();

    final Reason reason = new Reason() {
        @Override
        public long impliedAnyway(int event) {
            return trail.after[event];
        }

        @Override
        public void explain(int event, long needed, Literals into) {
            for (int i = trail.reference[event]; i < trail.detail[event]; i++) {
                into.add(stored.side[i], stored.value[i]);
            }
        }
    };

    Deductions(Trail trail, Budget budget) {
        this.trail = trail;
        this.budget = budget;
    }

    public long lower(int variable) {
        return trail.lower(variable);
    }

    public long upper(int variable) {
        return trail.upper(variable);
    }

    public boolean holds(Literal literal) {
        return trail.bound[literal.side()] >= literal.value();
    }

    public boolean isRuledOut(Literal literal) {
        return trail.isFalse(literal.side(), literal.value());
    }

    /** Names something that holds as a reason for the next conclusion. */
    public void because(Literal literal) {
        reasons.add(literal.side(), literal.value());
    }

    /** Returns false if the literal is ruled out, which is a conflict. */
    public boolean conclude(Literal literal) {
        boolean consistent = holds(literal) || raise(literal.side(), literal.value(), reasons);
        budget.spend(20 + 5L * reasons.size);
        reasons.size = 0;
        return consistent;
    }

    /** Concludes that the reasons cannot hold together, and so returns false. */
    public boolean fail() {
        return fail(reasons);
    }

    boolean fail(Literals because) {
        trail.beginConflict();
        for (int i = 0; i < because.size; i++) {
            trail.conflict.add(because.side[i], because.value[i]);
        }
        because.size = 0;
        return false;
    }

    boolean raise(int side, long value, Literals because) {
        // Conclusions that were undone free their room.
        while (!conclusions.isEmpty() && !isConclusion(conclusions.get(conclusions.size() - 1))) {
            conclusions.removeLast();
        }
        stored.size = conclusions.isEmpty() ? 0 : (int) trail.detail[conclusions.get(conclusions.size() - 1)];
        int begin = stored.size;
        for (int i = 0; i < because.size; i++) {
            stored.add(because.side[i], because.value[i]);
        }
        conclusions.add(trail.events);
        return trail.raise(side, value, Trail.DEDUCTION, begin, stored.size);
    }

    /** Keeps the reasons near 25 MB. */
    boolean isFull() {
        return stored.size > 2_000_000;
    }

    private boolean isConclusion(int event) {
        return event < trail.events && trail.cause[event] == Trail.DEDUCTION;
    }
}
