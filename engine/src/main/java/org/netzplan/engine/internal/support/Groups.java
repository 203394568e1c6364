package org.netzplan.engine.internal.support;

/** Items sorted into numbered groups, in one array: group g is {@code items[begin[g] .. begin[g + 1])}. */
public final class Groups {
    public final int[] begin;
    public final int[] items;

    /** Puts each item i below {@code itemCount} into group {@code groupOf[i]}, in ascending order. */
    public Groups(int groupCount, int[] groupOf, int itemCount) {
        begin = new int[groupCount + 1];
        items = new int[itemCount];
        for (int item = 0; item < itemCount; item++) {
            begin[groupOf[item]]++;
        }
        for (int group = 0; group < groupCount; group++) {
            begin[group + 1] += begin[group];
        }
        for (int item = itemCount - 1; item >= 0; item--) {
            items[--begin[groupOf[item]]] = item;
        }
    }
}
