package org.netzplan.engine.internal.plant;

import static org.netzplan.engine.internal.api.terms.WorkCalendar.NEVER;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.netzplan.engine.internal.api.terms.Material;

/** What has come in of one material by each time. Period p lasts from {@code from[p]} until the next begins. */
public final class Supply {
    public final long[] from;
    /** The stock and all receipts up to each period. */
    public final long[] total;

    Supply(Material material) {
        TreeMap<Long, Long> receipts = new TreeMap<>(Map.of(-NEVER, material.stock()));
        material.receipts().forEach(receipt -> receipts.merge(receipt.at(), receipt.amount(), Long::sum));
        from = receipts.keySet().stream().mapToLong(Long::longValue).toArray();
        total = receipts.values().stream().mapToLong(Long::longValue).toArray();
        for (int period = 1; period < total.length; period++) {
            total[period] += total[period - 1];
        }
    }

    public long all() {
        return total[total.length - 1];
    }

    public int periodAt(long time) {
        int found = Arrays.binarySearch(from, time);
        return found >= 0 ? found : Math.max(0, -found - 2);
    }

    /** The first time by which so much has come in, or {@code NEVER}. */
    public long timeWith(long amount) {
        int low = 0;
        for (int high = total.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (total[middle] < amount) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low == total.length ? NEVER : from[low];
    }
}
