package org.netzplan.engine.internal.shop;

import java.util.Arrays;
import org.netzplan.engine.internal.api.terms.Lag;
import org.netzplan.engine.internal.api.terms.Moment;
import org.netzplan.engine.internal.plant.Plant;
import org.netzplan.engine.internal.support.IntList;
import org.netzplan.engine.internal.support.LongList;

/**
 * The operations of a {@link MachineShop} that lags put on one side of each, with the gaps between. Each has at least
 * one entry: the beginning and the end of the plan count as the operation {@code size}, and a release as a gap from it.
 * Most have just one, so the first entry of each lies at its own number, and further ones are chained to it.
 */
final class Precedences {
    /** Ends a chain. No further entry has this number. */
    static final int LAST = 0;

    final int[] other;
    final long[] gap;
    final int[] next;

    private final int size;

    private Precedences(Plant plant, boolean before) {
        size = plant.size;
        int[] others = new int[2 * size + plant.project.lags().size()];
        long[] gaps = new long[others.length];
        int[] chain = new int[others.length];
        int used = size;
        IntList ends = new IntList();
        LongList lengths = new LongList();
        for (int operation = 0; operation < size; operation++) {
            ends.clear();
            lengths.clear();
            long release = before ? plant.activities[operation].release() : 0;
            boolean implied = false;
            for (Lag lag : before ? plant.lagsInto[operation] : plant.lagsFrom[operation]) {
                ends.add(before ? lag.from() : lag.to());
                lengths.add(lag.minimum());
                implied |= plant.activities[lag.from()].release() >= release;
            }
            if (!implied) {
                ends.add(size);
                lengths.add(release);
            }
            for (int i = 0, entry = operation; i < ends.size(); i++, entry = chain[entry]) {
                others[entry] = ends.get(i);
                gaps[entry] = lengths.get(i);
                chain[entry] = i + 1 < ends.size() ? used++ : LAST;
            }
        }
        other = Arrays.copyOf(others, used);
        gap = Arrays.copyOf(gaps, used);
        next = Arrays.copyOf(chain, used);
    }

    static Precedences before(Plant plant) {
        return new Precedences(plant, true);
    }

    static Precedences after(Plant plant) {
        return new Precedences(plant, false);
    }

    /** Whether it asks just for some elapsed time between a finish and a start. */
    static boolean isFinishToStart(Lag lag) {
        return lag.fromMoment().equals(Moment.FINISH)
                && lag.toMoment().equals(Moment.START)
                && lag.calendar() == null
                && !lag.isConditional();
    }

    /** The greatest sum of a gap and the length of the operation beyond it. */
    long longest(int operation, long[] length) {
        long longest = length[other[operation]] + gap[operation];
        for (int entry = next[operation]; entry != LAST; entry = next[entry]) {
            longest = Math.max(longest, length[other[entry]] + gap[entry]);
        }
        return longest;
    }

    /** The operation that gives the {@link #longest} sum. */
    int farthest(int operation, long[] length) {
        int best = operation;
        for (int entry = next[operation]; entry != LAST; entry = next[entry]) {
            best = length[other[entry]] + gap[entry] > length[other[best]] + gap[best] ? entry : best;
        }
        return other[best];
    }

    boolean anyOf(int operation, boolean[] marked) {
        boolean any = marked[other[operation]];
        for (int entry = next[operation]; entry != LAST; entry = next[entry]) {
            any |= marked[other[entry]];
        }
        return any;
    }

    /** By operation, the number of entries that name it. */
    int[] mentions() {
        int[] mentions = new int[size + 1];
        for (int operation : other) {
            mentions[operation]++;
        }
        return mentions;
    }

    /** Each operation before those in its entries, leaving out those on or beyond a cycle. */
    int[] sorted() {
        int[] waiting = mentions();
        IntList sorted = new IntList();
        for (int operation = 0; operation < size; operation++) {
            if (waiting[operation] == 0) {
                sorted.add(operation);
            }
        }
        for (int at = 0; at < sorted.size(); at++) {
            int entry = sorted.get(at);
            do {
                if (--waiting[other[entry]] == 0 && other[entry] < size) {
                    sorted.add(other[entry]);
                }
                entry = next[entry];
            } while (entry != LAST);
        }
        return sorted.toArray();
    }
}
