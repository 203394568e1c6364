package org.netzplan.engine.internal.shop;

import java.util.Arrays;

/** What a {@link Replay} has found for each activity. The number {@code size} stands for no activity. */
final class Trace {
    final long[] start;
    final long[] finish;
    /** The finish in the plant's usual working time. Without calendars it is the same array. */
    final long[] worked;
    /** The activity that kept it from starting earlier. */
    final int[] cause;
    /** By slot: the unit that is taken, and who had it before. */
    final int[] unit;

    final int[] before;

    private final int[] firstSlot;

    /** @param origin the finish of no activity, which is not after any release */
    Trace(int[] firstSlot, boolean calendars, long origin) {
        this.firstSlot = firstSlot;
        int size = firstSlot.length - 1;
        start = new long[size];
        finish = new long[size + 1];
        worked = calendars ? new long[size + 1] : finish;
        cause = new int[size];
        unit = new int[firstSlot[size]];
        before = new int[firstSlot[size]];
        Arrays.fill(finish, origin);
    }

    void copyFrom(Trace other) {
        System.arraycopy(other.start, 0, start, 0, start.length);
        System.arraycopy(other.finish, 0, finish, 0, finish.length);
        if (worked != finish) {
            System.arraycopy(other.worked, 0, worked, 0, worked.length);
        }
        System.arraycopy(other.cause, 0, cause, 0, cause.length);
        System.arraycopy(other.unit, 0, unit, 0, unit.length);
        System.arraycopy(other.before, 0, before, 0, before.length);
    }

    void copyFrom(Trace other, int activity) {
        start[activity] = other.start[activity];
        finish[activity] = other.finish[activity];
        worked[activity] = other.worked[activity];
        cause[activity] = other.cause[activity];
        int slot = firstSlot[activity];
        do {
            unit[slot] = other.unit[slot];
            before[slot] = other.before[slot];
        } while (++slot < firstSlot[activity + 1]);
    }
}
