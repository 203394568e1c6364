package org.netzplan.planner.internal.solve;

import org.netzplan.planner.internal.time.Stretches;

/**
 * How the hours of a calendar run once holidays, overtime and downtimes are past, measured over more than a year.
 *
 * @param shortest no stretch is shorter
 * @param longest the longest stretch, or 0 if it is never open
 * @param regular whether the sample shows all stretches and breaks whole
 */
record Rhythm(long shortest, long longest, long longestBreak, boolean regular) {
    static final Rhythm UNKNOWN = new Rhythm(1, Long.MAX_VALUE, Long.MAX_VALUE, false);

    private static final int WEEKS_SEEN_WHOLE = 2;

    static Rhythm of(Stretches sample, long from, long to, long week) {
        long shortest = WEEKS_SEEN_WHOLE * week;
        for (int i = 0; i < sample.count(); i++) {
            if (sample.open(i) > from && sample.close(i) < to) {
                shortest = Math.min(shortest, sample.close(i) - sample.open(i));
            }
        }
        long longestBreak = sample.breaks(from, to).longest();
        return new Rhythm(shortest, sample.longest(), longestBreak, longestBreak <= WEEKS_SEEN_WHOLE * week);
    }

    /** No less than the elapsed time in which so much working time passes, wherever it begins. */
    double span(long work) {
        return regular ? (double) (work + (work + shortest - 1) / shortest * longestBreak) : Double.POSITIVE_INFINITY;
    }

    /** Whether no stretch is this long. One of weeks may be longer than the sample shows. */
    boolean neverHolds(long length, long week) {
        return longest < length && longest <= WEEKS_SEEN_WHOLE * week;
    }
}
