package org.netzplan.engine.internal.search;

import java.util.Arrays;

/** A reusable list of literals. */
final class Literals {
    int size;
    int[] side = new int[16];
    long[] value = new long[16];

    void add(int onSide, long atLeast) {
        if (size == side.length) {
            side = Arrays.copyOf(side, 2 * size);
            value = Arrays.copyOf(value, 2 * size);
        }
        side[size] = onSide;
        value[size++] = atLeast;
    }
}
