package org.netzplan.engine.internal.move;

import java.util.Arrays;

/** The activities that are placed on one resource, or take one material, in order of their start. */
public final class Roster {
    private long[] starts = new long[8];
    private int[] activities = new int[8];
    private int size;

    /** No activity that has ever been here took longer. */
    private long longest;

    public int size() {
        return size;
    }

    /** The activity at a place, or {@link Board#NONE} beyond either end. */
    public int at(int place) {
        return place < 0 || place >= size ? Board.NONE : activities[place];
    }

    /** The number of activities that start before the time. */
    public int placeAt(long time) {
        int low = 0;
        for (int high = size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (starts[middle] < time) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** All before this place have finished by the time. */
    public int firstUnfinished(long time) {
        return placeAt(time - longest + 1);
    }

    void add(int activity, long start, long finish) {
        if (size == starts.length) {
            starts = Arrays.copyOf(starts, 2 * size);
            activities = Arrays.copyOf(activities, 2 * size);
        }
        int place = placeAt(start + 1);
        shift(place, place + 1);
        starts[place] = start;
        activities[place] = activity;
        longest = Math.max(longest, finish - start);
    }

    void remove(int activity, long start) {
        int place = placeAt(start);
        while (activities[place] != activity) {
            place++;
        }
        shift(place + 1, place);
    }

    private void shift(int from, int to) {
        System.arraycopy(starts, from, starts, to, size - from);
        System.arraycopy(activities, from, activities, to, size - from);
        size += to - from;
    }
}
