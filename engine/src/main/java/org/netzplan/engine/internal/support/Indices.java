package org.netzplan.engine.internal.support;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Arrays of indices: making, sorting and picking by them, without boxing. */
public final class Indices {
    private static final int INSERTION_LIMIT = 12;

    /** Keys that lie this densely are sorted by counting, which has no branch to guess wrong. */
    private static final int COUNTED_KEYS_PER_INDEX = 8;

    private Indices() {}

    public static int[] upTo(int count) {
        int[] indices = new int[count];
        for (int i = 0; i < count; i++) {
            indices[i] = i;
        }
        return indices;
    }

    public static int[] where(int count, IntPredicate test) {
        IntList found = new IntList();
        for (int i = 0; i < count; i++) {
            if (test.test(i)) {
                found.add(i);
            }
        }
        return found.toArray();
    }

    public static long[] pick(long[] values, int[] indices) {
        long[] picked = new long[indices.length];
        for (int i = 0; i < indices.length; i++) {
            picked[i] = values[indices[i]];
        }
        return picked;
    }

    public static long[] filled(int count, long value) {
        long[] values = new long[count];
        Arrays.fill(values, value);
        return values;
    }

    /** Sorts by ascending key and keeps the order of ties. Close to linear on an almost sorted array. */
    public static void sort(int[] indices, long[] key) {
        if (indices.length <= INSERTION_LIMIT) {
            insertionSort(indices, 0, indices.length, key);
            return;
        }
        long least = Long.MAX_VALUE;
        long greatest = Long.MIN_VALUE;
        for (int index : indices) {
            least = Math.min(least, key[index]);
            greatest = Math.max(greatest, key[index]);
        }
        if (Long.compareUnsigned(greatest - least, (long) COUNTED_KEYS_PER_INDEX * indices.length) < 0) {
            countingSort(indices, key, least, (int) (greatest - least) + 1);
        } else {
            mergeSort(indices, 0, indices.length, key, new int[indices.length / 2 + 1]);
        }
    }

    private static void countingSort(int[] indices, long[] key, long least, int range) {
        int[] groupOf = new int[indices.length];
        for (int place = 0; place < indices.length; place++) {
            groupOf[place] = (int) (key[indices[place]] - least);
        }
        int[] places = new Groups(range, groupOf, indices.length).items;
        int[] unsorted = indices.clone();
        for (int i = 0; i < indices.length; i++) {
            indices[i] = unsorted[places[i]];
        }
    }

    private static void mergeSort(int[] indices, int from, int to, long[] key, int[] spare) {
        if (to - from <= INSERTION_LIMIT) {
            insertionSort(indices, from, to, key);
            return;
        }
        int middle = (from + to) >>> 1;
        mergeSort(indices, from, middle, key, spare);
        mergeSort(indices, middle, to, key, spare);
        int length = middle - from;
        System.arraycopy(indices, from, spare, 0, length);
        for (int left = 0, right = middle, out = from; left < length; out++) {
            boolean takeRight = right < to && key[indices[right]] < key[spare[left]];
            indices[out] = takeRight ? indices[right++] : spare[left++];
        }
    }

    private static void insertionSort(int[] indices, int from, int to, long[] key) {
        for (int i = from + 1; i < to; i++) {
            int moving = indices[i];
            int at = i;
            for (; at > from && key[indices[at - 1]] > key[moving]; at--) {
                indices[at] = indices[at - 1];
            }
            indices[at] = moving;
        }
    }
}
