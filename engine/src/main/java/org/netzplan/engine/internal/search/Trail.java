package org.netzplan.engine.internal.search;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import org.netzplan.engine.internal.support.IntList;

/** The bounds of all sides, and each raise of one (an event) in order, so that they can be explained and undone. */
final class Trail {
    static final byte DECISION = 0;
    static final byte CLAUSE = 1;
    static final byte ARC = 2;
    static final byte ARC_IMPOSSIBLE = 3;
    static final byte CALENDAR = 4;
    static final byte TIMETABLE = 5;
    static final byte SUM = 6;
    static final byte DEDUCTION = 7;
    static final int CAUSES = 8;

    /** Keeps the trail near 45 MB. Only a huge project gets there, or bounds that creep up in tiny steps. */
    private static final int MAX_EVENTS = 900_000;

    final long[] bound;
    /** Each side's newest event, or -1. */
    final int[] newest;
    /** Literals that hold and cannot hold together, when a propagator fails other than by a raise. */
    final Literals conflict = new Literals();

    int events;
    int[] side = new int[256];
    int[] previous = new int[256];
    int[] level = new int[256];
    long[] before = new long[256];
    long[] after = new long[256];
    byte[] cause = new byte[256];
    /** What the cause needs to explain the event. */
    int[] reference = new int[256];

    long[] detail = new long[256];

    /** The number of decisions in force. */
    int depth;

    /** Work done in looking up events, for whoever explains them to account for. */
    long stepsBack;

    private final IntList levelStarts = new IntList();

    Trail(long[] bound) {
        this.bound = bound;
        newest = new int[bound.length];
        Arrays.fill(newest, -1);
    }

    static int lowerSide(int variable) {
        return 2 * variable;
    }

    static int upperSide(int variable) {
        return 2 * variable + 1;
    }

    long lower(int variable) {
        return bound[2 * variable];
    }

    long upper(int variable) {
        return -bound[2 * variable + 1];
    }

    boolean isFixed(int variable) {
        return bound[2 * variable] + bound[2 * variable + 1] == 0;
    }

    /** Once it is full, propagators may stop half way, and the search must not go on. */
    boolean isFull() {
        return events > MAX_EVENTS;
    }

    boolean isFalse(int onSide, long value) {
        return bound[onSide ^ 1] + value > 0;
    }

    /** Raises a bound to a greater value. Returns false if that leaves the variable no value. */
    boolean raise(int onSide, long value, byte because, int withReference, long withDetail) {
        if (events == side.length) {
            grow();
        }
        int event = events++;
        side[event] = onSide;
        previous[event] = newest[onSide];
        level[event] = depth;
        before[event] = bound[onSide];
        after[event] = value;
        cause[event] = because;
        reference[event] = withReference;
        detail[event] = withDetail;
        newest[onSide] = event;
        bound[onSide] = value;
        return !isFalse(onSide, value);
    }

    /** Marks {@link #conflict} as in use, with a literal that always holds. */
    void beginConflict() {
        conflict.add(0, -NEVER);
    }

    void decide(int onSide, long value) {
        levelStarts.add(events);
        depth++;
        raise(onSide, value, DECISION, 0, 0);
    }

    /** The event that made a literal hold, or -1 if it always did. */
    int eventOf(int onSide, long value) {
        int event = newest[onSide];
        while (event >= 0 && before[event] >= value) {
            event = previous[event];
            stepsBack++;
        }
        return event;
    }

    long boundBefore(int onSide, int event) {
        long value = bound[onSide];
        for (int later = newest[onSide]; later >= event; later = previous[later]) {
            value = before[later];
        }
        return value;
    }

    void undoTo(int keptDepth) {
        int kept = events;
        for (; depth > keptDepth; depth--) {
            kept = levelStarts.removeLast();
        }
        while (events > kept) {
            int event = --events;
            bound[side[event]] = before[event];
            newest[side[event]] = previous[event];
        }
    }

    /** With no decision in force, the bounds need no explanation and their events can go. */
    void forgetEvents() {
        while (events > 0) {
            newest[side[--events]] = -1;
        }
    }

    private void grow() {

        int capacity = 2 * events;
        side = Arrays.copyOf(side, capacity);
        previous = Arrays.copyOf(previous, capacity);
        level = Arrays.copyOf(level, capacity);
        before = Arrays.copyOf(before, capacity);
        after = Arrays.copyOf(after, capacity);
        cause = Arrays.copyOf(cause, capacity);
        reference = Arrays.copyOf(reference, capacity);
        detail = Arrays.copyOf(detail, capacity);
    }
}
