package org.netzplan.engine.internal.search;

/** A rule that a {@link Search} keeps beside its arcs and clauses. */
public interface Propagator {
    /**
     * Draws what follows from the present bounds. Once everything is fixed, it must fail if the rule is broken.
     *
     * @return false as soon as a conclusion does
     */
    boolean propagate(Deductions deductions);
}
