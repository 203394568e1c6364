package org.netzplan.planner.internal.concede;

/** How far a hurdle may move. Only a pin can move earlier. */
record Give(long earlier, long later) {
    static final long ANY = Long.MAX_VALUE;

    static final Give NONE = new Give(0, 0);
    static final Give LATER = new Give(0, ANY);
    static final Give FREE = new Give(ANY, ANY);

    /** As far as this move, which is negative if it is to an earlier time. */
    static Give upTo(long move) {
        return new Give(Math.max(0, -move), Math.max(0, move));
    }
}
