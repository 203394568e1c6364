package org.netzplan.engine.internal.api.terms;

/**
 * A point in the life of an activity, which a lag can refer to.
 *
 * @param work the working time done by then; anything from the duration up means all of it
 * @param resuming whether a break that falls on this point has passed
 */
public record Moment(long work, boolean resuming) {
    public static final Moment START = new Moment(0, false);
    public static final Moment FINISH = new Moment(Long.MAX_VALUE, false);

    /** When the first {@code work} units are done: a transfer lot is handed over. */
    public static Moment completing(long work) {
        return new Moment(work, false);
    }

    /** When the unit after the first {@code work} begins: a transfer lot is needed. */
    public static Moment resumingAfter(long work) {
        return new Moment(work, true);
    }
}
