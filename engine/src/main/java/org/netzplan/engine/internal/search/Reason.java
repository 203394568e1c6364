package org.netzplan.engine.internal.search;

/** Something that raises bounds, and can say afterwards why. */
interface Reason {
    /** Adds literals that all held before the event, and that together imply its side to be at least {@code needed}. */
    void explain(int event, long needed, Literals into);

    /** The value up to which asking for more does not make the explanation any stronger. */
    default long impliedAnyway(int event) {
        return Long.MIN_VALUE;
    }
}
