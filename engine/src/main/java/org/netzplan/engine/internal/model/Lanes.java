package org.netzplan.engine.internal.model;

import java.util.List;
import org.netzplan.engine.internal.api.terms.Resource;

/**
 * Packs resources into 64-bit words, so that one subtraction tests a demand against all resources of a lane. Each
 * resource has a field wide enough for its capacity, and above it a guard bit. A word of free capacity has its guards
 * set; subtracting a word of needs clears the guard of each resource that falls short.
 */
public final class Lanes {
    public final int count;
    public final long[] guards;
    /** The free capacity of each lane when nothing runs. */
    public final long[] idle;

    private final int[] laneOf;
    private final int[] shiftOf;

    /** @param shared whether resources share lanes, which pays when activities use several at once */
    public Lanes(List<Resource> resources, boolean shared) {
        laneOf = new int[resources.size()];
        shiftOf = new int[resources.size()];
        guards = new long[resources.size()];
        idle = new long[resources.size()];
        int lane = -1;
        int shift = 0;
        for (int resource = 0; resource < resources.size(); resource++) {
            long capacity = resources.get(resource).capacity();
            int width = Long.SIZE - Long.numberOfLeadingZeros(capacity);
            if (lane < 0 || !shared || shift + width >= Long.SIZE - 1) {
                lane++;
                shift = 0;
            }
            laneOf[resource] = lane;
            shiftOf[resource] = shift;
            guards[lane] |= 1L << (shift + width);
            idle[lane] |= 1L << (shift + width) | capacity << shift;
            shift += width + 1;
        }
        count = lane + 1;
    }

    int laneOf(int resource) {
        return laneOf[resource];
    }

    public long pack(int resource, long amount) {
        return amount << shiftOf[resource];
    }

    /** The field of {@code word} that lies under the one bit {@code guard}. */
    public long amount(int lane, long guard, long word) {
        int shift = Long.SIZE - Long.numberOfLeadingZeros(guards[lane] & (guard - 1));
        return (word & (guard - 1)) >>> shift;
    }

    /** Whether two needs, each of which fits into {@code free} alone, fit together. */
    public boolean fitTogether(int lane, long free, long first, long second) {
        return ((free - first - second) & guards[lane]) == guards[lane];
    }
}
