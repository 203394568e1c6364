package org.netzplan.engine.internal.api.terms;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** A list of demands as two arrays, which loops over a whole project read directly. Nothing writes to them. */
public final class Demands extends AbstractList<Demand> {
    public final int[] resources;
    public final int[] amounts;

    /** Keeps the arrays. */
    public Demands(int[] resources, int[] amounts) {
        this.resources = resources;
        this.amounts = amounts;
    }

    public static Demands of(List<Demand> list) {
        if (list instanceof Demands demands) {
            return demands;
        }
        Demands demands = new Demands(new int[list.size()], new int[list.size()]);
        for (int i = 0; i < list.size(); i++) {
            demands.resources[i] = list.get(i).resource();
            demands.amounts[i] = list.get(i).amount();
        }
        return demands;
    }

    /** Those on the given resources. */
    public Demands on(BitSet kept) {
        int[] keptResources = new int[size()];
        int[] keptAmounts = new int[size()];
        int count = 0;
        for (int i = 0; i < size(); i++) {
            if (kept.get(resources[i])) {
                keptResources[count] = resources[i];
                keptAmounts[count++] = amounts[i];
            }
        }
        return count == size()
                ? this
                : new Demands(Arrays.copyOf(keptResources, count), Arrays.copyOf(keptAmounts, count));
    }

    @Override
    public Demand get(int index) {
        return new Demand(resources[index], amounts[index]);
    }

    @Override
    public int size() {
        return resources.length;
    }
}
