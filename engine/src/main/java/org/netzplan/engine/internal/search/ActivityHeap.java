package org.netzplan.engine.internal.search;

import java.util.Arrays;

/** Variables by how often they took part in recent conflicts (VSIDS), the most active on top. */
final class ActivityHeap {
    private static final double DECAY = 0.95;
    private static final double RESCALE_ABOVE = 1e100;

    private final double[] activity;
    private final int[] heap;
    /** Each variable's place in the heap, or -1. */
    private final int[] place;

    private int size;
    private double increment = 1;

    ActivityHeap(int variables) {
        activity = new double[variables];
        heap = new int[variables];
        place = new int[variables];
        Arrays.fill(place, -1);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int top() {
        return heap[0];
    }

    void bump(int variable) {
        activity[variable] += increment;
        if (place[variable] >= 0) {
            siftUp(variable, place[variable]);
        } else {
            insert(variable);
        }
    }

    void decay() {
        increment /= DECAY;
        if (increment > RESCALE_ABOVE) {
            for (int variable = 0; variable < activity.length; variable++) {
                activity[variable] /= increment;
            }
            increment = 1;
        }
    }

    void insert(int variable) {
        if (place[variable] < 0) {
            siftUp(variable, size++);
        }
    }

    int pop() {
        int top = heap[0];
        int moving = heap[--size];
        int at = 0;
        for (int child = 1; child < size; child = 2 * at + 1) {
            if (child + 1 < size && activity[heap[child + 1]] > activity[heap[child]]) {
                child++;
            }
            if (activity[heap[child]] <= activity[moving]) {
                break;
            }
            put(heap[child], at);
            at = child;
        }
        put(moving, at);
        place[top] = -1;
        return top;
    }

    private void siftUp(int variable, int from) {
        int at = from;
        for (; at > 0 && activity[heap[(at - 1) / 2]] < activity[variable]; at = (at - 1) / 2) {
            put(heap[(at - 1) / 2], at);
        }
        put(variable, at);
    }

    private void put(int variable, int at) {
        heap[at] = variable;
        place[variable] = at;
    }
}
